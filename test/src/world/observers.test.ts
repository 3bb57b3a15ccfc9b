import { createWorld, definePrefab } from 'able-ecs';
import { expect, test } from 'vitest';
import { Body, Divable, HasWings, Sleeping } from '../../support/animals.ts';

test('onAdd runs after the whole call has written', () => {
  const world = createWorld();
  const seen = [];
  world.onAdd(Body, (id) => seen.push(world.tryGet(id, Divable)));
  world.spawn(Body, Divable({ depth: 3 }));
  expect(seen).toEqual([{ depth: 3 }]);
});

test('removals are announced children first, with the parent still there', () => {
  const world = createWorld();
  const [root, child, grandchild] = [1, 2, 3].map(() => world.spawn(Body));
  world.setParent(child, root);
  world.setParent(grandchild, child);
  const seen = [];
  world.onRemove(Body, (id) => seen.push([id, world.parent(id)]));
  world.despawn(root);
  expect(seen).toEqual([
    [3, child],
    [2, root],
    [1, null],
  ]);
});

test('a throwing handler lets the operation and the other handlers finish, then rethrows', () => {
  const world = createWorld();
  const fish = world.spawn(Body);
  const seen = [];
  const fail = () => {
    throw new Error('boom');
  };
  world.onRemove(Body, fail);
  world.onRemove(Body, (id) => seen.push(id));
  world.onAdd(Divable, fail);
  expect(() => world.add(fish, Divable)).toThrow('boom');
  expect(world.has(fish, Divable)).toBe(true);
  expect(() => world.despawn(fish)).toThrow('boom');
  expect([seen, world.isAlive(fish)]).toEqual([[1], false]);
});

test('a handler that despawns its own entity leaves the data readable for the next', () => {
  const world = createWorld();
  const seen = [];
  world.onRemove(Body, (id) => world.despawn(id));
  world.onRemove(Body, (id) => seen.push(world.get(id, Body).length));
  world.remove(world.spawn(Body({ length: 2 })), Body);
  expect([seen, world.count]).toEqual([[2], 0]);
});

test('what a handler adds to a dying entity is announced and removed too', () => {
  const world = createWorld();
  const seen = [];
  world.onRemove(Divable, (id) => world.add(id, Body));
  world.onRemove(Body, (id) => seen.push(id));
  world.despawn(world.spawn(Divable));
  expect([seen, world.query(Body).count]).toEqual([[1], 0]);
});

test('a handler cannot leave a component without what it requires', () => {
  const world = createWorld();
  world.onRemove(Body, (id) => world.add(id, HasWings));
  const dog = world.spawn(Body);
  world.remove(dog, Body);
  expect(world.components(dog)).toEqual([]);
});

test('spawn returns a dead handle when a handler despawns the entity and reuses its id', () => {
  const world = createWorld();
  world.onAdd(Body, (id) => {
    world.despawn(id);
    world.spawn(Sleeping);
  });
  expect([world.isAlive(world.spawn(Body)), world.isAlive(1)]).toEqual([false, true]);
});

test('a handler disconnected during delivery is not called', () => {
  const world = createWorld();
  const seen = [];
  world.onAdd(Body, () => disconnect());
  const disconnect = world.onAdd(Body, (id) => seen.push(id));
  world.spawn(Body);
  expect(seen).toEqual([]);
});

test('pooled entities are announced on every spawn and despawn, and disabling is silent', () => {
  const world = createWorld();
  const fire = world.spawner(definePrefab('Bullet', [Body], { pool: 2 }));
  const seen = [];
  world.onAdd(Body, () => seen.push('add'));
  world.onRemove(Body, () => seen.push('remove'));
  world.despawn(fire());
  const bullet = fire();
  world.disable(bullet);
  world.disable(bullet, Body);
  world.despawn(bullet);
  expect(seen).toEqual(['add', 'remove', 'add', 'remove']);
});

test('handlers that set each other off without end are stopped by name', () => {
  const world = createWorld();
  const disconnect = world.onAdd(Body, () => world.spawn(Body));
  expect(() => world.spawn(Body)).toThrow(/handler of Body.*500 deep/);
  disconnect();
  world.step(1);
});

test.each([
  ['children', (world, id) => world.setParent(world.spawn(Sleeping), world.parent(id))],
  [
    'components',
    (world, id) => {
      world.remove(id, Sleeping);
      world.add(id, Sleeping);
    },
  ],
])('a despawn ends although its handlers keep replacing %s', (_, replace) => {
  const world = createWorld({ capacity: 100 });
  const parent = world.spawn();
  world.setParent(world.spawn(Sleeping), parent);
  world.onRemove(Sleeping, (id) => replace(world, id));
  expect(() => world.despawn(parent)).toThrow(/keep giving it new children or components/);
  expect(world.count).toBe(0);

  const heard = [];
  world.onAdd(Body, (id) => heard.push(id));
  world.spawn(Body);
  expect(heard).toEqual([1]);
});
