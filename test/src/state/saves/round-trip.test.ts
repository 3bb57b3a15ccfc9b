import * as able from 'able-ecs';
import { addComponent, query } from 'bitecs';
import { expect, test } from 'vitest';
import { Body, Divable, Sleeping } from '../../../support/animals.ts';
import { refusal } from './files.ts';

const { createWorld, defineComponent, defineSystem, findDifference, loadWorld, saveWorld } = able;

function copyOf(world, options) {
  const copy = createWorld(options);
  loadWorld(copy, saveWorld(world), { components: world.components().toReversed() });
  return copy;
}

test('odd names and values come back exactly', () => {
  const Odd = defineComponent('__proto__', {
    ['__proto__']: able.text(),
    constructor: able.data({ default: null }),
    '\ud800': able.f64(),
  });
  const data = JSON.parse('{ "__proto__": { "polluted": -0 }, "\\udc00": [1e308, "\\ud800"] }');
  const rows = [
    { ['__proto__']: 'a\ud800b\udfff\0🐸', constructor: data, '\ud800': -0 },
    { ['__proto__']: 'long'.repeat(100_000), constructor: 0, '\ud800': -Infinity },
    { ['__proto__']: '', constructor: -0, '\ud800': 5e-324 },
  ];
  const world = createWorld({ capacity: 3 });
  for (const values of rows) world.spawn(Odd(values));
  const copy = copyOf(world);
  rows.forEach((values, i) => expect(Object.entries(copy.get(i + 1, Odd))).toEqual(Object.entries(values)));
  expect(Object.isFrozen(copy.get(1, Odd).constructor)).toBe(true);
  expect({}.polluted).toBeUndefined();
});

test('every NaN is saved alike, and what column writes left out of range is kept', () => {
  const Pair = defineComponent('Pair', { single: able.f32({ min: 0 }), double: able.f64() });
  const withNaN = (bits) => {
    const world = createWorld();
    for (let i = 0; i < 2; i++) world.spawn(Pair);
    const { single, double } = world.store(Pair);
    new Uint32Array(single.buffer, single.byteOffset)[1] = bits;
    new Uint32Array(double.buffer, double.byteOffset).set([bits, bits], 2);
    single[2] = -1;
    return world;
  };
  expect(saveWorld(withNaN(0xfff8_1234))).toEqual(saveWorld(withNaN(0x7ff8_0001)));
  expect([...copyOf(withNaN(0xfff8_1234)).store(Pair).single.subarray(1, 3)]).toEqual([NaN, -1]);
});

test('any capacity that holds the ids will do, and stale handles stay stale', () => {
  const world = createWorld();
  const all = Array.from({ length: 100 }, (_, i) => world.spawn(Body({ length: i })));
  for (const entity of all.slice(40)) world.despawn(entity);
  world.despawn(all[3]);
  const copy = copyOf(world, { capacity: 40 });
  expect(copy.hash()).toBe(world.hash());
  expect(copy.id(copy.spawn())).toBe(4);
  expect(all.filter((entity) => copy.isAlive(entity))).toHaveLength(39);
  expect(refusal(() => copy.spawn())).toMatch(/CAPACITY_FULL/);
  expect(refusal(() => copyOf(world, { capacity: 39 }))).toMatch(/CAPACITY_FULL.*up to 40.*capacity is 39/);
});

test('a load works in place, calls no handler, and leaves nothing of what was there', () => {
  const Score = able.defineResource('Score', { points: able.i32({ default: 5 }) });
  const source = createWorld();
  source.spawn(Body({ length: 2 }));
  const world = createWorld();
  const [bodies, { length }, score] = [world.query(Body), world.store(Body), world.resource(Score)];
  for (let i = 0; i < 50; i++) world.spawn(able.definePrefab(`Kind${i}`, [Body, Sleeping], { pool: 2 }));
  score.points = 9;
  world.onAdd(Body, () => expect.unreachable());
  world.onRemove(Body, () => expect.unreachable());
  loadWorld(world, saveWorld(source));
  expect([[...bodies], length[1], score.points, world.hash()]).toEqual([[1], 2, 5, source.hash()]);
});

test('plain bitecs sees a loaded world, and can change it', () => {
  const source = createWorld();
  for (const component of [Body, Sleeping, Body]) source.spawn(component);
  const world = copyOf(source);
  world.despawn(1);
  world.spawn(Sleeping);
  world.spawn(Body);
  expect([...query(world.bitecs, [Body])].toSorted((a, b) => a - b)).toEqual([3, 4]);
  addComponent(world.bitecs, 4, Sleeping);
  expect([...world.query(Sleeping)]).toEqual([1, 2, 4]);
});

test.each([0, 1, 2, 3])('events in a queue that is first opened %i steps after the load last as they did', (steps) => {
  const Ping = able.defineEvent('Ping', { n: able.i32(), note: able.text() });
  const world = createWorld();
  able.events(world, Ping).send({ n: 1 });
  world.step(1);
  able.events(world, Ping).send({ n: 2, note: 'second' });
  const copy = copyOf(world);
  expect(findDifference(world, copy, { steps })).toBeNull();
  expect([...able.events(copy, Ping)]).toEqual([...able.events(world, Ping)]);
  expect(findDifference(world, copy, { steps: 3 })).toBeNull();
});

test('a resource that was met after a snapshot of a loaded world has its saved value again after a restore', () => {
  const Score = able.defineResource('Score', { points: able.i32() });
  const world = createWorld();
  world.resource(Score).points = 7;
  const copy = copyOf(world);
  const snapshot = copy.snapshot();
  copy.resource(Score).points++;
  copy.restore(snapshot);
  expect([copy.resource(Score).points, copy.hash()]).toEqual([7, world.hash()]);
});

test('a system that is added after the load knows what it had seen, a target that has gone included', () => {
  const Hunts = defineComponent('Hunts', { prey: able.entity() });
  const seen = [];
  const watch = defineSystem('watch', (world) => {
    const queries = [able.changed(Hunts), able.added(Divable), able.removed(Divable)].map((term) => world.query(term));
    return () => seen.push(queries.map(({ ids, count }) => [...ids.subarray(0, count)]));
  });
  const world = createWorld();
  const prey = world.spawn(Divable);
  world.spawn(Hunts({ prey }), Divable);
  world.spawn(Hunts);
  world.addSystem(watch);
  world.step(1);
  world.spawn(Divable);
  world.despawn(prey);
  const copy = copyOf(world);
  copy.addSystem(watch);
  copy.step(1);
  expect(seen[1]).toEqual([[2], [4], [1]]);
});

test('a column that holds one value takes the room of one', () => {
  const world = createWorld();
  for (let i = 0; i < 8000; i++) world.spawn(Body({ length: 2 }));
  // A byte for each generation, and a bit each in two sets.
  expect(saveWorld(world).length).toBeLessThan(8000 + 2 * 1000 + 200);
});

test('nothing is saved, loaded or restored during a step', () => {
  const world = createWorld();
  const [bytes, snapshot] = [saveWorld(world), world.snapshot()];
  const calls = [
    () => saveWorld(world),
    () => loadWorld(world, bytes),
    () => world.snapshot(),
    () => world.restore(snapshot),
  ];
  let refusals;
  world.addSystem(defineSystem('try', () => () => (refusals = calls.map(refusal))));
  world.step(1);
  expect(refusals).toEqual(calls.map(() => expect.stringMatching(/^WORLD_BUSY/)));
});
