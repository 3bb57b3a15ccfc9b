import * as able from 'able-ecs';
import { expect, test } from 'vitest';
import { Body, Divable, idsOf, inSystem } from '../../../support/animals.ts';

const { changed, createWorld, defineComponent, definePrefab, defineSystem } = able;

function worldOf(count) {
  const world = createWorld({ capacity: count + 10, kernels: 'portable' });
  for (let i = 0; i < count; i++) world.spawn(Body);
  return world;
}

test('a long list stays right under few changes and under many', () => {
  const world = worldOf(40_000);
  const query = world.query(Divable);
  const expected = new Set();
  for (const changes of [30_000, 1, 2, 5, 40, 200, 700, 3, 5000, 10, 1]) {
    for (let i = 0; i < changes; i++) {
      const id = world.random.int(1, 40_000);
      if (expected.delete(id)) world.remove(id, Divable);
      else expected.add(world.add(id, Divable));
    }
    expect(idsOf(query).join()).toBe([...expected].sort((a, b) => a - b).join());
  }
});

test('within a system the list is fixed once read, while first stays current', () => {
  const world = worldOf(2);
  const query = world.query(Body);
  inSystem(world, () => {
    expect(query.count).toBe(2);
    world.despawn(1);
    world.spawn(Body);
    expect([idsOf(query), query.first]).toEqual([[1, 2], 2]);
  });
  expect(idsOf(query)).toEqual([2, 3]);
});

test('for…of passes over the despawned, also when a newcomer takes the id and the query is read meanwhile', () => {
  const world = worldOf(4);
  const query = world.query(Body);
  const visited = [];
  for (const id of query) {
    visited.push([id, [...query].length]);
    if (id > 1) continue;
    world.despawn(1);
    world.despawn(2);
    world.despawn(3);
    world.spawn();
    world.spawn(Body);
  }
  expect(visited).toEqual([
    [1, 4],
    [4, 2],
  ]);
});

test('a prefab matches what was spawned from it, or from one that lists it', () => {
  const world = createWorld();
  const Animal = definePrefab('Animal', [Body({ length: 1 })]);
  const Fish = definePrefab('Fish', [Animal, Divable]);
  for (const ingredient of [Animal, Fish, Body]) world.spawn(ingredient);
  expect([world.query(Animal), world.query(Fish), world.query(able.not(Animal))].map(idsOf)).toEqual([
    [1, 2],
    [2],
    [3],
  ]);
});

test('changed compares values of every type, takes NaN for NaN, and notices a target that is gone', () => {
  const Mixed = defineComponent('Mixed', {
    f: able.f64(),
    u: able.u32(),
    b: able.bool(),
    t: able.text(),
    e: able.entity(),
  });
  const world = createWorld();
  const target = world.spawn();
  const subject = world.spawn(Mixed({ e: target }));
  let count;
  world.addSystem(
    defineSystem('watch', () => {
      const query = world.query(changed(Mixed));
      return () => void (count = query.count);
    }),
  );
  const set = (values) => () => world.set(subject, Mixed, values);
  const nan = () => (world.store(Mixed).f[2] = NaN);
  const edits = [
    set({}),
    set({ f: 0 }),
    nan,
    nan,
    set({ u: 2 ** 32 - 1 }),
    set({ b: true }),
    set({ t: 'x' }),
    () => world.despawn(target),
    set({ e: null }),
  ];
  const counts = edits.map((edit) => {
    edit();
    world.step(1);
    return count;
  });
  expect(counts).toEqual([1, 0, 1, 0, 1, 1, 1, 1, 0]);
});

test('each system reads changes for itself, also one that makes its query in the step and skips runs', () => {
  const world = createWorld();
  const seen = { eager: [], lazy: [] };
  let open = true;
  for (const name of ['eager', 'lazy']) {
    const step = () => void seen[name].push(idsOf(world.query(able.added(Body))));
    world.addSystem(
      defineSystem(name, () => step),
      { when: () => name === 'eager' || open },
    );
  }
  for (open of [true, false, true]) {
    world.spawn(Body);
    world.step(1);
  }
  expect(seen).toEqual({ eager: [[1], [2], [3]], lazy: [[1], [2, 3]] });
});

test('100,000 children given in descending order are listed in ascending id', () => {
  const world = worldOf(100_001);
  for (let id = 100_001; id > 1; id--) world.setParent(id, 1);
  expect(world.children(1).every((child, i) => world.id(child) === i + 2)).toBe(true);
  world.despawn(1);
  expect(world.count).toBe(0);
});
