import { expect, test } from 'vitest';
import {
  ArcadeBody,
  arcadePlugin,
  Collider,
  createWorld,
  definePrefab,
  loadMaps,
  loadWorld,
  MapObject,
  Position,
  saveWorld,
  Solid,
  spawnLevel,
  spawnMap,
  tileGrid,
  TileMap,
  tileMapPlugin,
  toSvg,
} from 'able-ecs';

const Coin = definePrefab('Coin', [Collider]);
const legend = {
  '#': { color: 0x336699, solid: true },
  '-': { image: 'art', frame: 'plank', oneWay: true },
  '🪙': Coin,
  c: { color: 1, prefab: Coin },
};

function open(assets) {
  const world = createWorld({ capacity: 20, kernels: 'portable' });
  arcadePlugin(world, { gravity: 900 });
  tileMapPlugin(world, assets);
  world.drawList.images.add('art', {
    url: 'art.png',
    width: 4,
    height: 4,
    frames: [{ name: 'plank', x: 0, y: 0, width: 4, height: 2 }],
  });
  Object.assign(world.drawList.view, { surfaceWidth: 200, surfaceHeight: 200 });
  return world;
}

function feetAt(world, xs) {
  const bodies = xs.map((x) => world.spawn(ArcadeBody, Collider({ width: 2, height: 2 }), Position({ x, y: -4 })));
  for (let step = 0; step < 30; step++) world.step(1 / 60);
  return bodies.map((body) => Math.min(Math.round(world.get(body, Position).y + 1), 99));
}

test('rows and a legend give tiles and entities, and a save holds them for a world that never had them', () => {
  const world = open();
  const root = spawnLevel(world, ['🪙.c', ' -', '##.#'], { legend, tileSize: 10, x: 100 });
  expect(world.get(root, TileMap)).toEqual({ map: 'level', left: 100, top: 0, width: 40, height: 30 });
  const coins = [...world.query(MapObject)].map((id) => [world.get(id, Position).x, world.get(id, Collider).width]);
  expect(coins).toEqual([
    [105, 10],
    [125, 10],
  ]);
  tileGrid(world, 'level').set(3, 1, '#');
  tileGrid(world, 'level').set(0, 2, '.');
  const other = open();
  loadWorld(other, saveWorld(world));
  expect(other.hash()).toBe(world.hash());
  expect(toSvg(other.draw()).match(/#336699/g)).toHaveLength(3);
  expect(feetAt(other, [105, 115, 125, 135])).toEqual([99, 10, 99, 10]);
});

test('numbers are symbols too, and rollback brings back the level that was there', () => {
  const world = open();
  const options = { legend: { 0: { cost: 2 }, 7: { solid: true } } };
  const root = spawnLevel(world, [Uint8Array.of(0, 7), [-1, 0]], options);
  const grid = tileGrid(world, 'level');
  const cells = () => [0, 1, 2, 3].map((i) => grid.get(i & 1, i >> 1)?.className);
  const snapshot = world.snapshot();
  grid.set(0, 0, 7);
  grid.set(1, 0, 0);
  grid.set(1, 1, -1);
  expect(cells()).toEqual(['7', '0', undefined, undefined]);
  world.despawn(root);
  spawnLevel(world, [[7]], options);
  expect(grid.columns).toBe(1);
  world.restore(snapshot);
  expect(cells()).toEqual(['0', '7', undefined, '0']);
});

test.for([
  [['#?'], { legend }, /"\?" at column 1, row 0 is not in its legend/],
  ['##', { legend }, /array of strings/],
  [['#'], {}, /a legend/],
  [['#'], { legend: { '#': { solid: 'yes' } } }, /true or false as solid/],
  [['#'], { legend: { '#': { colour: 1 } } }, /colour/],
  [['#'], { legend: { '#': Solid } }, /prefab/],
  [['#'], { legend, tileSize: 0 }, /tileSize/],
  [Array(5000).fill('#'.repeat(5000)), { legend }, /limit is 16777216/],
  [['c'.repeat(30)], { legend }, /capacity/],
])('a bad level is refused, and nothing is spawned (%#)', ([rows, options, message]) => {
  const world = open();
  expect(() => spawnLevel(world, rows, options)).toThrow(message);
  expect(world.count).toBe(0);
});

test.for([
  [{ properties: ['collides'] }, [99, 16, 99]],
  [{ layers: ['Land'] }, [99, 16, 16]],
  [{ layers: ['Walls'] }, [4, 99, 99]],
  [{ values: ['Rock', 'Fence'] }, [4, 99, 16]],
  [{ values: [1] }, [0, 99, 99]],
])("a Tiled map's ground is solid by %j", async ([solid, feet]) => {
  const file = `<map orientation="orthogonal" width="3" height="2" tilewidth="16" tileheight="16">
    <tileset firstgid="1" tilewidth="16" tileheight="16"><image source="s.png" width="48" height="16"/>
      <tile id="1"><properties><property name="collides" type="int" value="1"/></properties></tile><tile id="2" type="Rock"/></tileset>
    <layer name="Clouds"><data encoding="csv">1,0,0,0,0,0</data></layer>
    <group name="Land"><layer name="Terrain"><data encoding="csv">0,0,0,0,2,3</data></layer></group>
    <objectgroup name="Walls"><object id="1" type="Fence" x="0" y="4" width="16" height="4"/></objectgroup></map>`;
  const world = open(await loadMaps(async () => Buffer.from(file), { one: 'one.tmx' }));
  spawnMap(world, 'one', { solid });
  expect(feetAt(world, [8, 24, 40])).toEqual(feet);
});
