import {
  angleTo,
  clampLength,
  createWorld,
  defineResource,
  distance,
  f32,
  moveTowards,
  Position,
  setSpeed,
  Velocity,
} from 'able-ecs';
import { expect, test } from 'vitest';
import { garbageOf } from '../../support/garbage.ts';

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

test.for([true, false])('with eval %s, refs and resources keep their checks, and pointers are points', (allowed) => {
  const world = createWorld({ eval: allowed });
  const wind = world.resource(defineResource('Wind', { x: f32({ max: 10 }), y: f32() }));
  const place = world.ref(world.spawn(Position({ x: 3, y: 4 })), Position);
  world.input.point(3, 16);
  world.step(1);
  expect(distance(place, world.input.pointer())).toBe(12);
  expect([moveTowards(wind, place, 2.5), wind.x, wind.y]).toEqual([false, 1.5, 2]);
  expect(() => setSpeed(wind, 11, 0)).toThrow(/Wind\.x/);
  expect(() => setSpeed(place, NaN, 0)).toThrow(/Position\.x/);
  expect([wind.x, wind.y, place.x, place.y]).toEqual([1.5, 2, 3, 4]);
});

test('a point may work out its own x and y with the same functions', () => {
  const far = { x: 30, y: 40 };
  const target = {
    x: 6,
    get y() {
      return distance({ x: 0, y: 0 }, far) - 42;
    },
  };
  const point = { x: 0, y: 0 };
  expect([moveTowards(point, target, 5), point]).toEqual([false, { x: 3, y: 4 }]);
});

test('a mix of views, refs, input and objects makes no garbage', async () => {
  const bytes = Object.entries(await garbageOf(new URL('steady-vectors.ts', import.meta.url)));
  expect(bytes).toHaveLength(5);
  expect(bytes.filter(([, perEntity]) => !(perEntity < 1))).toEqual([]);
});
