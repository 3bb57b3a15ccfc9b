import {
  Caption,
  defineResource,
  events,
  Fillable,
  i32,
  motionPlugin,
  Position,
  Rotation,
  Time,
  timePlugin,
  Timer,
  timerPlugin,
  TimerRang,
  tween,
  TweenEnded,
  tweenPlugin,
  Velocity,
} from 'able-ecs';
import { expect, test } from 'vitest';
import { run, worldWith } from '../../support/stage.ts';

test('the time scale reaches every system, and is part of the hash', () => {
  const world = worldWith(motionPlugin, timePlugin, timePlugin);
  const ball = world.spawn(Velocity({ x: 8 }));
  const before = world.hash();
  world.resource(Time).scale = 0.5;
  expect(world.hash()).not.toBe(before);
  run(world, 4, 0.25);
  expect([world.get(ball, Position).x, world.resource(Time).elapsed]).toEqual([4, 0.5]);
});

function stepsWith(world, type, steps) {
  const found = [];
  for (let step = 1; step <= steps; step++) {
    run(world, 1);
    for (const _ of events(world, type)) found.push(step);
  }
  return found;
}

test('a timer rings on the exact step, as often as asked', () => {
  const world = worldWith(timerPlugin);
  const timer = world.spawn(Timer({ seconds: 0.5, repeat: 2 }));
  expect(stepsWith(world, TimerRang, 200)).toEqual([30, 60, 90]);
  expect(world.get(timer, Timer).finished).toBe(true);
});

test('a timer shorter than a step counts its rings, and a real-time one runs while time is frozen', () => {
  const world = worldWith(timerPlugin);
  world.resource(Time).scale = 0;
  world.spawn(Timer({ seconds: 0 }));
  const quick = world.spawn(Timer({ seconds: 0.1, repeat: -1, realTime: true, name: 'tick' }));
  world.step(0.35);
  expect([...events(world, TimerRang)]).toEqual([{ entity: quick, name: 'tick', times: 3 }]);
});

function tweened(to, options) {
  const world = worldWith(tweenPlugin);
  const box = world.spawn(Position, Fillable({ color: 0xff0000 }));
  const handle = tween(world, box, Position, to, options);
  const after = (seconds) => (world.step(seconds), world.get(box, Position));
  return { world, box, handle, after };
}

// The published equations of Robert Penner, in their "out" forms.
const OUT = {
  quad: (t) => 1 - (1 - t) ** 2,
  cubic: (t) => 1 - (1 - t) ** 3,
  quart: (t) => 1 - (1 - t) ** 4,
  sine: (t) => Math.sin((t * Math.PI) / 2),
  expo: (t) => 1 - 2 ** (-10 * t),
  circ: (t) => Math.sqrt(1 - (t - 1) ** 2),
  back: (t) => 1 + 2.70158 * (t - 1) ** 3 + 1.70158 * (t - 1) ** 2,
  elastic: (t) => 2 ** (-10 * t) * Math.sin(((t * 10 - 0.75) * 2 * Math.PI) / 3) + 1,
  bounce(t) {
    const [middle, low] =
      t < 1 / 2.75 ? [0, 0] : t < 2 / 2.75 ? [1.5, 0.75] : t < 2.5 / 2.75 ? [2.25, 0.9375] : [2.625, 0.984375];
    return 7.5625 * (t - middle / 2.75) ** 2 + low;
  },
};

test.each(Object.entries(OUT))('%s eases by its formula at either end and both', (curve, out) => {
  const formulas = {
    Out: out,
    In: (t) => 1 - out(1 - t),
    InOut: (t) => (t < 0.5 ? 1 - out(1 - 2 * t) : 1 + out(2 * t - 1)) / 2,
  };
  for (const [end, formula] of Object.entries(formulas)) {
    const { world, after } = tweened({ x: 1 }, { easing: curve + end });
    for (let i = 1; i < 15; i++) expect(after(1 / 15).x).toBeCloseTo(formula(i / 15), 5);
    expect(after(1 / 15).x).toBe(1);
    world.destroy();
  }
});

test('a tween waits, repeats and yoyos, and announces its end once', () => {
  const { world, box, after } = tweened({ x: 8, y: 4 }, { delay: 1, repeat: 1, yoyo: true, name: 'hop' });
  expect([0.5, 1, 0.5, 0.25, 1].map((seconds) => after(seconds).x)).toEqual([0, 4, 8, 6, 2]);
  expect(after(9)).toEqual({ x: 0, y: 0 });
  expect([...events(world, TweenEnded)]).toEqual([{ entity: box, name: 'hop' }]);
  expect(world.count).toBe(1);
});

test('a later tween takes over one field and leaves the other', () => {
  const { world, box, after } = tweened({ x: 8, y: 8 }, { seconds: 4 });
  after(1);
  tween(world, box, Position, { x: 0 });
  expect(after(0.5)).toEqual({ x: 1, y: 3 });
  expect(after(1.5)).toEqual({ x: 0, y: 6 });
  expect(after(1)).toEqual({ x: 0, y: 8 });
  expect(world.count).toBe(1);
});

test('a delayed tween starts from where the one before ended', () => {
  const { world, box, after } = tweened({ x: 8 });
  tween(world, box, Position, { x: 0 }, { delay: 1 });
  expect([0.75, 0.75].map((seconds) => after(seconds).x)).toEqual([6, 4]);
});

test('a tween ends with its handle or its target, and never touches the next owner of the id', () => {
  const { world, box, handle, after } = tweened({ x: 8, y: 8 });
  world.despawn(handle);
  expect(after(0.5)).toEqual({ x: 0, y: 0 });
  tween(world, box, Position, { x: 8 });
  world.despawn(box);
  const next = world.spawn(Position);
  world.step(0.5);
  expect([world.get(next, Position).x, world.count]).toEqual([0, 1]);
});

test('colours blend by channel, ranges hold, and resources round to their type', () => {
  const Score = defineResource('Score', { points: i32() });
  const { world, box, after } = tweened({ x: 1 });
  tween(world, box, Fillable, { color: '#0000c8' }, { seconds: 2 });
  tween(world, box, Fillable, { alpha: 0 }, { easing: 'backIn', seconds: 2 });
  tween(world, Score, { points: 9 }, { seconds: 2 });
  after(0.5);
  expect(world.get(box, Fillable)).toEqual({ color: (191 << 16) | 50, alpha: 1 });
  expect(world.resource(Score).points).toBe(2);
});

test('a bad tween is refused and changes nothing', () => {
  const { world, box } = tweened({ x: 1 });
  world.add(box, Caption);
  const before = world.hash();
  expect(() => tween(world, box, Position, { x: 1, z: 1 })).toThrow('no such field');
  expect(() => tween(world, box, Caption, { text: 'a' })).toThrow('number or colour');
  expect(() => tween(world, box, Position, { x: 1 }, { easing: 'wobble' })).toThrow('wobble');
  expect(() => tween(world, box, Position, { x: 1 }, { delay: -1 })).toThrow('delay');
  expect(() => tween(world, box, Rotation, { angle: 1 })).toThrow('Rotation');
  expect(world.hash()).toBe(before);
  expect(() => tween(worldWith(), box, Position, { x: 1 })).toThrow('tweenPlugin');
});
