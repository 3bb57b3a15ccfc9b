import * as able from 'able-ecs';
import { expect, test } from 'vitest';
import { Body, Divable, HasWings, inSystem } from '../../support/animals.ts';

const { createWorld, defineComponent, definePrefab, defineSystem } = able;

function codeOf(call) {
  try {
    call();
  } catch (error) {
    return able.isAbleError(error) ? error.code : error;
  }
  return 'no error';
}

test('reading what an entity lacks says what it has, and what to do', () => {
  const world = createWorld();
  const fish = world.spawn(definePrefab('Fish', [Divable, Body]));
  expect(() => world.get(fish, HasWings)).toThrow(
    'Cannot read HasWings of entity 1 (Fish): it has Body, Divable. Check world.has(entity, HasWings), or use tryGet.',
  );
});

test.each([
  ['an unknown field', 'UNKNOWN_FIELD', (world) => world.spawn(Divable, Body({ size: 1 }))],
  ['NaN', 'BAD_VALUE', (world, bird) => world.set(bird, Body, { length: NaN })],
  ['a value below min', 'BAD_VALUE', (world, bird) => world.add(bird, Divable, HasWings({ span: -1 }))],
  ['a string for a number', 'BAD_VALUE', (world, bird) => world.set(bird, Body, { length: '2' })],
  ['values that are no object', 'BAD_ARGUMENT', (world) => world.spawn(Body(2))],
  ['an ingredient that is none', 'BAD_ARGUMENT', (world) => world.spawn(Body, { length: 2 })],
  ['removing a required component', 'REQUIRED_COMPONENT', (world, bird) => world.remove(bird, Body)],
  ['setting an absent component', 'MISSING_COMPONENT', (world, bird) => world.set(bird, Divable, { depth: 1 })],
  ['a second component of one name', 'DUPLICATE_NAME', (world) => world.spawn(defineComponent('Body'))],
  ['its own parent', 'PARENT_CYCLE', (world, bird) => world.setParent(bird, bird)],
  ['a negative dt', 'BAD_ARGUMENT', (world) => world.step(-1)],
  ['a missing dt', 'BAD_ARGUMENT', (world) => world.step()],
  ['a nested filter', 'BAD_ARGUMENT', (world) => world.query(able.not(able.anyOf(Body)))],
  ['added outside a system', 'NOT_IN_SYSTEM', (world) => world.query(able.added(Body))],
  ['despawning undefined', 'BAD_ARGUMENT', (world) => world.despawn(undefined)],
])('%s is refused, and changes nothing', (_, code, call) => {
  const world = createWorld();
  const bird = world.spawn(HasWings);
  const hash = world.hash();
  expect(codeOf(() => call(world, bird))).toBe(code);
  expect([world.hash(), world.id(world.spawn())]).toEqual([hash, 2]);
});

test('a stale handle gives false or undefined where it can, and otherwise throws', () => {
  const world = createWorld();
  const stale = world.spawn(Body);
  world.despawn(stale);
  const heir = world.spawn(Body);
  world.despawn(stale);
  expect([world.isAlive(heir), world.isAlive(stale), world.has(stale, Body), world.tryGet(stale, Body)]).toEqual([
    true,
    false,
    false,
    undefined,
  ]);
  for (const method of [
    'get',
    'add',
    'remove',
    'disable',
    'enable',
    'isEnabled',
    'id',
    'entity',
    'parent',
    'children',
    'components',
  ]) {
    expect([method, codeOf(() => world[method](stale, Body))]).toEqual([method, 'DEAD_ENTITY']);
  }
  expect(codeOf(() => world.set(stale, Body, {}))).toBe('DEAD_ENTITY');
  expect(codeOf(() => world.setParent(heir, stale))).toBe('DEAD_ENTITY');
});

test.each([0, -1, 1.5, NaN, 8_000_001, '10'])('a capacity of %s is refused', (capacity) => {
  expect(() => createWorld({ capacity })).toThrow(/capacity.*1 to 8000000/);
});

test('a misspelt option is refused', () => {
  expect(() => createWorld({ capcity: 5 })).toThrow(/capcity/);
});

