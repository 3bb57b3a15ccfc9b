import { defineSystem, Fillable, Light, not, SeenBy, Shake, Viewport, type World } from 'able-ecs';
import { PUCK } from './hockey.ts';
import { Machine, Mirrors } from './state.ts';

export const TEAM_COLORS = [0xff6b6b, 0x4dabf7];
const HALLS = [0x170d1a, 0x0a1325];

/** Makes each machine a camera with half of the screen, which alone sees the pieces of its rink. */
export function splitScreen(world: World): void {
  for (const camera of world.query(Machine, not(Viewport))) {
    const side = world.get(camera, Machine).player & 1;
    world.add(camera, Viewport({ x: side / 2, width: 0.5 }), Fillable({ color: HALLS[side] }), Shake);
    for (const id of world.query(Mirrors)) {
      const { peer, piece, rinkX } = world.get(id, Mirrors);
      if (rinkX > 0 !== (side === 1)) continue;
      world.add(id, SeenBy({ camera }));
      if (peer === side)
        world.add(
          id,
          Light({
            color: piece === PUCK ? 0xbfe3ff : TEAM_COLORS[piece - 1],
            radius: piece === PUCK ? 56 : 84,
            intensity: 0.4,
          }),
        );
    }
  }
}

/** A save may come from a version that had one camera. */
export const keepSplit = defineSystem('keepSplit', (world) => {
  const unframed = world.query(Machine, not(Viewport));
  return () => {
    if (unframed.count > 0) splitScreen(world);
  };
});
