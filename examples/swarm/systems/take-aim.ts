import { atan2, defineSystem, HudState, Position } from 'able-ecs';
import { Bug, Hero } from '../components.ts';

/** Aims at the nearest bug, or at the pointer while that is held. */
export const takeAim = defineSystem('takeAim', (world) => {
  const bugs = world.query(Bug, Position);
  // Columns, because a search keeps its best so far in local variables, which a visit of `each` cannot.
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

  return world.each({ hero: Hero, place: Position }, ({ hero, place }, { id }) => {
    const target = nearestBug(id);
    const isByHand = pointer.held && !(hud.pointers & 1);
    hero.aim = atan2((isByHand ? pointer.y : y[target]) - place.y, (isByHand ? pointer.x : x[target]) - place.x);
  });
});
