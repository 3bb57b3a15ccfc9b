import { describe, expect, onTestFinished, test } from 'vitest';
import {
  ArcadeBody,
  arcadePlugin,
  Collider,
  contacts,
  createWorld,
  Hexagon,
  loadWorld,
  Polygon,
  Position,
} from 'able-ecs';
import { Rectangle, Rotation, saveWorld, Scale, Solid, spatialQuery, Velocity } from 'able-ecs';
import { dice, seeds } from './dice.ts';

function hills(options = {}) {
  const world = createWorld({ capacity: 100, kernels: 'portable' });
  onTestFinished(() => world.destroy());
  arcadePlugin(world, { gravity: 900, slopes: true, ...options });
  return world;
}

const HERO = Collider({ width: 8, height: 12 });
const SHAPES = [
  { width: 8, height: 12, radius: 0 },
  { width: 10, height: 10, radius: 5 },
  { width: 8, height: 14, radius: 3 },
];

function run(world, steps, each = () => {}) {
  for (let i = 0; i < steps; i++) {
    each();
    world.step(1 / 60);
  }
}

/** The least y of the centre of a rounded box at x that keeps it above a line of points, by trying each bit of it. */
function restingY(line, x, { width, height, radius }) {
  const groundAt = (at) => {
    const i = line.findIndex(([right]) => right >= at);
    return line[i][1] + ((line[i - 1][1] - line[i][1]) * (line[i][0] - at)) / (line[i][0] - line[i - 1][0]);
  };
  const samples = Array.from({ length: 101 }, (_, i) => (i / 100 - 0.5) * width);
  const offsets = [...samples, ...line.map(([at]) => at - x).filter((offset) => Math.abs(offset) < width / 2)];
  const soleAt = (offset) =>
    height / 2 - radius + Math.sqrt(Math.max(radius ** 2 - Math.max(Math.abs(offset) - width / 2 + radius, 0) ** 2, 0));
  return Math.min(...offsets.map((offset) => groundAt(x + offset) - soleAt(offset)));
}

test.each(seeds(24))('a walker keeps to random hills at its own pace, and stands still on them (seed %i)', (seed) => {
  const { between, pick, inAnyOrder, stepLength } = dice(seed);
  const [world, dt, shape, origin] = [hills(), stepLength(), SHAPES[seed % 3], pick([0, 0, 5000.3])];
  const line = [
    [origin - 40, 0],
    [origin + 20, 0],
  ];
  while (line.at(-1)[0] < origin + 400) {
    const [[x, y], length] = [line.at(-1), pick([16, between(3, 60)])];
    line.push([x + length, y + length * pick([0, 1, -1, between(-1.15, 1.15)])]);
  }
  const oneWay = Solid({ oneWay: seed % 4 === 3 });
  const polygon = (part) =>
    world.spawn(oneWay, Polygon({ points: [...part.flat(), part.at(-1)[0], 900, part[0][0], 900] }));
  if (seed % 2 === 0) polygon(line);
  else inAnyOrder(line.slice(1), (end, i) => polygon([line[i], end]));
  const hero = world.spawn(ArcadeBody, Collider(shape), Position({ x: origin, y: -shape.height / 2 }));
  world.step(dt);

  const walk = (speed) => {
    const before = world.get(hero, Position).x;
    world.set(hero, Velocity, { x: speed });
    world.step(dt);
    const [{ x, y }, body] = [world.get(hero, Position), world.get(hero, ArcadeBody)];
    const errors = [x - before - speed * dt, y - restingY(line, x, shape)].map(Math.abs);
    if (body.grounded && !body.onLeftWall && !body.onRightWall && errors[0] < 0.01 && errors[1] < 0.03) return x;
    throw new Error(`Off by ${errors.join()} at ${x}, ${y}: ${JSON.stringify(body)}`);
  };
  const speed = between(60, 400);
  while (walk(speed) < origin + 350);
  while (walk(-speed) > origin + 200);
  const halt = world.get(hero, Position);
  for (let i = 0; i < 30; i++) walk(0);
  expect(world.get(hero, Position).x).toBeCloseTo(halt.x, 3);
  while (walk(-speed) > origin);
});

