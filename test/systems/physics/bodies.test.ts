import { describe, expect, test } from 'vitest';
import {
  ArcadeBody,
  arcadePlugin,
  Circle,
  Collider,
  collisions,
  createWorld,
  motionPlugin,
  Position,
  separations,
  Solid,
  Time,
  timePlugin,
  Velocity,
} from 'able-ecs';

function arena(gravity = 0, capacity = 500) {
  const world = createWorld({ capacity, kernels: 'portable' });
  arcadePlugin(world, { gravity });
  return {
    world,
    wall: (x, y, width, height, ...more) =>
      world.spawn(Solid, Position({ x, y }), Collider({ width, height }), ...more),
    box: (x, y, ...more) => world.spawn(ArcadeBody, Position({ x, y }), Collider({ width: 10, height: 10 }), ...more),
    run: (steps, each = () => {}) => {
      for (let i = 0; i < steps; i++) {
        world.step(1 / 60);
        each();
      }
    },
    at: (entity) => world.get(entity, Position),
    speed: (entity) => world.get(entity, Velocity),
    body: (entity) => world.get(entity, ArcadeBody),
  };
}

const SHAPES = [
  ['box', Collider({ width: 10, height: 10 })],
  ['circle', Circle({ radius: 5 })],
] as const;

test('a body is moved once, whichever plugins are added', () => {
  const { world, box, run, at } = arena();
  motionPlugin(world);
  arcadePlugin(world);
  const body = box(0, 0, Velocity({ x: 60 }));
  run(10);
  expect(at(body).x).toBeCloseTo(10, 4);
});

describe.each(SHAPES)('a %s', (_, shape) => {
  test.each([1200, 100_000])('at %i px/s bounces off a 2 px wall, from every distance', (pace) => {
    const { world, wall, run, at, speed } = arena();
    wall(0, 0, 2, 100_000);
    const starts = Array.from({ length: 200 }, (_, i) => 6 + (i / 200) * (pace / 60));
    const balls = starts.map((x, i) =>
      world.spawn(ArcadeBody({ bounce: 1 }), shape, Position({ x: -x, y: i * 20 }), Velocity({ x: pace })),
    );
    run(2);
    balls.forEach((ball, i) => {
      expect(speed(ball).x).toBe(-pace);
      expect(at(ball).x).toBeCloseTo(-6 - (pace / 30 - (starts[i] - 6)), 2);
    });
  });

  test.each([1200, 100_000, 1e7])('at %i px/s stays in a room with thin walls and posts, at full speed', (pace) => {
    const { world, wall, run, at, speed } = arena();
    for (const side of [-1, 1]) {
      for (let along = -40; along <= 40; along += 20) {
        wall(side * 50, along, 2, 20);
        wall(along, side * 50, 20, 2);
      }
    }
    wall(20, 20, 7, 7);
    world.spawn(Solid, Circle({ radius: 6 }), Position({ x: -20, y: 15 }));
    const ball = world.spawn(ArcadeBody({ bounce: 1 }), shape, Velocity({ x: pace * 0.6, y: pace * 0.8 }));
    let furthest = 0;
    run(300, () => (furthest = Math.max(furthest, Math.abs(at(ball).x), Math.abs(at(ball).y))));
    expect(furthest).toBeLessThan(44.01);
    expect(Math.hypot(speed(ball).x, speed(ball).y) / pace).toBeCloseTo(1, 3);
  });

  test.each([0, 0.3, 30_000.7])('slides over seams along a floor and down a wall at %d', (origin) => {
    const { world, wall, run, at, speed, body } = arena(900);
    for (let i = 0; i < 60; i++) {
      wall(origin + i * 16, origin + 13, 16, 16);
      wall(origin - 113, origin + i * 16, 16, 16);
    }
    const runner = world.spawn(ArcadeBody, shape, Position({ x: origin, y: origin }), Velocity({ x: 180 }));
    const slider = world.spawn(ArcadeBody, shape, Position({ x: origin - 100, y: origin }), Velocity({ x: -60 }));
    run(60, () => {
      expect(body(runner)).toMatchObject({ grounded: true, onRightWall: false });
      expect(body(slider)).toMatchObject({ grounded: false, onLeftWall: true });
      world.set(slider, Velocity, { x: -60 });
    });
    expect(speed(runner)).toEqual({ x: 180, y: 0 });
    expect(at(runner).x).toBeCloseTo(origin + 180, 1);
    expect(speed(slider).y).toBe(900);
  });
});

