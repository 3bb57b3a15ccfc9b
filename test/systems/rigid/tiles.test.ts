import {
  Circle,
  contacts,
  createWorld,
  definePrefab,
  loadMaps,
  Position,
  showPhysics,
  spatialQuery,
  spawnMap,
  TileLayer,
  tileGrid,
  tileMapPlugin,
  Velocity,
  warningPlugin,
} from 'able-ecs';
import { RigidBody, rigidPlugin } from 'able-ecs/rigid';
import { expect, test } from 'vitest';
import { entity, level as ldtkLevel, loadProject, project, things, walls } from '../../formats/ldtk-project.ts';
import { DT, engine, near } from './yard.ts';

const flag = (name) => ({ properties: [{ name, type: 'bool', value: true }] });
const polygon = [
  { x: 0, y: 0 },
  { x: 32, y: 32 },
  { x: 0, y: 32 },
];
const tiles = [
  { id: 0, ...flag('solid') },
  { id: 1, objectgroup: { type: 'objectgroup', objects: [{ id: 1, x: 0, y: 0, polygon }] } },
  { id: 2, ...flag('oneWay') },
];
const ROWS = ['.......-....', '............', '\\..........#', '############', '############'];
const size = { tilewidth: 32, tileheight: 32 };
const grid = { width: 12, height: ROWS.length };
const file = JSON.stringify({
  ...size,
  ...grid,
  orientation: 'orthogonal',
  tilesets: [{ ...size, firstgid: 1, image: 'tiles.png', imagewidth: 96, imageheight: 32, tiles }],
  layers: [
    {
      type: 'tilelayer',
      name: 'Ground',
      ...grid,
      data: ROWS.join('')
        .split('')
        .map((cell) => '.#\\-'.indexOf(cell)),
    },
  ],
});
const maps = await loadMaps(async () => new TextEncoder().encode(file), { map: 'map.tmj' });

function level() {
  const world = createWorld({ capacity: 32 });
  tileMapPlugin(world, maps);
  rigidPlugin(world, engine, { gravity: 900 });
  spawnMap(world, 'map');
  const ball = (x, y, ...more) => world.spawn(RigidBody, Circle({ radius: 8 }), Position({ x, y }), ...more);
  const run = (steps) => Array.from({ length: steps }, () => world.step(DT));
  return { world, ball, run, at: (entity) => world.get(entity, Position) };
}

test('a ball rolls down a sloping tile, and over the seams to the far wall', () => {
  const { world, ball, run, at } = level();
  const rolling = ball(12, 55);
  expect(spatialQuery(world, TileLayer).ray(20, 0, 20, 200).y).toEqual(near(84, 1e-3));
  run(300);
  expect(at(rolling)).toEqual({ x: near(344, 10), y: near(88) });
  expect([...contacts(world, Circle, TileLayer)].length).toBe(1);
});

test('a one-way tile lets a ball up and holds it, and an emptied cell drops one that sleeps', () => {
  const { world, ball, run, at } = level();
  const [jumper, sleeper] = [ball(240, 88, Velocity({ y: -480 })), ball(112, 88)];
  run(240);
  const before = world.snapshot();
  tileGrid(world, 'Ground').set(3, 3, 0);
  run(60);
  expect([at(jumper).y, at(sleeper).y]).toEqual([near(-8), near(120)]);
  world.restore(before);
  run(60);
  expect(at(sleeper).y).toEqual(near(88));
});

test('a layer that moves carries what lies on it', () => {
  const { world, ball, run, at } = level();
  const load = ball(112, 88);
  run(200);
  world.add(tileGrid(world, 'Ground').id, Velocity({ y: -30 }));
  run(60);
  expect(at(load).y).toEqual(near(58, 1));
});

test('the debug view outlines the tiles and the ball, marks their contact, and changes no state', () => {
  const { world, ball, run } = level();
  ball(112, 88);
  run(5);
  const [hash, plain] = [world.hash(), world.draw().count];
  showPhysics(world);
  const list = world.draw();
  const marks = Array.from({ length: list.count - plain }, (_, i) => [list.x[plain + i], list.y[plain + i]]);
  // After the veil: the floor, the wall and the platform have four edges each, and the slope three.
  expect(marks.length).toBe(1 + 15 + 2 + 2);
  expect(marks.at(-1)).toEqual([near(112), near(96)]);
  showPhysics(world, false);
  expect([world.hash(), world.draw().count]).toEqual([hash, plain]);
});

test('a right game gets no warning, and a shapeless body or a missing plugin gets one', () => {
  const { world, ball, run } = level();
  const [warnings, bare] = [[], createWorld({ capacity: 4 })];
  for (const one of [world, bare]) warningPlugin(one, { onWarning: (message) => warnings.push(message) });
  ball(112, 88);
  run(31);
  expect(warnings).toEqual([]);
  world.spawn(RigidBody);
  run(31);
  bare.spawn(RigidBody);
  bare.step(DT);
  expect(warnings.join()).toMatch(/RigidBody has no shape.*Call rigidPlugin/);
});

test.for([
  ['dynamic', [expect.stringMatching(/Nothing in the map "game.One" is solid.*"Walls"/)]],
  ['fixed', []],
] as const)(
  'a ball in a map with no solid tile and a %s object is warned of if nothing holds it',
  async ([kind, expected]) => {
    const world = createWorld({ capacity: 8 });
    tileMapPlugin(
      world,
      await loadProject(project([ldtkLevel('One', [things([entity('Block', 'a', [4, 16])]), walls()])])),
    );
    rigidPlugin(world, engine);
    const warnings = [];
    warningPlugin(world, { onWarning: (message) => warnings.push(message) });
    spawnMap(world, 'game/One', { prefabs: [definePrefab('Block', [RigidBody({ kind })])] });
    world.spawn(RigidBody, Circle({ radius: 2 }));
    world.step(DT);
    expect(warnings).toEqual(expected);
  },
);
