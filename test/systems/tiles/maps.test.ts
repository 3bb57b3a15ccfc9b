import { expect, test } from 'vitest';
import {
  ArcadeBody,
  Collider,
  collisions,
  color,
  defineComponent,
  definePrefab,
  entity,
  i32,
  MapObject,
  Position,
} from 'able-ecs';
import { Rectangle, Solid, spatialQuery, spawnMap, Sprite, tileGrid, TileLayer, TileMap, Velocity } from 'able-ecs';
import { mapFile, properties, property, worldWith } from './sample-map.ts';

const run = (world, steps) => Array.from({ length: steps }, () => world.step(1 / 60));
const hero = (world, x, y, ...more) =>
  world.spawn(ArcadeBody, Collider({ width: 10, height: 10 }), Position({ x, y }), ...more);

test('a body runs over solid tiles without snagging, up to a wall', async () => {
  const world = await worldWith({ one: mapFile(['.........#', '##########']) });
  spawnMap(world, 'one', { x: 0.3, y: 100 });
  const runner = hero(world, 8, 111, Velocity({ x: 120 }));
  run(world, 60);
  expect(world.get(runner, Position)).toEqual({ x: 128, y: 111 });
  run(world, 60);
  expect(world.get(runner, Position).x).toBeCloseTo(139.3, 3);
  expect(world.get(runner, ArcadeBody).grounded).toBe(true);
});

test('a body that is buried in tiles comes out at the nearest surface', async () => {
  const world = await worldWith({ one: mapFile(['########', '########', '########', '########']) });
  spawnMap(world, 'one');
  const bodies = [hero(world, 32, 1), hero(world, 52, 18), hero(world, 72, 24)];
  run(world, 5);
  for (const body of bodies) expect(world.get(body, Position).y).toBeCloseTo(-5, 3);
});

test('polygons, polylines and turned objects collide as the box around them', async () => {
  const objects = `<objectgroup>${properties(property('solid', 'string', true))}
    <object x="0" y="50"><polygon points="0,0 80,0 80,20 0,20"/></object>
    <object x="100" y="60"><polyline points="0,0 80,0"/></object>
    <object x="280" y="70" width="20" height="80" rotation="90"/>
    <object x="300" y="80" type="Ledge"><polygon points="0,0 80,0 40,20"/></object>
    <object x="400" y="90" type="Post"><polygon points="0,0 80,0 40,20"/></object>
  </objectgroup>`;
  const world = await worldWith({ one: mapFile(['.'], objects) });
  const prefabs = [definePrefab('Ledge', [Solid]), definePrefab('Post', [Solid, Collider({ radius: 2 })])];
  spawnMap(world, 'one', { prefabs });
  const bodies = [10, 110, 210, 310, 410].map((x) => hero(world, x, 0));
  run(world, 40);
  const heights = bodies.map((body) => Math.min(Math.round(world.get(body, Position).y), 200));
  expect(heights).toEqual([45, 55, 65, 75, 200]);
});

test('one-way tiles, collision shapes and their flips hold bodies at any speed', async () => {
  const world = await worldWith({ one: mapFile(['-._.^.~']) });
  spawnMap(world, 'one');
  const bodies = [8, 40, 72, 104].map((x) => hero(world, x, -500, Velocity({ y: 100_000 })));
  const jumper = hero(world, 8, 30, Velocity({ y: -330 }));
  run(world, 90);
  const heights = [...bodies, jumper].map((body) => world.get(body, Position).y);
  expect(heights.map((y) => Math.min(y, 1000))).toEqual([-5, 3, -5, 1000, -5]);
});

