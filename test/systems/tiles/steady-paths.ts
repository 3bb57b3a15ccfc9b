// Prints the bytes of garbage in a frame of an LDtk level, in which 50 chasers ask for their way to a moving goal.
import { createWorld, Position, Rectangle, spawnMap, tileGrid, tileMapPlugin, tilePaths } from 'able-ecs';
import { loadMaps } from 'able-ecs';
import { steadyGarbage } from '../../support/steady-garbage.ts';

const intGridCsv = Array.from({ length: 400 }, (_, i) => (i % 4 === 2 && i % 7 !== 0 ? 1 : i % 5 ? 0 : 2));
const autoLayerTiles = intGridCsv.map((_, i) => ({ px: [(i % 20) * 8, Math.floor(i / 20) * 8], src: [0, 0], a: 0.5 }));
const layer = { __identifier: 'Walls', __type: 'IntGrid', __gridSize: 8, __cWid: 20, __cHei: 20, __tilesetDefUid: 1 };
const file = JSON.stringify({
  jsonVersion: '1.5.3',
  defs: { tilesets: [{ uid: 1, relPath: 's.png', pxWid: 8, pxHei: 8, tileGridSize: 8 }] },
  levels: [
    {
      identifier: 'A',
      pxWid: 160,
      pxHei: 160,
      __bgColor: '#000000',
      layerInstances: [{ ...layer, intGridCsv, autoLayerTiles }],
    },
  ],
});
const world = createWorld({ capacity: 100 });
tileMapPlugin(world, await loadMaps(async () => new TextEncoder().encode(file), { game: 'game.ldtk' }));
spawnMap(world, 'game/A', { solid: { values: [1] }, x: 0.5 });
tileGrid(world, 'Walls').set(2, 2, 0);
Object.assign(world.drawList.view, { surfaceWidth: 100, surfaceHeight: 100 });
for (let i = 0; i < 50; i++) world.spawn(Position({ x: 1.5 + i * 3.1, y: 1.25 + ((i * 37) % 150) }));
world.spawn(Position({ x: 30.5, y: 30.5 }), Rectangle({ width: 9, height: 9 }));
const { ids, count } = world.query(Position);
const paths = tilePaths(world, { diagonals: true, costs: { 2: 2.5 }, obstacles: world.query(Rectangle) });
const goal = { x: 0.5, y: 77.5 };
const sums = new Float64Array(1);

function frame(run) {
  goal.x = 1.5 + (run % 100) * 1.5;
  for (let i = 0; i < count; i++) {
    const next = paths.next(ids[i], goal);
    if (next !== null) sums[0] += next.x;
  }
  const path = paths.find(ids[run % count], goal);
  if (path.count > 0) sums[0] += path.cost;
  world.draw();
}
const bytes = steadyGarbage(frame, 500);
console.log(sums[0] > 0 ? bytes : NaN);
