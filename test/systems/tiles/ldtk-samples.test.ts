import { describe, expect, test } from 'vitest';
import {
  createWorld,
  loadMaps,
  MapObject,
  Position,
  spawnMap,
  Sprite,
  tileGrid,
  TileMap,
  tileMapPlugin,
  tilePaths,
} from 'able-ecs';
import { SPRITE } from '../../../src/draw/items.ts';
import { hasSharedData, readShared } from '../../support/shared-data.ts';

const expected = hasSharedData ? JSON.parse(String(await readShared('ldtk/expected.json'))) : {};

async function open(file) {
  const assets = await loadMaps(readShared, { game: `ldtk/${file}` });
  const world = createWorld({ capacity: 200, kernels: 'portable' });
  tileMapPlugin(world, assets);
  Object.assign(world.drawList.view, { x: -100, y: -100, surfaceWidth: 2000, surfaceHeight: 2000 });
  return { world, assets };
}

describe.skipIf(!hasSharedData)("LDtk's own samples", () => {
  test.for(Object.keys(expected))('%s has the sizes, tiles, values and entities of its file', async (file) => {
    const { world, assets } = await open(file);
    expect(Object.keys(assets.maps)).toEqual(Object.keys(expected[file]).map((level) => `game/${level}`));
    for (const level in expected[file]) {
      const root = spawnMap(world, `game/${level}`);
      const entities = [...world.query(MapObject)].map((id) => {
        const { x, y } = world.get(id, Position);
        world.remove(id, Sprite);
        return [world.get(id, MapObject).className, x, y] as const;
      });
      entities.sort((a, b) => (a[0] < b[0] ? -1 : a[0] > b[0] ? 1 : a[1] - b[1] || a[2] - b[2]));
      const { layers } = assets.maps[`game/${level}`].data;
      let intCells = 0;
      for (const { name } of layers.filter(({ className }) => className === 'IntGrid')) {
        const grid = tileGrid(world, name);
        for (let i = 0; i < grid.columns * grid.rows; i++) if (grid.get(i % grid.columns, i / grid.columns)) intCells++;
      }
      const list = world.draw();
      const sprites = [...list.kind.subarray(0, list.count)].filter((kind) => kind === SPRITE).length;
      const { width, height } = world.get(root, TileMap);
      const tiles = sprites - (level === 'Background_image' ? 1 : 0);
      expect({ width, height, tiles, intCells, entities }).toEqual(expected[file][level]);
      world.despawn(root);
    }
  });

  test('a path through the top-down sample keeps off its walls', async () => {
    const { world } = await open('Typical_TopDown_example.ldtk');
    spawnMap(world, 'game/World_Level_0', { solid: { values: ['walls'] } });
    const walls = tileGrid(world, 'Collisions');
    const [first, ...others] = world.query(MapObject);
    const paths = others.map((id) => {
      const { count, x, y } = tilePaths(world, { diagonals: true }).find(first, id);
      for (let i = 1; i < count; i++) expect(walls.at(x[i], y[i])).toBeUndefined();
      return count;
    });
    expect(Math.max(...paths)).toBeGreaterThan(10);
  });
});
