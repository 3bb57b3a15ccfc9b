import { added, createWorld, defineComponent, definePrefab, defineSystem, entity, i32 } from 'able-ecs';
import { expect, test } from 'vitest';
import { LAST_GENERATION } from '../../../src/ecs/entities/entities.ts';
import { partsOf } from '../../../src/ecs/parts.ts';
import { Body, idsOf, inSystem } from '../../support/animals.ts';

const Health = defineComponent('Health', { points: i32({ default: 100 }) });
const Homing = defineComponent('Homing', { target: entity() });

test('a kept handle stays dead through a million reuses of its id', () => {
  const world = createWorld();
  const target = world.spawn();
  const id = world.id(target);
  const missile = world.spawn(Homing({ target }));
  world.despawn(target);
  const column = world.store(Homing).target;
  let revived = 0;
  for (let i = 0; i < 1_000_000; i++) {
    const next = world.spawn();
    if (world.id(next) !== id || world.isAlive(target) || column.get(world.id(missile)) !== null) revived++;
    world.despawn(next);
  }
  expect(revived).toBe(0);
  expect(world.get(missile, Homing).target).toBeNull();
});

test('an id whose generations run out is retired', () => {
  const world = createWorld();
  partsOf(world).entities.generations[1] = LAST_GENERATION - 1;
  const last = world.spawn();
  expect([Number.isSafeInteger(last), world.id(last)]).toEqual([true, 1]);
  world.despawn(last);
  expect(world.id(world.spawn())).toBe(2);
});

test.each([0, 4])('a new entity gets the default, not the last owner’s value (pool of %i)', (pool) => {
  const world = createWorld();
  const Soldier = definePrefab('Soldier', [Health], { pool });
  const first = world.spawn(Soldier, Health({ points: 7 }), Body);
  world.despawn(first);
  const second = world.spawn(Soldier);
  expect([world.id(second), world.get(second, Health).points, world.has(second, Body)]).toEqual([1, 100, false]);
});

test('one entity too many is an error that names capacity, and changes nothing', () => {
  const world = createWorld({ capacity: 3 });
  for (let i = 0; i < 3; i++) world.spawn(Health);
  const hash = world.hash();
  expect(() => world.spawn(Health)).toThrow(/capacity of 3/);
  expect(world.hash()).toBe(hash);
});

test('two worlds share a definition and no values', () => {
  const [a, b] = [createWorld(), createWorld()];
  const [inA, inB] = [a.spawn(Health({ points: 1 })), b.spawn(Health({ points: 2 }))];
  expect([a.get(inA, Health).points, b.get(inB, Health).points]).toEqual([1, 2]);
});

test('a system that despawns ten entities in its loop visits all ten', () => {
  const world = createWorld();
  for (let i = 0; i < 10; i++) world.spawn(Health);
  const query = world.query(Health);
  let visited = 0;
  inSystem(world, () => {
    for (let i = 0; i < query.count; i++, visited++) world.despawn(query.ids[i]);
  });
  expect([visited, query.count]).toEqual([10, 0]);
});

test('a removal handler reads the last values', () => {
  const world = createWorld();
  const seen = [];
  world.onRemove(Health, (id) => seen.push(world.get(id, Health).points));
  world.despawn(world.spawn(Health({ points: 3 })));
  world.remove(world.spawn(Health({ points: 4 })), Health);
  expect(seen).toEqual([3, 4]);
});

test('a reader of added that runs before the adder sees the entity once, on the next step', () => {
  const world = createWorld();
  const seen = [];
  world.addSystem(
    defineSystem('read', () => {
      const query = world.query(added(Health));
      return () => void seen.push(idsOf(query));
    }),
  );
  inSystem(world, () => world.spawn(Health));
  world.step(1);
  world.step(1);
  expect(seen).toEqual([[], [1], []]);
});