test.each(seeds(24))('nothing leaves a concave room, or gains speed in it (seed %i)', (seed) => {
  const { between, pick, stepLength } = dice(seed);
  const [world, dt] = [hills({ gravity: 0 }), stepLength()];
  const corners = Array.from({ length: 14 }, (_, i) => [between(40, 120), (i / 14) * 2 * Math.PI]);
  const inner = corners.map(([far, angle]) => [far * Math.cos(angle), far * Math.sin(angle)]);
  const outer = inner.map(([x, y]) => [x * 1.02, y * 1.02]);
  world.spawn(Solid, Polygon({ points: [...inner, inner[0], outer[0], ...outer.toReversed()].flat() }));
  const isInside = ({ x, y }) =>
    outer.filter(([ax, ay], i) => {
      const [bx, by] = outer[(i + 1) % 14];
      return ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax);
    }).length %
      2 ===
    1;
  const pace = pick([200, 3000, 50_000]);
  const balls = [...SHAPES, {}].map((shape) => {
    const angle = between(0, 7);
    const velocity = Velocity({ x: pace * Math.cos(angle), y: pace * Math.sin(angle) });
    return world.spawn(ArcadeBody({ bounce: pick([0, 1, 1]) }), Collider(shape), velocity);
  });
  for (let step = 0; step < 100; step++) {
    world.step(dt);
    expect(balls.map((ball) => isInside(world.get(ball, Position)))).not.toContain(false);
  }
  for (const ball of balls) expect(Math.hypot(...Object.values(world.get(ball, Velocity))) / pace).toBeLessThan(1.001);
});

describe.each(SHAPES)('a body of %o', (shape) => {
  /** Flat ground at y = 0, and from x = 0 a slope that rises to the right. */
  function ramp(degrees, options) {
    const world = hills(options);
    const rise = Math.tan((degrees * Math.PI) / 180);
    world.spawn(Solid, Collider({ width: 9000, height: 20 }), Position({ y: 10 }));
    world.spawn(Solid, Polygon({ points: [0, 0, 300, -300 * rise, 300, 0] }));
    return {
      world,
      drop: (x) => world.spawn(ArcadeBody, Collider(shape), Position({ x, y: -Math.max(x + 6, 0) * rise - 12 })),
    };
  }

  test.each([[30], [45], [60, { maxSlope: Math.PI / 3 }]])(
    'rests where it lands on %i degrees, and reads the normal',
    (degrees, options) => {
      const { world, drop } = ramp(degrees, options);
      const body = drop(50);
      run(world, 90);
      const angle = (degrees * Math.PI) / 180;
      expect(world.get(body, Position).x).toBeCloseTo(50, 2);
      expect(world.get(body, ArcadeBody)).toMatchObject({
        grounded: true,
        groundNormalX: expect.closeTo(-Math.sin(angle)),
        groundNormalY: expect.closeTo(-Math.cos(angle)),
      });
      world.set(body, Velocity, { y: -200 });
      run(world, 1);
      expect(world.get(body, ArcadeBody)).toMatchObject({ grounded: false, groundNormalX: 0, groundNormalY: 0 });
    },
  );

  test.each([[55], [80], [30, { maxSlope: 0.4 }]])(
    'slides off %i degrees, however it pushes, and waits at the foot',
    (degrees, options) => {
      const { world, drop } = ramp(degrees, options);
      const [slider, walker] = [drop(20), drop(-30)];
      const push = () => [slider, walker].forEach((body) => world.set(body, Velocity, { x: 200 }));
      run(world, 240, push);
      run(world, 20, () => {
        for (const body of [slider, walker]) {
          expect(world.get(body, Position).y).toBeCloseTo(-shape.height / 2, 2);
          expect(world.get(body, ArcadeBody)).toMatchObject({ grounded: true, onRightWall: true });
        }
        push();
      });
    },
  );

  test('steps over the lip between shapes that do not quite meet, but not up a stair', () => {
    const world = hills();
    [0, -0.4, 0.3, -1.2, -0.5, -6].forEach((top, i) =>
      world.spawn(
        Solid({ oneWay: i === 3 }),
        Polygon({ points: [0, top, 30, top + 0.1, 30, 9, 0, 9] }),
        Position({ x: i * 30 }),
      ),
    );
    const body = world.spawn(
      ArcadeBody,
      Collider(shape),
      Position({ x: 10, y: -shape.height / 2 }),
      Velocity({ x: 120 }),
    );
    run(world, 60);
    expect(world.get(body, Position).x).toBeCloseTo(130, 1);
    run(world, 60);
    expect(world.get(body, Position).x).toBeCloseTo(150 - shape.width / 2, 1);
  });

  test('jumps up through a one-way slope, stands on it, and drops through', () => {
    const world = hills();
    world.spawn(Solid({ oneWay: true }), Polygon({ points: [-40, 20, 40, -20, 40, 20] }));
    const body = world.spawn(ArcadeBody, Collider(shape), Position({ y: 40 }), Velocity({ y: -350 }));
    run(world, 80);
    expect(world.get(body, Position).y).toBeCloseTo(
      restingY(
        [
          [-40, 20],
          [40, -20],
        ],
        0,
        shape,
      ),
      1,
    );
    world.set(body, ArcadeBody, { dropThrough: true });
    run(world, 1);
    world.set(body, ArcadeBody, { dropThrough: false });
    run(world, 40);
    expect(world.get(body, Position).y).toBeGreaterThan(60);
  });

  test('comes out of a polygon by the nearest side, and stands in a steep notch', () => {
    const world = hills();
    world.spawn(Solid, Polygon({ points: [-200, 0, 80, 0, 100, 60, 120, 0, 200, 0, 200, 200, -200, 200] }));
    const [buried, wedged] = [
      [0, 30],
      [95, -20],
    ].map(([x, y]) => world.spawn(ArcadeBody, Collider(shape), Position({ x, y })));
    run(world, 90);
    expect(world.get(buried, Position)).toEqual({ x: 0, y: expect.closeTo(-shape.height / 2) });
    expect([world.get(wedged, Position).x, world.get(wedged, ArcadeBody).grounded]).toEqual([
      expect.closeTo(100),
      true,
    ]);
  });
});

