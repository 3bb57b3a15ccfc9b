import { ArcadeBody, Collider, defineSystem, Sprite } from 'able-ecs';
import { Player } from '../components.ts';
import { HERO_ANCHOR, HERO_PICTURE } from '../prefabs.ts';

/** The share of the way that a picture moves in a step. */
const EASE = 0.3;

/** A box stands on a slope by one corner. This lowers its picture, so that its feet are on the ground. */
export const hugSlopes = defineSystem('hugSlopes', (world) => {
  const walkers = world.query(ArcadeBody, Collider, Sprite);
  const players = world.query(Player);
  const { grounded, groundNormalX, groundNormalY } = world.store(ArcadeBody);
  const { width } = world.store(Collider);
  const { anchorY, height } = world.store(Sprite);

  return () => {
    const { ids, count } = walkers;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const gap = grounded[id] ? (width[id] / 2) * Math.abs(groundNormalX[id] / (groundNormalY[id] || 1)) : 0;
      const goal = +id === players.first ? HERO_ANCHOR - gap / HERO_PICTURE : 0.5 - gap / (height[id] || 1);
      anchorY[id] += (goal - anchorY[id]) * EASE;
    }
  };
});
