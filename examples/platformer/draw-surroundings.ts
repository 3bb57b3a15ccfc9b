import { defineSystem, states, TileMap } from 'able-ecs';
import { Flow, Progress } from './components.ts';
import { INK } from './menu.ts';

/** The colour at the top of each level's sky. */
const ZENITHS = [0x58b4f0, 0x5b4a9e, 0x0e1233, 0x6f9fe0];
const FAR = 20_000;
const DEPTHS = { color: INK, anchorY: 0, layer: 4 };

/** Fills what a tall screen shows above the map, and below it, where the touch controls lie. */
export const drawSurroundings = defineSystem('drawSurroundings', (world) => {
  const list = world.drawList;
  const maps = world.query(TileMap);
  const progress = world.resource(Progress);
  const flow = states(world, Flow);

  return () => {
    list.background = ZENITHS[flow.current === 'title' ? 0 : progress.level];
    if (maps.first !== null) list.rectangle(0, world.ref(maps.first, TileMap).height | 0, FAR, FAR, DEPTHS);
  };
});