test('a moving slope carries its rider, also after a load', () => {
  const [world, later] = [hills(), hills()];
  const raft = world.spawn(Solid, Polygon({ points: [100, 20, 180, -20, 180, 20] }), Velocity);
  const rider = world.spawn(ArcadeBody, HERO, Position({ x: 140, y: -10 }));
  run(world, 20);
  world.set(raft, Velocity, { x: -90, y: 150 });
  run(world, 30);
  loadWorld(later, saveWorld(world));
  for (const one of [world, later]) run(one, 30);
  expect(world.get(rider, Position)).toEqual({ x: expect.closeTo(50, 1), y: expect.closeTo(142, 1) });
  expect(later.hash()).toBe(world.hash());
});

test('rays and areas find polygons, hexagons and turned boxes as they are drawn', () => {
  const world = hills();
  const wedge = Polygon({ points: [0, 0, 40, -40, 40, 0] });
  world.spawn(Solid, wedge);
  world.spawn(Solid, wedge, Position({ x: 200 }), Scale({ x: -1 }));
  world.spawn(Solid, Rectangle({ width: 100, height: 2 }), Position({ x: 300 }), Rotation({ angle: Math.PI / 4 }));
  world.spawn(Solid, Hexagon({ side: 10 }), Position({ x: 400 }));
  const space = spatialQuery(world, Solid);
  const down = (x) => Object.values(space.ray(x, -100, x, 100)).slice(2);
  const hit = (y, normalX, normalY) => [y, y + 100, normalX, normalY].map((value) => expect.closeTo(value, 3));
  expect(down(10)).toEqual(hit(-10, -Math.SQRT1_2, -Math.SQRT1_2));
  expect(down(170)).toEqual(hit(-30, Math.SQRT1_2, -Math.SQRT1_2));
  expect(down(310)).toEqual(hit(10 - Math.SQRT2, Math.SQRT1_2, -Math.SQRT1_2));
  expect(down(400)).toEqual(hit(-5 * Math.sqrt(3), 0, -1));
  expect(space.ray(30, -5, 0, -100).distance).toBe(0);
  expect(
    [
      [10, -30, 14],
      [10, -30, 15],
      [30, -5, 0],
    ].map((circle) => space.inCircle(...circle).count),
  ).toEqual([0, 1, 1]);
});

test('a bullet meets a polygon at its edge, and not at the box around it', () => {
  const world = hills();
  world.spawn(Collider, Polygon({ points: [0, 0, 100, -100, 100, 0] }));
  world.spawn(Collider({ radius: 2 }), Position({ x: 10, y: -80 }));
  world.spawn(Collider, Position({ x: -50, y: -50 }), Velocity({ x: 12_000 }));
  run(world, 1);
  expect([...contacts(world, Collider, Polygon)]).toMatchObject([
    { time: expect.closeTo(0.5), normalX: expect.closeTo(-Math.SQRT1_2) },
  ]);
});

test('bad options are refused', () => {
  for (const options of [{ slopes: 1 }, { maxSlope: 50 }, { maxSlope: NaN }, { slopes: false, maxSlope: 1 }]) {
    expect(() => hills(options)).toThrow(/slopes|maxSlope/);
  }
});