test('the largest capacity works', () => {
  const world = createWorld({ capacity: 8_000_000 });
  expect(world.get(world.spawn(Body({ length: 2 })), Body).length).toBe(2);
});

test('a world holds 1,024 components, and refuses one more', () => {
  const world = createWorld({ capacity: 4 });
  const all = Array.from({ length: 1024 }, (_, i) => defineComponent(`C${i}`));
  const everything = world.spawn(...all);
  expect(idsWith(all[1023])).toEqual([1]);
  expect(() => world.spawn(Body)).toThrow(/at most 1024/);
  world.despawn(everything);
  expect(all.flatMap(idsWith)).toEqual([]);

  function idsWith(component) {
    return [...world.query(component)];
  }
});

test.each(['top down', 'bottom up'])('parents go 1,000 deep, %s, and no further', (direction) => {
  const world = createWorld();
  const chain = Array.from({ length: 1002 }, () => world.spawn(Body));
  const link = (i) =>
    direction === 'top down' ? world.setParent(chain[i + 1], chain[i]) : world.setParent(chain[i], chain[i + 1]);
  for (let i = 0; i < 1000; i++) link(i);
  expect(() => link(1000)).toThrow(/depth of parents.*1000/);
  world.onRemove(Body, () => {});
  world.despawn(chain[direction === 'top down' ? 0 : 1000]);
  expect(world.count).toBe(1);
});

test('an error in a system names it, and leaves the world usable', () => {
  const world = createWorld();
  const doomed = world.spawn(Body);
  const cause = new Error('boom');
  const fail = () => {
    world.despawn(doomed);
    throw cause;
  };
  expect(() => inSystem(world, fail)).toThrow(
    expect.objectContaining({ message: 'The system once failed: boom', cause }),
  );
  expect(world.id(world.spawn())).toBe(1);
  world.step(1);
});

test('a step inside a step is refused', () => {
  const world = createWorld();
  expect(() => inSystem(world, () => world.step(1))).toThrow(/during a step/);
});

test('a destroyed world refuses everything but destroy', () => {
  const world = createWorld();
  const fire = world.spawner(definePrefab('Any', [Body]));
  world.destroy();
  world.destroy();
  expect([codeOf(() => world.spawn()), codeOf(fire), codeOf(() => world.step(1))]).toEqual(
    Array(3).fill('WORLD_DESTROYED'),
  );
});

test('debug finds a bad column write, and a draw system that changes state', () => {
  const world = createWorld({ debug: true });
  world.spawn(Body);
  const { length } = world.store(Body);
  expect(() => inSystem(world, () => (length[1] = NaN))).toThrow(/once.*Body\.length of entity 1 at NaN/);
  length[1] = 0;
  world.addSystem(
    defineSystem('paint', () => () => world.random.next()),
    { phase: 'draw' },
  );
  expect(codeOf(() => world.draw())).toBe('DRAW_CHANGED_STATE');
});

test('a definition in the wrong place is named for what it is', () => {
  const world = createWorld();
  expect(() => world.query(Body({ length: 1 }))).toThrow('got Body({ … }), a component with values');
  expect(() => world.spawner(Body)).toThrow('got the component Body. Pass a prefab');
  expect(() => world.store(definePrefab('Fish', [Body]))).toThrow('got the prefab Fish');
  expect(() => world.spawn(able.not(Body))).toThrow('got the query term not(…)');
});

test.each(['remove', 'disable', 'enable'])('%s refuses a second component, which it would ignore', (method) => {
  const world = createWorld();
  const fish = world.spawn(Body, Divable);
  const before = world.hash();
  expect(() => world[method](fish, Body, Divable)).toThrow('one component a call');
  expect(world.hash()).toBe(before);
});

test('options of the wrong type are refused by the engine', () => {
  expect(codeOf(() => defineComponent('Odd', {}, { cosmetic: 'no' }))).toBe('BAD_ARGUMENT');
  expect(codeOf(() => defineComponent('Odd', {}, { migrate: null }))).toBe('BAD_ARGUMENT');
  expect(codeOf(() => able.defineScene('empty', () => {}).createWorld(null))).toBe('BAD_ARGUMENT');
});
