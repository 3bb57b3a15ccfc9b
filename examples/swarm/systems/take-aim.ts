import { atan2, defineSystem, HudState, Position } from 'able-ecs';
import { Bug, Hero } from '../components.ts';

/** Aims at the nearest bug, or at the pointer while that is held. */
export const takeAim = defineSystem('takeAim', (world) => {
  const heroes = world.query(Hero, Position);
  const bugs = world.query(Bug, Position);
  const { aim } = world.store(Hero);
  const { x, y } = world.store(Position);
  const pointer = world.input.pointer(0);
  const hud = world.resource(HudState);

  function nearestBug(hero: number): number {
    const { ids, count } = bugs;
    let nearest = hero;
    let least = Infinity;
    for (let i = 0; i < count; i++) {
      const gapX = x[ids[i]] - x[hero];
      const gapY = y[ids[i]] - y[hero];
      if (gapX * gapX + gapY * gapY >= least) continue;
      least = gapX * gapX + gapY * gapY;
      nearest = ids[i];
    }
    return nearest;
  }

  return () => {
    const hero = heroes.first;
    if (hero === null) return;
    const target = nearestBug(hero);
    const isByHand = pointer.held && !(hud.pointers & 1);
    aim[hero] = atan2((isByHand ? pointer.y : y[target]) - y[hero], (isByHand ? pointer.x : x[target]) - x[hero]);
  };
});
