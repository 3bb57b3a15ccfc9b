import {
  ArcadeBody,
  arcadePlugin,
  Collider,
  createWorld,
  loadMaps,
  Position,
  spawnMap,
  tileMapPlugin,
  Velocity,
} from 'able-ecs';
import type { Subject, Suite } from '../harness/suite.ts';

/** A step with 20 bodies on the tiles, and the draw list of a view of 40 × 23 tiles that keeps moving. */
async function frames(side: number): Promise<Subject> {
  const solid = { id: 0, properties: [{ name: 'solid', type: 'bool', value: true }] };
  const animated = { id: 1, animation: [1, 2].map((tileid) => ({ tileid, duration: 100 })) };
  const size = { tilewidth: 16, tileheight: 16 };
  const data = Array.from({ length: side * side }, (_, i) =>
    Math.floor(i / side) % 10 === 9 || i % 20 === 0 ? 1 : 2 + (i % 7),
  );
  const file = JSON.stringify({
    ...size,
    orientation: 'orthogonal',
    width: side,
    height: side,
    tilesets: [
      { ...size, firstgid: 1, image: 'tiles.png', imagewidth: 128, imageheight: 16, tiles: [solid, animated] },
    ],
    layers: [{ type: 'tilelayer', name: 'Ground', width: side, height: side, data }],
  });
  const world = createWorld({ capacity: 100 });
  arcadePlugin(world, { gravity: 900 });
  tileMapPlugin(world, await loadMaps(async () => new TextEncoder().encode(file), { map: 'map.tmj' }));
  spawnMap(world, 'map');
  for (let i = 0; i < 20; i++) {
    world.spawn(
      ArcadeBody({ bounce: 1 }),
      Collider({ radius: 5 }),
      Position({ x: 40 + i * 12, y: 100 }),
      Velocity({ x: 90 }),
    );
  }
  const { view } = world.drawList;
  Object.assign(view, { logicalWidth: 640, logicalHeight: 360 });
  let frame = 0;
  return {
    run() {
      view.x = view.y = (frame++ * 3.3) % (side * 16 - 640);
      world.step(1 / 60);
      world.draw();
    },
  };
}

export default {
  title: 'Tile maps',
  cases: [
    {
      name: 'a frame of a map',
      contenders: { '100 × 100': () => frames(100), '1,000 × 1,000': () => frames(1000) },
      targets: [
        { of: '1,000 × 1,000', against: ['100 × 100'], speedup: 0.5 },
        { of: '1,000 × 1,000', bytesUnder: 16 },
      ],
    },
  ],
} satisfies Suite;
