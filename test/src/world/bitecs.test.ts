import { createWorld, definePrefab } from 'able-ecs';
import { addComponent, addEntity, hasComponent, Not, query, removeComponent, removeEntity } from 'bitecs';
import { expect, test } from 'vitest';
import { Body, Divable, HasWings, idsOf, inSystem, Sleeping } from '../../support/animals.ts';

test('a plain bitecs system runs on the world, with its components and columns', () => {
  const world = createWorld();
  const [awake, asleep] = [world.spawn(Divable({ depth: 1 })), world.spawn(Divable({ depth: 1 }), Sleeping)];
  world.despawn(world.spawn(Divable));
  const { depth } = world.store(Divable);
  inSystem(world, () => {
    for (const id of query(world.bitecs, [Divable, Not(Sleeping)])) depth[id] += 2;
  });
  expect([world.get(awake, Divable).depth, world.get(asleep, Divable).depth]).toEqual([3, 1]);
  expect([...query(world.bitecs, [Divable])]).toEqual([1, 2]);
});

test('addComponent shows at once with defaults; requirements and handlers follow when the system returns', () => {
  const world = createWorld();
  const dog = world.spawn();
  const seen = [];
  world.onAdd(HasWings, (id) => seen.push([world.get(id, HasWings).span, world.has(id, Body)]));
  inSystem(world, () => {
    addComponent(world.bitecs, 1, HasWings);
    seen.push(idsOf(world.query(HasWings)), world.get(dog, HasWings).span);
    world.store(HasWings).span[1] = 5;
  });
  expect(seen).toEqual([[1], 1, [5, true]]);
});

test('a component that the world has not met is picked up too', () => {
  const world = createWorld();
  world.spawn();
  inSystem(world, () => addComponent(world.bitecs, 1, HasWings));
  expect(world.components(1)).toEqual([Body, HasWings]);
});

test('removeComponent shows at once, and its handler reads the last values once', () => {
  const world = createWorld();
  const fish = world.spawn(Divable({ depth: 3 }));
  const seen = [];
  world.onRemove(Divable, (id) => seen.push(world.get(id, Divable).depth));
  inSystem(world, () => {
    removeComponent(world.bitecs, 1, Divable);
    seen.push(world.has(fish, Divable));
  });
  expect([seen, world.has(fish, Divable), hasComponent(world.bitecs, 1, Divable)]).toEqual([[false, 3], false, false]);
});

test('removing and adding again announces both, each with its own values', () => {
  const world = createWorld();
  world.spawn(Divable({ depth: 3 }));
  const seen = [];
  world.onRemove(Divable, (id) => seen.push(['remove', world.get(id, Divable).depth]));
  world.onAdd(Divable, (id) => seen.push(['add', world.get(id, Divable).depth]));
  inSystem(world, () => {
    removeComponent(world.bitecs, 1, Divable);
    addComponent(world.bitecs, 1, Divable);
  });
  expect(seen).toEqual([
    ['remove', 3],
    ['add', 0],
  ]);
});

test('removing a required component is undone and reported', () => {
  const world = createWorld();
  const bird = world.spawn(Body({ length: 2 }), HasWings);
  expect(() => inSystem(world, () => removeComponent(world.bitecs, 1, Body))).toThrow(/HasWings requires it/);
  expect([world.get(bird, Body).length, hasComponent(world.bitecs, 1, Body)]).toEqual([2, true]);
});

test('a requirement and its dependant can be removed together, in either order', () => {
  const world = createWorld();
  const bird = world.spawn(HasWings);
  inSystem(world, () => removeComponent(world.bitecs, 1, Body, HasWings));
  expect(world.components(bird)).toEqual([]);
});

test('entities cannot come or go through bitecs', () => {
  const world = createWorld();
  const fish = world.spawn(Divable({ depth: 3 }));
  expect(() => inSystem(world, () => removeEntity(world.bitecs, 1))).toThrow(/world\.despawn/);
  expect(() => inSystem(world, () => addEntity(world.bitecs))).toThrow(/world\.spawn/);
  expect([world.get(fish, Divable).depth, hasComponent(world.bitecs, 1, Divable), world.id(world.spawn())]).toEqual([
    3,
    true,
    2,
  ]);
});

test('edits to shells and to dead pooled ids leave no trace', () => {
  const world = createWorld();
  const fire = world.spawner(definePrefab('Bullet', [Body], { pool: 1 }));
  world.despawn(fire());
  world.despawn(world.spawn());
  inSystem(world, () => {
    removeComponent(world.bitecs, 1, Body);
    for (const id of [1, 2]) addComponent(world.bitecs, id, Divable);
  });
  expect([world.components(fire()), world.components(world.spawn())]).toEqual([[Body], []]);
  expect([[...query(world.bitecs, [Body])], [...query(world.bitecs, [Divable])]]).toEqual([[1], []]);
});

test.each([0, 2])('a component that only bitecs knows does not outlive its entity, with a pool of %i', (pool) => {
  const world = createWorld();
  const Fish = definePrefab('Fish', [Divable], { pool });
  const Marked = {};
  const fish = world.spawn(Fish);
  addComponent(world.bitecs, world.id(fish), Marked);
  world.despawn(fish);
  expect([...query(world.bitecs, [Marked])]).toEqual([]);
  expect(hasComponent(world.bitecs, world.id(world.spawn(Fish)), Marked)).toBe(false);
});

test('a component added through bitecs and disabled in the same system stays out of queries', () => {
  const world = createWorld();
  const divers = world.query(Divable);
  const fish = world.spawn();
  inSystem(world, () => {
    addComponent(world.bitecs, 1, Divable);
    world.disable(fish, Divable);
  });
  expect([world.has(fish, Divable), world.isEnabled(fish, Divable), divers.count]).toEqual([true, false, 0]);
});
