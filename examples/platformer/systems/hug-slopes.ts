import { ArcadeBody, Collider, defineSystem, Sprite } from 'able-ecs';
import { Player } from '../components.ts';
import { HERO_ANCHOR, HERO_PICTURE } from '../prefabs.ts';

/** The share of the way that a picture moves in a step. */
const EASE = 0.3;

/** A box stands on a slope by one corner. This lowers its picture, so that its feet are on the ground. */
export const hugSlopes = defineSystem('hugSlopes', (world) =>
  world.each({ body: ArcadeBody, box: Collider, sprite: Sprite }, ({ body, box, sprite }, { id }) => {
    const gap = body.grounded ? (box.width / 2) * Math.abs(body.groundNormalX / (body.groundNormalY || 1)) : 0;
    const goal = world.has(id, Player) ? HERO_ANCHOR - gap / HERO_PICTURE : 0.5 - gap / (sprite.height || 1);
    sprite.anchorY += (goal - sprite.anchorY) * EASE;
  }),
);