test('rays and bullets hit tiles, also along a seam', async () => {
  const world = await worldWith({ one: mapFile(['....#.#', '....#..', '#......']) });
  spawnMap(world, 'one');
  const space = spatialQuery(world, Solid);
  expect(space.ray(0, 16, 1e6, 16)).toMatchObject({ id: tileGrid(world, 'Ground').id, x: 64, normalX: -1 });
  expect(space.ray(500, 8, 0, 8)).toMatchObject({ x: expect.closeTo(112), normalX: 1 });
  expect(space.ray(48, -8, -52, 92)).toMatchObject({ x: expect.closeTo(8), y: expect.closeTo(32), normalY: -1 });
  expect(space.ray(24, -100, 24, 100)).toBeNull();
  world.spawn(Collider, Position({ y: 8 }), Velocity({ x: 60_000 }));
  run(world, 1);
  expect([...collisions(world, Velocity, TileLayer)].map(({ time }) => time)).toEqual([expect.closeTo(0.064, 5)]);
});

test('changed tiles are drawn, collide, roll back, and stay out of other spawns of the map', async () => {
  const world = await worldWith({ one: mapFile(['#.']), two: mapFile(['.~~']) });
  const ground = tileGrid(world, 'Ground');
  const space = spatialQuery(world, Solid);
  const look = () => [world.draw().count, space.ray(-10, 8, 999, 8)?.x, ground.at(8, 8)?.className];
  expect(look()).toEqual([0, undefined, undefined]);
  const level = spawnMap(world, 'one');
  expect(world.get(level, TileMap)).toMatchObject({ left: 0, top: 0, width: 32, height: 16 });
  const [snapshot, hash] = [world.snapshot(), world.hash()];
  ground.set(0, 0, 0);
  for (const column of [20, 21, -300]) ground.set(column, 0, 1);
  expect(look()).toEqual([2, 320, undefined]);
  expect(world.hash()).not.toBe(hash);
  world.restore(snapshot);
  expect(look()).toEqual([1, 0, 'Rock']);
  ground.set(0, 0, 2);
  ground.set(0, 0, 1);
  expect(world.hash()).toBe(hash);
  expect(() => ground.set(0, 0, 99)).toThrow(/99/);
  expect(() => ground.set(0.5, 0, 1)).toThrow(/0.5/);

  ground.set(0, 0, 0);
  world.despawn(level);
  world.despawn(spawnMap(world, 'two'));
  spawnMap(world, 'one');
  expect(look()).toEqual([1, 0, 'Rock']);
  expect(() => spawnMap(world, 'three')).toThrow(/"three".*one, two/);
});

test.each([
  'orientation="orthogonal"',
  'orientation="isometric"',
  'orientation="staggered" staggeraxis="y" staggerindex="odd"',
  'orientation="hexagonal" hexsidelength="8" staggeraxis="x" staggerindex="even"',
])('points near the centre of a cell are in that cell with %s', async (attributes) => {
  const world = await worldWith({ one: mapFile(['##', '##'], '', attributes) });
  spawnMap(world, 'one', { x: 5, y: -7 });
  const ground = tileGrid(world, 'Ground');
  for (const [column, row] of [
    [0, 0],
    [1, 0],
    [-3, 5],
    [4, -1],
  ]) {
    const { x, y } = ground.centerOf(column, row);
    for (const [dx, dy] of [
      [7, 0],
      [-7, 0],
      [0, 7],
      [0, -7],
      [3, 3],
    ])
      expect(ground.cellAt(x + dx, y + dy)).toEqual({ column, row });
  }
});

test('only what is in view is drawn, with animation, tint, opacity, parallax and repeats', async () => {
  const sky = `<imagelayer name="Sky" repeatx="1" parallaxx="0.5" opacity="0.5" tintcolor="#ff0000">
    <image source="sky.png" width="100" height="40"/></imagelayer>`;
  const world = await worldWith({ one: mapFile(['~'.repeat(500)], sky) });
  spawnMap(world, 'one');
  Object.assign(world.drawList.view, { x: 1600, logicalWidth: 160, logicalHeight: 90 });
  run(world, 7);
  const list = world.draw();
  expect(list.count).toBe(13);
  expect(list.images.frames[list.source[0]].part.x).toBe(64);
  // The camera's centre is at 1,680, so the sky has moved by 840.
  expect([list.x[10], list.x[12], list.color[10], list.alpha[10], list.layer[10]]).toEqual([
    1590, 1790, 0xff0000, 0.5, -1,
  ]);
});

