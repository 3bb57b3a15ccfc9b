import { Position, Rotation, Spin, Velocity } from 'able-ecs';
import { join, Joint, RigidBody } from 'able-ecs/rigid';
import { expect, test } from 'vitest';
import { near, yard } from './yard.ts';

function rig(options, { gravity = 900, angle = 0, body = {} } = {}) {
  const all = yard({ gravity });
  const hook = all.crate(0, -1000, RigidBody({ kind: 'fixed' }), Rotation({ angle }));
  const load = all.crate(100, -1000, RigidBody(body), Rotation({ angle: -angle }));
  const joint = join(all.world, hook, load, options);
  return { ...all, hook, load, joint, angle: () => all.world.get(load, Rotation).angle };
}

test('a pin keeps its distance as it swings', () => {
  const { run, at, load } = rig({ kind: 'pin', x: 0, y: -1000 }, { angle: 0.4 });
  let lowest = -1000;
  run(90, () => {
    expect(Math.hypot(at(load).x, at(load).y + 1000)).toEqual(near(100, 1));
    lowest = Math.max(lowest, at(load).y);
  });
  expect(lowest).toEqual(near(-900, 1));
});

test('its limits count from how the two stood', () => {
  const { run, angle } = rig({ kind: 'pin', x: 0, y: -1000, min: -0.2, max: 0.5 }, { angle: 1 });
  run(90);
  expect(angle()).toEqual(near(-0.5, 0.02));
});

test('a motor reaches its speed within its force, brakes, and lets go', () => {
  const inertia = 50 ** 2 / 6;
  const { world, run, load, joint } = rig({ kind: 'pin', motorSpeed: 3, motorForce: inertia * 2 });
  const spinAfter = (steps, values = {}) => (world.set(joint, Joint, values), run(steps), world.get(load, Spin).speed);
  expect([spinAfter(30), spinAfter(120)]).toEqual([near(1, 0.05), near(3, 0.01)]);
  expect(spinAfter(30, { motorSpeed: 0 })).toEqual(near(2, 0.05));
  expect(spinAfter(30, { motorForce: 0 })).toEqual(near(2, 0.05));
  expect(spinAfter(2, { motorSpeed: -9 })).toEqual(near(-9, 0.05));
});

test('a slider runs along its axis, up to its limit', () => {
  const { world, run, at, load, joint, angle } = rig({ kind: 'slider', axis: 0.5, min: -30, max: 80 }, { angle: 0.25 });
  run(90);
  const along = (way) => ({ x: near(100 + way * Math.cos(0.75)), y: near(-1000 + way * Math.sin(0.75)) });
  expect([at(load), angle()]).toEqual([along(80), near(-0.25, 0.01)]);
  world.set(joint, Joint, { motorSpeed: -60 });
  run(60);
  expect(at(load)).toEqual(along(20));
});

test('a weld holds them as they stood', () => {
  const { run, at, load, angle } = rig({ kind: 'weld' }, { angle: 0.7 });
  run(60);
  expect([at(load), angle()]).toEqual([{ x: near(100), y: near(-1000) }, near(-0.7, 0.01)]);
});

test('a rope is slack until it is taut, and can be paid out', () => {
  const { world, run, at, load, joint } = rig({ kind: 'rope', length: 200 }, { body: { damping: 3 } });
  run(10);
  expect(at(load).x).toEqual(near(100, 0.01));
  run(400);
  expect(at(load).y).toEqual(near(-800, 1));
  world.set(joint, Joint, { length: 300 });
  run(200);
  expect(at(load).y).toEqual(near(-700, 1));
});

test('a spring stretches by the weight over its stiffness', () => {
  const { run, at, load } = rig({ kind: 'spring', stiffness: 30 }, { body: { damping: 3 } });
  run(500);
  expect(at(load).y).toEqual(near(-1000 + 100 + 900 / 30, 1));
});

test.each(['hook', 'load'])('a joint goes with its %s, and holds no heir to that id', (end) => {
  const all = rig({ kind: 'weld' });
  all.run(200);
  all.world.despawn(all[end]);
  expect(all.world.isAlive(all.joint)).toBe(false);
  const heir = all.crate(500, -1000);
  all.run(30);
  for (const body of end === 'hook' ? [heir, all.load] : [heir]) expect(all.at(body).y).toEqual(near(-887, 2));
});

test('a joint rests while it or an end is disabled', () => {
  const { world, run, at, hook, load, joint } = rig({ kind: 'weld' });
  for (const entity of [joint, hook]) {
    run(200);
    world.disable(entity);
    run(30);
    expect(at(load).y).toEqual(near(-887, 2));
    world.enable(entity);
    world.set(load, Position, { y: -1000 });
    world.set(load, Velocity, { y: 0 });
  }
  run(30);
  expect(at(load).y).toEqual(near(-1000));
});

test('join refuses what cannot be joined, and spawns nothing', () => {
  const { world, hook, load } = rig({});
  const hash = world.hash();
  for (const options of [{ kind: 'glue' }, { x: NaN }, { lenght: 3 }, { length: -1 }]) {
    expect(() => join(world, hook, load, options)).toThrow(/^Cannot/);
  }
  expect(() => join(world, hook, hook)).toThrow(/itself/);
  expect(world.hash()).toBe(hash);
});