test('a box that meets a corner exactly does not enter it', () => {
  const { wall, box, run, at } = arena();
  wall(20, 20, 10, 10);
  const body = box(0, 0, Velocity({ x: 900, y: 900 }));
  run(1);
  expect(at(body)).toEqual({ x: expect.closeTo(15, 4), y: 10 });
});

test('bounces shrink by their factor and end, and friction stops a slide after v² / 2μg', () => {
  const { wall, box, run, at, speed, body } = arena(600);
  wall(0, 10, 10_000, 10);
  const ball = box(0, 0, ArcadeBody({ bounce: 0.5 }), Velocity({ y: 390 }));
  const sled = box(100, 0, ArcadeBody({ friction: 0.5 }), Velocity({ x: 300 }));
  run(1);
  expect(speed(ball).y).toBe(-200);
  run(300);
  expect([at(ball).y, speed(ball).y, body(ball).grounded]).toEqual([0, 0, true]);
  expect(Math.abs(at(sled).x - 250)).toBeLessThan(3);
  expect(speed(sled).x).toBe(0);
});

test('ceilings and walls set their flags, and falling has a limit', () => {
  const { wall, box, run, speed, body } = arena(600);
  wall(0, -12, 100, 10);
  wall(12, 0, 10, 100);
  const jumper = box(0, 0, ArcadeBody({ maxFallSpeed: 50 }), Velocity({ x: 300, y: -400 }));
  run(1);
  expect(body(jumper)).toMatchObject({ onCeiling: true, onRightWall: true, onLeftWall: false, grounded: false });
  run(30);
  expect(speed(jumper).y).toBe(50);
});

test('a one-way platform lets a body up, holds it, and lets it drop', () => {
  const { world, wall, box, run, at, body } = arena(900);
  const ledge = wall(0, -30, 100, 4, Solid({ oneWay: true }));
  const hero = box(0, 0, Velocity({ y: -330 }));
  run(90);
  expect([at(hero).y, body(hero).ground]).toEqual([-37, ledge]);
  world.set(hero, ArcadeBody, { dropThrough: true });
  run(1);
  world.set(hero, ArcadeBody, { dropThrough: false });
  run(30);
  expect(at(hero).y).toBeGreaterThan(0);
});

describe.each([false, true])('a platform with oneWay %s', (oneWay) => {
  test.each(['velocity', 'position'])('that moves by its %s carries a pile of riders', (way) => {
    const { world, wall, box, run, at, body } = arena(900);
    const top = box(0, -20, Solid);
    const rider = box(0, -10, Solid);
    const platform = wall(0, 0, 60, 10, Solid({ oneWay }), Velocity);
    run(3);
    for (const [x, y] of [
      [70, 0],
      [0, -213],
      [-50, 400],
      [33, -700],
    ]) {
      for (let i = 0; i < 100; i++) {
        if (way === 'velocity') world.set(platform, Velocity, { x, y });
        else world.set(platform, Position, { x: at(platform).x + x / 60, y: at(platform).y + y / 60 });
        run(1);
        expect(body(rider).grounded && body(top).grounded).toBe(true);
      }
      expect(at(rider).x - at(platform).x).toBeCloseTo(0, 1);
      expect(at(top).y - at(platform).y).toBeCloseTo(-20, 2);
    }
  });
});

test('a fast solid pushes a body along, but not through a wall', () => {
  const { wall, box, run, at } = arena();
  wall(-50, 0, 2, 100, Velocity({ x: 6000 }));
  wall(120, 0, 2, 100);
  const body = box(0, 0);
  run(1);
  expect(at(body).x).toBeCloseTo(56, 3);
  run(3);
  expect(at(body).x).toBeCloseTo(114, 3);
});

test('a body that starts inside a floor of boxes comes out at the top', () => {
  const { wall, box, run, at } = arena(900);
  for (const x of [-16, 0, 16]) wall(x, 8, 16, 16);
  const body = box(4, -2);
  run(1);
  expect(at(body)).toEqual({ x: 4, y: -5 });
});

