import { Collider, collisionPlugin, contacts, createWorld, Position } from 'able-ecs';
import { expect, test } from 'vitest';

test.each([1, 2])('a few large colliders find each small one that they touch once, on layer %i', (layer) => {
  const world = createWorld({ capacity: 2000 });
  collisionPlugin(world);
  const spawn = (count, collider) =>
    Array.from({ length: count }, () => {
      const place = { x: world.random.int(-300, 300), y: world.random.int(-300, 300) };
      return { ...place, id: world.id(world.spawn(Position(place), Collider(collider))) };
    });
  const large = spawn(4, { radius: 30.25, layer, mask: 4 });
  const small = spawn(1500, { radius: 3, layer: 4, mask: layer });
  world.step(1 / 60);

  const expected = large.flatMap((a) =>
    small.filter((b) => Math.hypot(a.x - b.x, a.y - b.y) < 33.25).map((b) => `${a.id} ${b.id}`),
  );
  const found = [...contacts(world, Collider, Collider)].map(({ a, b }) => `${Math.min(a, b)} ${Math.max(a, b)}`);
  expect(expected.length).toBeGreaterThan(20);
  expect(found.toSorted()).toEqual(expected.toSorted());
});
