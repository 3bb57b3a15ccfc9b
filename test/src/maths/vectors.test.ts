import { angleTo, clampLength, createWorld, distance, moveTowards, Position, setSpeed, Velocity } from 'able-ecs';
import { expect, test } from 'vitest';

test('distances and angles are those of a 3-4-5 triangle, with y down', () => {
  expect(distance({ x: 1, y: 1 }, { x: 4, y: 5 })).toBe(5);
  expect(angleTo({ x: 1, y: 1 }, { x: 1, y: 9 })).toBeCloseTo(Math.PI / 2, 14);
  expect(angleTo({ x: 1, y: 1 }, { x: 1, y: 1 })).toBe(0);
});

test('moveTowards arrives exactly, and never overshoots', () => {
  const world = createWorld();
  const place = world.ref(world.spawn(Position), Position);
  const path = [1, 2, 3, 4].map(() => [moveTowards(place, { x: 6, y: 8 }, 4), place.x, place.y].map(Math.fround));
  expect(path).toEqual(
    [
      [0, 2.4, 3.2],
      [0, 4.8, 6.4],
      [1, 6, 8],
      [1, 6, 8],
    ].map((row) => row.map((n) => expect.closeTo(n, 5))),
  );
  expect([moveTowards(place, place, -1), place.x]).toEqual([true, 6]);
});

test('a speed is set along an angle, and only a longer vector is shortened', () => {
  const world = createWorld();
  const velocity = world.ref(world.spawn(Velocity), Velocity);
  const lengths = [5, 2.5, 0, 0].map((most, i) => {
    if (i === 0) setSpeed(velocity, 5, Math.atan2(-4, 3));
    clampLength(velocity, most + (i === 0 ? 1 : 0));
    return [velocity.x + 0, velocity.y + 0];
  });
  expect(lengths).toEqual([
    [3, -4],
    [1.5, -2],
    [0, 0],
    [0, 0],
  ]);
});
