import * as able from 'able-ecs';
import { expect, test } from 'vitest';
import { refusal } from './files.ts';

const { bool, choice, createWorld, defineComponent, entity, f32, f64, i16, i32, loadWorld, saveWorld, text, u8 } = able;

/** A save with an entity for each of the values, from the game's earlier version. */
function saved(fields, rows, options) {
  const Old = defineComponent('Hero', fields, options);
  const world = createWorld({ kernels: 'portable' });
  for (const values of rows) world.spawn(Old(values));
  return saveWorld(world);
}

function loaded(bytes, fields, options, drop) {
  const Hero = defineComponent('Hero', fields, options);
  const world = createWorld({ kernels: 'portable' });
  loadWorld(world, bytes, { components: [Hero], drop });
  return Array.from(world.query(Hero), (id) => world.get(id, Hero));
}

test('an added field takes its default, and a wider type converts', () => {
  const bytes = saved({ a: u8(), b: f32(), c: i16(), d: bool(), e: choice(['x', 'y']) }, [
    { a: 200, b: 0.5, c: -7, d: true, e: 'y' },
    {},
  ]);
  expect(loaded(bytes, { z: text({ default: 'new' }), e: text(), d: u8(), c: f32(), b: f64(), a: i32() })).toEqual([
    { a: 200, b: 0.5, c: -7, d: 1, e: 'y', z: 'new' },
    { a: 0, b: 0, c: 0, d: 0, e: 'x', z: 'new' },
  ]);
});

test('a choice goes by its name', () => {
  const bytes = saved({ mood: choice(['calm', 'cross', 'unused']) }, [{ mood: 'cross' }, { mood: 'calm' }]);
  expect(loaded(bytes, { mood: choice(['glad', 'cross', 'calm']) })).toEqual([{ mood: 'cross' }, { mood: 'calm' }]);
  expect(refusal(() => loaded(bytes, { mood: choice(['glad', 'calm']) }))).toMatch(/DATA_LOSS.*Hero\.mood.*"cross"/);
  expect(loaded(bytes, { mood: choice(['glad', 'calm']) }, {}, true)).toEqual([{ mood: 'glad' }, { mood: 'calm' }]);
});

test.each([
  ['a narrower type', i32(), 300, u8(), 255],
  ['a fraction', f32(), 2.75, i32(), 3],
  ['less precision', f64(), 0.1, f32(), Math.fround(0.1)],
  ['a large whole number', i32(), 2 ** 24 + 1, f32(), 2 ** 24],
  ['a narrower range', f32(), -5, f32({ min: 1 }), 1],
  ['another kind', text(), 'many', i32({ default: 4 }), 4],
  ['a number for an entity', i32(), 1, entity(), null],
])('a value that does not survive %s is an error, unless it may be dropped', (_, before, value, after, nearest) => {
  const bytes = saved({ n: before }, [{ n: value }]);
  expect(refusal(() => loaded(bytes, { n: after }))).toMatch(/DATA_LOSS: Cannot load Hero\.n/);
  expect(loaded(bytes, { n: after }, {}, ['Hero.n'])).toEqual([{ n: nearest }]);
});

test('a narrower type or range that loses nothing loads', () => {
  const bytes = saved({ a: f64(), b: i32() }, [{ a: 7, b: 9 }]);
  expect(loaded(bytes, { a: u8(), b: i32({ max: 9 }) })).toEqual([{ a: 7, b: 9 }]);
});

test('an f32 at the end of its range converts to an f64 of the same range', () => {
  const range = { min: -0.1, max: 0.1 };
  const bytes = saved({ n: f32(range) }, [{ n: 0.1 }, { n: -0.1 }]);
  expect(loaded(bytes, { n: f64(range) })).toEqual([{ n: 0.1 }, { n: -0.1 }]);
});

test('a migration may hand on what a column write left outside its range, but not make such a value', () => {
  const Old = defineComponent('Hero', { hp: f32({ min: 0 }) });
  const world = createWorld({ kernels: 'portable' });
  for (const hp of [-3, NaN, 5]) world.store(Old).hp[world.id(world.spawn(Old))] = hp;
  const through = (migrate) =>
    loaded(saveWorld(world), { health: f32({ min: 0 }) }, { version: 2, migrate: { 1: migrate } });
  expect(through(({ hp }) => ({ health: hp }))).toEqual([{ health: -3 }, { health: NaN }, { health: 5 }]);
  expect(refusal(() => through(({ hp }) => ({ health: 2 * hp })))).toMatch(/DATA_LOSS.*health: migrate returned -6/);
  expect(refusal(() => through(async ({ hp }) => ({ health: hp })))).toMatch(/MIGRATION_FAILED.*async/);
});

test('migrations run in a row, from whichever version was saved', () => {
  const migrate = { 1: (old) => ({ health: old.hp }), 2: (old) => ({ share: old.health / 100, title: 'Sir' }) };
  const now = [
    { share: f32(), title: text(), luck: i32({ default: 3 }) },
    { version: 3, migrate },
  ];
  expect(loaded(saved({ hp: u8() }, [{ hp: 50 }, { hp: 50 }]), ...now)[1]).toEqual({
    share: 0.5,
    title: 'Sir',
    luck: 3,
  });
  expect(loaded(saved({ health: i32() }, [{ health: 25 }], { version: 2 }), ...now)[0].share).toBe(0.25);
});

