import { createWorld, definePrefab, Parameter, Smoothed } from 'able-ecs';
import { expect, test } from 'vitest';

test('a min above the max is refused however it is given, and nothing changes', () => {
  const world = createWorld();
  const [gain, plain] = [world.spawn(Parameter({ min: 2, max: 4 })), world.spawn()];
  for (let i = 0; i < 2000; i++) world.set(gain, Parameter, { max: 4 });
  const High = definePrefab('High', [Smoothed, Parameter({ min: 5 })]);
  const before = world.hash();
  for (const attempt of [
    () => world.spawn(Parameter({ min: 3, max: 2 })),
    () => world.spawn(High),
    () => world.spawner(High),
    () => world.spawnMany(3, High),
    () => world.addAll(world.query(Parameter), Parameter({ max: 1 })),
    () => world.add(plain, Parameter({ max: -1 })),
    () => world.add(gain, Parameter({ min: 5 })),
    () => world.set(gain, Parameter, { max: 1 }),
  ]) {
    expect(attempt).toThrow(/Parameter a min of .*above its max/);
  }
  expect(world.hash()).toBe(before);
  world.set(gain, Parameter, { min: 9, max: 9 });
  expect(world.get(world.spawn(High, Parameter({ max: 6 })), Parameter).min).toBe(5);
});