const Lever = defineComponent('Lever', { door: entity(), uses: i32({ min: 0 }), glow: color(), size: i32() });
const Label = defineComponent('Label', { size: i32() });
const Switch = definePrefab('Switch', [Lever, Label, Collider]);
const objects = (className, ...list) => ({
  one: mapFile(
    ['.'],
    `<objectgroup>
    <object id="1" name="left" type="${className}" x="10" y="20" width="30" height="40">${properties(...list)}</object>
    <object id="2" name="gate" gid="4" x="100" y="50" width="32" height="32"/></objectgroup>`,
  ),
});

test('a class picks a prefab and properties set its fields, wherever the files are', async () => {
  const files = objects(
    'Switch',
    property('door', 'object', 2),
    property('uses', 'int', 3),
    property('glow', 'color', '#ff102030'),
    property('Label.size', 'int', 7),
  );
  const worlds = [await worldWith(files), await worldWith(files, 'elsewhere')];
  for (const one of worlds) spawnMap(one, 'one', { prefabs: [Switch] });
  const [world] = worlds;
  expect(world.hash()).toBe(worlds[1].hash());
  const lever = world.query(Switch).first!;
  const { door } = world.get(lever, Lever);
  expect(world.get(lever, Lever)).toMatchObject({ uses: 3, glow: 0x102030, size: 0 });
  expect([Label, Position, Rectangle].map((component) => world.tryGet(lever, component))).toMatchObject([
    { size: 7 },
    { x: 25, y: 40 },
    { width: 30, height: 40 },
  ]);
  expect([MapObject, Position, Sprite].map((component) => world.tryGet(door, component))).toMatchObject([
    { name: 'gate' },
    { x: 116, y: 34 },
    { frame: 3, width: 32 },
  ]);
  run(world, 7);
  expect(world.tryGet(door, Sprite)?.frame).toBe(4);
});

test.each([
  ['Switch', property('uses', 'int', -1), /"uses" of object 1 \("left"\) in the map "one".*-1/],
  ['Switch', property('usse', 'int', 1), /"usse".*no field of Switch/],
  ['Switch', property('size', 'int', 1), /Lever.size or Label.size/],
  ['Switch', property('door', 'object', 9), /"door".*9 is no object/],
  ['Swich', '', /object 1.*"Swich".*Switch/],
])('a bad object is refused, and nothing is spawned: %s %s', async (className, wrong, message) => {
  const world = await worldWith(objects(className, wrong));
  const hash = world.hash();
  expect(() => spawnMap(world, 'one', { prefabs: [Switch] })).toThrow(message);
  expect(world.hash()).toBe(hash);
});

test('with ignoreUnknown, an unknown class is a plain object and an unknown property is passed over', async () => {
  const options = { prefabs: [Switch], ignoreUnknown: true };
  const world = await worldWith(objects('Switch', property('usse', 'int', 1), property('uses', 'int', 3)));
  spawnMap(world, 'one', options);
  expect(world.get(world.query(Switch).first!, Lever).uses).toBe(3);
  const other = await worldWith(objects('Swich', ''));
  spawnMap(other, 'one', options);
  expect([other.query(Switch).count, other.query(MapObject).count]).toEqual([0, 2]);
});

test('a value that no field can hold is refused with its place in the map, and nothing is spawned', async () => {
  const layer = `<objectgroup>${properties(property('layer', 'float', 1.5))}<object id="7" x="0" y="0"/></objectgroup>`;
  const world = await worldWith({ one: mapFile(['.'], layer) });
  const { count } = world;
  expect(() => spawnMap(world, 'one')).toThrow(/object 7 in the map "one".*Layer\.index.*1\.5/);
  expect(world.count).toBe(count);
});
