import * as able from 'able-ecs';
import { expect, test } from 'vitest';

const { bool, choice, color, createWorld, data, defineComponent, f32, f64, i16, i32, i8, text, u16, u32, u8 } = able;

test.each([
  [f32(), 0, [0.5, Infinity], [NaN, 1e40, '1', null, 1n]],
  [f32({ max: 0.1 }), 0, [Math.fround(0.1)], [0.2, Infinity]],
  [f32({ min: 2, max: 3 }), 2, [3], [1]],
  [f64({ default: 0.1 }), 0.1, [1e300], [NaN]],
  [i32({ default: -5 }), -5, [2 ** 31 - 1], [2 ** 31, 0.5]],
  [u32({ default: 2 ** 32 - 1 }), 2 ** 32 - 1, [0], [-1, 2 ** 32]],
  [i16({ default: -2 }), -2, [32_767], [32_768]],
  [u16(), 0, [65_535], [65_536]],
  [i8(), 0, [-128], [-129]],
  [u8(), 0, [255], [256, true]],
  [bool({ default: true }), true, [false], [0, 'true']],
  [color({ default: '#f80' }), 0xff8800, [0x123456], ['red', 0x1000000, -1, 0.5]],
  [text(), '', ['<b>'], [5, null]],
  [choice(['sky', 'sea'], { default: 'sea' }), 'sea', ['sky'], ['land', 0]],
  [data({ default: [] }), [], [{ a: [1, 'x', null] }], [() => {}, [NaN], new Map(), [undefined]]],
])('field %# has its default, keeps good values and refuses bad ones', (field, initial, good, bad) => {
  const world = createWorld({ capacity: 4 });
  const One = defineComponent('One', { value: field });
  const subject = world.spawn(One);
  const resource = world.resource(able.defineResource('Single', { value: field }));
  expect([world.get(subject, One).value, resource.value]).toEqual([initial, initial]);
  for (const value of good) {
    world.set(subject, One, { value });
    resource.value = value;
    const made = world.spawn(able.definePrefab(`With ${JSON.stringify(value)}`, [One({ value })]));
    expect([world.get(subject, One).value, resource.value, world.get(made, One).value]).toEqual([value, value, value]);
  }
  for (const value of bad) {
    expect(() => world.set(subject, One, { value })).toThrow(/One\.value/);
    expect(() => (resource.value = value)).toThrow(/Single\.value/);
    expect(() => able.definePrefab('Bad', [One({ value })])).toThrow(/One\.value/);
  }
});

test('a bad definition is refused at once', () => {
  expect(() => f32({ default: -1, min: 0 })).toThrow(/default of f32\(\) to -1/);
  expect(() => f32({ min: 2, max: 1 })).toThrow(/max/);
  expect(() => choice(['a', 'a'])).toThrow(/different/);
  expect(() => defineComponent('Body', { length: f32 })).toThrow(/Body\.length/);
});

test('any name will do for a field', () => {
  const names = ['name', 'length', 'component', 'data', 'fields', 'constructor', 'toString', '__proto__'];
  const Odd = defineComponent('Odd', Object.fromEntries(names.map((name) => [name, u8()])));
  const values = Object.fromEntries(names.map((name, i) => [name, i + 1]));
  const world = createWorld();
  for (const ingredient of [Odd(values), able.definePrefab('Odd', [Odd(values)])]) {
    expect(Object.entries(world.get(world.spawn(ingredient), Odd))).toEqual(Object.entries(values));
  }
});

test('data is copied and frozen, so that nothing changes it behind the world’s back', () => {
  const Path = defineComponent('Path', { points: data({ default: [] }) });
  const world = createWorld();
  const points = [[1, 2]];
  const path = world.spawn(Path({ points }));
  points[0].push(3);
  expect(world.get(path, Path).points).toEqual([[1, 2]]);
  expect(() => world.get(path, Path).points[0].push(3)).toThrow(TypeError);
});

test('columns never move as the world grows', () => {
  const world = createWorld({ capacity: 100_000 });
  const { x } = world.store(able.Position);
  for (let i = 0; i < 20; i++) world.store(defineComponent(`Filler${i}`, { value: f64() }));
  x[world.id(world.spawn(able.Position))] = 4;
  expect([world.store(able.Position).x === x, world.get(1, able.Position).x]).toEqual([true, 4]);
});

test('a table takes rows up to its capacity', () => {
  const scores = createWorld().table(able.defineTable('Scores', { points: i32({ default: 5 }) }, { capacity: 2 }));
  expect([scores.push({ points: 9 }), scores.push(), scores.get(1), scores.columns.points[0]]).toEqual([
    0,
    1,
    { points: 5 },
    9,
  ]);
  expect(() => scores.push()).toThrow(/Scores.*capacity of 2/);
  scores.truncate(0);
  expect(() => scores.get(0)).toThrow(/row of Scores/);
});

test('data() without a default says how to give one', () => {
  expect(() => data(undefined)).toThrow('data({ default: [] })');
});
