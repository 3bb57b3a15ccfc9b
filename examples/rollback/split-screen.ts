import {
  Camera,
  defineSystem,
  Fillable,
  Light,
  not,
  screenHeight,
  screenWidth,
  SeenBy,
  Shake,
  Viewport,
  type World,
} from 'able-ecs';
import { PUCK, RINK } from './hockey.ts';
import { Machine, Mirrors } from './state.ts';

export const TEAM_COLORS = [0xff6b6b, 0x4dabf7];
const HALLS = [0x170d1a, 0x0a1325];
/** On an upright screen the rinks lie one over the other, and this share of its width is left for words. */
export const MARGIN_SHARE = 0.36;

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

/** Splits the screen along its longer side. Red, whom the stick steers, is on the left or at the bottom. */
export const followScreen = defineSystem('followScreen', (world) => {
  const machines = world.query(Machine, Viewport, Camera);
  const { player } = world.store(Machine);
  const viewport = world.store(Viewport);
  const { zoom } = world.store(Camera);
  return () => {
    const height = screenHeight(world) | 0;
    const isStacked = 2 * height > 3 * (screenWidth(world) | 0);
    const { ids, count } = machines;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const side = player[id] & 1;
      if (isStacked) {
        viewport.x[id] = MARGIN_SHARE;
        viewport.y[id] = (1 - side) / 2;
        viewport.width[id] = 1 - MARGIN_SHARE;
        viewport.height[id] = 0.5;
        // Room for the strip under a rink, and for the verdict between the two.
        zoom[id] = Math.min(1.7, (height / 4 - 36) / (RINK.halfHeight + 36));
      } else {
        viewport.x[id] = side / 2;
        viewport.y[id] = 0;
        viewport.width[id] = 0.5;
        viewport.height[id] = zoom[id] = 1;
      }
    }
  };
});