test.each([{ width: 12, height: 16 }, { width: 4, height: 16 }, { radius: 8 }])(
  'a body of %o that is half buried in a floor of boxes comes out at the top, wherever the seams are',
  (size) => {
    const { world, wall, run, at } = arena(900);
    for (const x of [-24, -8, 8, 24]) wall(x, 8, 16, 16);
    const bodies = [0, 1, 3, 8].flatMap((x) =>
      [0, 5].map((y) => world.spawn(ArcadeBody, Collider(size), Position({ x, y }))),
    );
    run(5);
    for (const body of bodies) expect(at(body).y).toBeCloseTo(-8, 3);
  },
);

test('a press that shuts on a body does not send it through a thin floor', () => {
  const { world, wall, box, run, at } = arena(900);
  wall(0, 1, 1000, 2);
  const press = wall(0, -70, 200, 100, Velocity({ y: 120 }));
  const body = box(0, -5);
  run(10);
  world.set(press, Velocity, { y: 0 });
  run(5);
  expect(at(body).y).toBeLessThan(-4.99);
});

test('a body keeps its ground and its contacts while time stands still', () => {
  const { world, wall, box, run, body } = arena(900);
  timePlugin(world);
  const floor = wall(0, 10, 100, 10);
  const hero = box(0, 0);
  const [landings, leavings] = [collisions(world, ArcadeBody, Solid), separations(world, ArcadeBody, Solid)];
  run(2);
  for (const scale of [0, 1]) {
    world.resource(Time).scale = scale;
    run(2, () => {
      expect(body(hero)).toMatchObject({ grounded: true, ground: floor });
      expect([...landings, ...leavings]).toEqual([]);
    });
  }
});

test('layers that do not meet pass through each other', () => {
  const { wall, box, run, at } = arena();
  wall(20, 0, 2, 100, Collider({ layer: 2 }));
  const ghost = box(0, 0, Collider({ mask: ~2 }), Velocity({ x: 6000 }));
  run(1);
  expect(at(ghost).x).toBeCloseTo(100, 3);
});

test.each([600, 100_000])('bodies that meet at %i px/s obey the formulas of an elastic collision', (pace) => {
  const { box, run, at, speed } = arena();
  const light = box(0, 0, Solid, ArcadeBody({ bounce: 1 }), Velocity({ x: pace }));
  const heavy = box(15, 0, Solid, ArcadeBody({ mass: 3 }));
  run(1);
  expect([speed(light).x, speed(heavy).x]).toEqual([-pace / 2, pace / 2]);
  expect(at(heavy).x - at(light).x).toBeGreaterThan(9.99);
});

test('a crate is pushed as far as a wall, and a tower of crates stands still', () => {
  const { world, wall, box, run, at } = arena(900);
  wall(0, 10, 1000, 10);
  wall(60, 0, 10, 100);
  const hero = box(0, 0, Solid);
  const crate = box(20, 0, Solid);
  const tower = Array.from({ length: 12 }, (_, i) => box(-100, -14 * (11 - i), Solid));
  run(180, () => world.set(hero, Velocity, { x: 100 }));
  expect(at(crate).x).toBeCloseTo(50, 2);
  expect(at(hero).x).toBeCloseTo(40, 2);
  tower.forEach((one, i) => expect(at(one).y).toBeCloseTo(-10 * (11 - i), 2));
});

test.each([
  [0, 9.5],
  [900, 7.5],
])('a heap on one spot spreads out, and stays in its pen, with gravity %i', (gravity, leastGap) => {
  const { world, wall, run, at } = arena(gravity);
  for (const side of [-1, 1]) {
    wall(side * 70, 0, 2, 142);
    wall(0, side * 70, 142, 2);
  }
  const crowd = Array.from({ length: 100 }, () =>
    world.spawn(ArcadeBody, Solid, Circle({ radius: 5 }), Position({ x: 60 })),
  );
  run(gravity ? 100 : 300);
  const places = crowd.map(at);
  expect(Math.max(...places.flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)]))).toBeLessThan(64.01);
  const gaps = places.flatMap((a, i) => places.slice(0, i).map((b) => Math.hypot(a.x - b.x, a.y - b.y)));
  expect(Math.min(...gaps)).toBeGreaterThan(leastGap);
});
