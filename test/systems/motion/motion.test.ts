import {
  Acceleration,
  attachTo,
  burst,
  createWorld,
  definePrefab,
  Drag,
  Emitter,
  Fading,
  Fillable,
  Lifetime,
  LocalTransform,
  motionPlugin,
  Opacity,
  particlePlugin,
  Position,
  Recoloring,
  Resizing,
  Rotation,
  Scale,
  Spin,
  transformPlugin,
  Velocity,
} from 'able-ecs';
import { expect, test } from 'vitest';
import { run, worldWith } from '../../support/stage.ts';

test('gravity follows the sum of its steps, also when the plugin is called twice', () => {
  const world = worldWith(motionPlugin, motionPlugin);
  const ball = world.spawn(Velocity({ x: 8 }), Acceleration({ y: 16 }));
  run(world, 4, 0.25);
  expect(world.get(ball, Position)).toEqual({ x: 8, y: 16 * 0.25 * 0.25 * (1 + 2 + 3 + 4) });
});

test('drag decays exponentially, and never reverses', () => {
  const world = worldWith(motionPlugin);
  const ball = world.spawn(Velocity({ x: 100 }), Drag({ rate: 2 }));
  run(world, 60);
  expect(world.get(ball, Velocity).x).toBeCloseTo(100 * Math.exp(-2), 1);
  run(world, 9, 100);
  expect(world.get(ball, Velocity).x).toBe(0);
});

test('spin keeps its angle within half a turn', () => {
  const world = worldWith(motionPlugin);
  const top = world.spawn(Spin({ speed: 7 }));
  run(world, 60);
  expect(world.get(top, Rotation).angle).toBeCloseTo(7 - 2 * Math.PI, 4);
});

test('transforms pass down a hierarchy in one step, whatever the order of ids', () => {
  const world = worldWith(transformPlugin);
  const hand = world.spawn(LocalTransform({ x: 1, scaleX: 3 }));
  const arm = world.spawn(LocalTransform({ x: 10, angle: Math.PI / 2 }));
  world.setParent(hand, arm);
  world.setParent(arm, world.spawn(Position({ x: 100 }), Rotation({ angle: Math.PI / 2 }), Scale({ x: 2, y: 2 })));
  run(world, 1);
  expect(world.get(hand, Position).x).toBeCloseTo(98);
  expect(world.get(hand, Position).y).toBeCloseTo(20);
  expect(world.get(hand, Rotation).angle).toBeCloseTo(Math.PI);
  expect(world.get(hand, Scale)).toEqual({ x: 6, y: 2 });
});

test('attachTo places at once, mirrors with its parent, and changes nothing when refused', () => {
  const world = worldWith(transformPlugin);
  const parent = world.spawn(Position({ x: 50 }), Scale({ x: -1 }));
  const child = world.spawn();
  expect(() => attachTo(world, child, parent, { x: NaN })).toThrow('LocalTransform.x');
  expect(world.parent(child)).toBe(null);
  attachTo(world, child, parent, { x: 10, angle: 0.5 });
  expect([world.get(child, Position).x, world.get(child, Rotation).angle]).toEqual([40, -0.5]);
});

const Spark = definePrefab(
  'Spark',
  [Velocity, Lifetime, Fillable, Fading, Resizing({ from: 4, to: 2 }), Recoloring({ from: 0xff0000, to: 0x0000c8 })],
  { pool: 50 },
);
const sparks = (world) => particlePlugin(world, [Spark]);

test('an emitter keeps its rate, fan and speeds', () => {
  const world = worldWith(sparks);
  world.spawn(Emitter({ particle: 'Spark', rate: 90, spread: 1, speed: 40, variation: 0.25 }), Rotation({ angle: 1 }));
  run(world, 30);
  expect(world.query(Spark).count).toBe(45);
  for (const id of world.query(Spark)) {
    const { x, y } = world.get(id, Velocity);
    expect(Math.abs(Math.atan2(y, x) - 1)).toBeLessThanOrEqual(0.5);
    expect(Math.abs(Math.hypot(x, y) - 35)).toBeLessThanOrEqual(5);
  }
});

test('a burst stops at the pool, changes with age and goes on time', () => {
  const world = worldWith(sparks);
  burst(world, Spark, { x: 0, y: 0, count: 1e9, variation: 0 });
  expect(world.count).toBe(50);
  run(world, 15);
  const id = world.query(Spark).first;
  expect(world.get(id, Opacity).alpha).toBeCloseTo(0.75);
  expect(world.get(id, Scale).y).toBeCloseTo(3.5);
  expect(world.get(id, Fillable).color).toBe((191 << 16) | 50);
  run(world, 44);
  expect(world.count).toBe(50);
  run(world, 1);
  expect(world.count).toBe(0);
});

test('particles are the same on both kernel engines', () => {
  const [simd, portable] = ['simd', 'portable'].map((kernels) => {
    const world = createWorld({ kernels, seed: 3 });
    sparks(world);
    world.spawn(Emitter({ particle: 'Spark', rate: 70, radius: 9 }), Spin({ speed: 1 }));
    run(world, 100);
    return world.hash();
  });
  expect(simd).toBe(portable);
});

test('particles that cannot work are refused', () => {
  const world = worldWith();
  expect(() => particlePlugin(world, [definePrefab('Dust', [Velocity, Lifetime])])).toThrow('a prefab with a pool');
  expect(() => burst(world, Spark, { x: 0, y: 0, count: 1 })).toThrow('particlePlugin');
  expect(() => burst(world, Spark, { x: NaN, y: 0, count: 1 })).toThrow('finite');
});