test('a migration can move an entity to another field', () => {
  const Old = defineComponent('Hero', { foe: entity() });
  const Hero = defineComponent(
    'Hero',
    { rival: entity() },
    { version: 2, migrate: { 1: ({ foe }) => ({ rival: foe }) } },
  );
  const before = createWorld();
  before.despawn(before.spawn());
  const foe = before.spawn(Old);
  const hero = before.spawn(Old({ foe }));
  const world = createWorld();
  loadWorld(world, saveWorld(before), { components: [Hero] });
  expect([world.get(hero, Hero).rival, world.get(foe, Hero).rival]).toEqual([foe, null]);
});

test.each([
  ['an unknown field', { other: i32() }, { version: 2 }, /DATA_LOSS.*Hero\.n: Hero has no such field/],
  ['a newer version', { n: i32() }, {}, /DATA_LOSS.*Hero.*version 2.*newer/],
  ['a missing migration', { n: i32() }, { version: 4, migrate: { 2: (old) => old } }, /DATA_LOSS.*from version 3 to 4/],
  ['a misspelt result', { n: i32() }, { version: 3, migrate: { 2: () => ({ m: 1 }) } }, /DATA_LOSS.*Hero\.m/],
  [
    'a NaN result',
    { n: i32() },
    { version: 3, migrate: { 2: (old) => ({ n: old.m * 2 }) } },
    /DATA_LOSS.*Hero\.n.*NaN/,
  ],
  ['a migration that throws', { n: i32() }, { version: 3, migrate: { 2: (old) => old.m.x } }, /MIGRATION_FAILED.*Hero/],
  ['a migration with no result', { n: i32() }, { version: 3, migrate: { 2: () => {} } }, /MIGRATION_FAILED.*undefined/],
])('%s is named, and the world stays as it was', (_, fields, options, message) => {
  const Hero = defineComponent('Hero', fields, options);
  const world = createWorld({ seed: 5 });
  world.setParent(world.spawn(Hero), world.spawn());
  const before = saveWorld(world);
  expect(refusal(() => loadWorld(world, saved({ n: i32() }, [{ n: 1 }], { version: 2 })))).toMatch(message);
  expect(saveWorld(world)).toEqual(before);
});

test('only what is named is dropped', () => {
  const bytes = saved({ n: i32() }, [{}]);
  const world = createWorld();
  expect(refusal(() => loadWorld(world, bytes, { drop: ['Villain'] }))).toMatch(/DATA_LOSS.*Hero.*components/);
  expect(loadWorld(world, bytes, { drop: ['Hero'] })).toEqual({ dropped: ['Hero'] });
  expect(world.count).toBe(1);
});

test('what a component has come to require is added, all the way down', () => {
  const Heart = defineComponent('Heart', { rate: u8({ default: 60 }) });
  const Hero = defineComponent('Hero', {}, { requires: [defineComponent('Body', {}, { requires: [Heart] })] });
  const world = createWorld();
  loadWorld(world, saved({}, [{}]), { components: [Hero] });
  expect([world.get(1, Heart).rate, world.query(Heart, Hero).count]).toEqual([60, 1]);
});

test('a resource or table migrates when the world first meets it', () => {
  const before = createWorld();
  before.resource(able.defineResource('Purse', { gold: i32() })).gold = 3;
  for (const n of [1, 2, 3]) before.table(able.defineTable(`List${n}`, { n: u8() })).push({ n });
  const world = createWorld();
  expect(loadWorld(world, saveWorld(before), { drop: ['List3'] }).dropped).toEqual(['List3']);
  const migrate = { 1: (old) => ({ pence: old.gold * 100 }) };
  expect(world.resource(able.defineResource('Purse', { pence: i32() }, { version: 2, migrate })).pence).toBe(300);
  expect(world.table(able.defineTable('List1', { n: f32() })).get(0)).toEqual({ n: 1 });
  expect(refusal(() => world.table(able.defineTable('List2', { m: u8() })))).toMatch(/DATA_LOSS.*List2\.n/);
  expect(world.table(able.defineTable('List3', { n: u8() })).count).toBe(0);
});

test('a table that has outgrown its capacity, and a pool that is no more', () => {
  const before = createWorld();
  const list = before.table(able.defineTable('List', { n: u8() }));
  for (const n of [1, 2, 3]) list.push({ n });
  before.spawn(able.definePrefab('Shot', [], { pool: 5 }));
  const components = [able.defineTable('List', { n: u8() }, { capacity: 2 }), able.definePrefab('Shot', [])];
  const world = createWorld();
  expect(refusal(() => loadWorld(world, saveWorld(before), { components }))).toMatch(/DATA_LOSS.*List.*3 rows/);
  loadWorld(world, saveWorld(before), { drop: true });
  expect([world.table(components[0]).count, world.has(1, components[1]), world.id(world.spawn())]).toEqual([
    2,
    true,
    2,
  ]);
});

test("a scene's components may be prefabs, as those of a load may", () => {
  const Bomb = able.definePrefab('Bomb', [defineComponent('Fuse')]);
  const scene = able.defineScene('bombs', () => {}, { components: [Bomb] });
  const [played, fresh] = [scene.createWorld(), scene.createWorld()];
  played.spawn(Bomb);
  loadWorld(fresh, saveWorld(played));
  expect(fresh.query(Bomb).count).toBe(1);
});
