import { expect, test } from 'vitest';
import {
  choice,
  countByCapability,
  countByPrefab,
  createWorld,
  defineComponent,
  definePrefab,
  f32,
  getField,
  not,
  reflect,
  setField,
} from 'able-ecs';

const Body = defineComponent('Body', { length: f32({ min: 0, max: 9 }) });
const Tail = defineComponent('Tail', { length: f32(), shape: choice(['fan', 'fork']) });
const Animal = definePrefab('Animal', [Body]);
const Fish = definePrefab('Fish', [Animal, Tail], { pool: 4 });

test('lists capabilities and fields with their types and ranges', () => {
  const world = createWorld({ capacity: 8 });
  const fish = world.spawn(Fish, Body({ length: 2 }));
  world.disable(fish, Tail);
  const [body, tail] = reflect(world, fish);
  expect(body.fields).toEqual([
    { name: 'length', path: 'Body.length', type: 'f32', value: 2, default: 0, min: 0, max: 9 },
  ]);
  expect([body.enabled, tail.enabled, tail.fields[1].choices]).toEqual([true, false, ['fan', 'fork']]);
});

test('gets and sets by name, checked, and tells fields of one name apart', () => {
  const world = createWorld({ capacity: 8 });
  const fish = world.spawn(Fish);
  setField(world, fish, 'Tail.length', 3);
  setField(world, fish, 'shape', 'fork');
  expect(['Body.length', 'Tail.length', 'shape'].map((name) => getField(world, fish, name))).toEqual([0, 3, 'fork']);
  expect(() => getField(world, fish, 'length')).toThrow(/one of Body.length, Tail.length/);
  expect(() => getField(world, fish, '__proto__')).toThrow(/no such field/);
  for (const value of [10, NaN, '1', undefined]) {
    expect(() => setField(world, fish, 'Body.length', value)).toThrow(expect.objectContaining({ code: 'BAD_VALUE' }));
  }
  world.despawn(fish);
  expect(() => getField(world, fish, 'shape')).toThrow(/not alive/);
});

test('counts by capability and by prefab, as queries would', () => {
  const world = createWorld({ capacity: 8 });
  for (const kind of [Fish, Fish, Animal, Body]) world.spawn(kind);
  world.despawn(world.spawn(Fish));
  world.disable(world.spawn(Animal));
  expect(countByCapability(world)).toEqual({ Body: 4, Tail: 2 });
  expect(countByPrefab(world)).toEqual({ Animal: 3, Fish: 2 });
  expect(countByPrefab(world, world.query(not(Tail)))).toEqual({ Animal: 1 });
});
