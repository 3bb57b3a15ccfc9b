import {
  createWorld,
  Modulated,
  Parameter,
  parameterPlugin,
  resetParameter,
  setParameter,
  Smoothed,
  undoHistory,
  Unsettled,
} from 'able-ecs';
import { afterEach, describe, expect, test } from 'vitest';

const worlds = [];
afterEach(() => worlds.splice(0).forEach((world) => world.destroy()));

describe.each(['simd', 'portable'])('on the %s engine', (kernels) => {
  function start(...ingredients) {
    const world = createWorld({ capacity: 64, kernels });
    worlds.push(world);
    parameterPlugin(world);
    const knob = world.spawn(...ingredients);
    const after = (dt, steps = 1) => {
      for (let step = 0; step < steps; step++) world.step(dt);
      return world.get(knob, Parameter).value;
    };
    return { world, knob, after, moving: world.query(Unsettled) };
  }

  test('undo takes back a glide that has long ended, and redo starts it again', () => {
    const { world, knob, after } = start(Parameter({ max: 8 }), Smoothed({ halfLife: 1 }));
    const history = undoHistory(world);
    history.record('Raise', () => setParameter(world, knob, 8));
    expect(after(1)).toBeCloseTo(4, 3);
    history.record('Lower', () => setParameter(world, knob, 2));
    expect(after(1, 30)).toBe(2);
    history.undo();
    expect(after(1)).toBeCloseTo(6, 3);
    history.undo();
    expect(after(1)).toBe(0);
    history.redo();
    expect(after(1)).toBeCloseTo(4, 3);
  });

  test('a parameter starts at its default, keeps to its range and can be reset', () => {
    const { world, knob, after } = start(Parameter({ min: -2, max: 8, default: 3 }));
    expect(after(0, 0)).toBe(3);
    setParameter(world, knob, 100);
    expect([after(0, 0), after(1)]).toEqual([8, 8]);
    expect(() => setParameter(world, knob, NaN)).toThrow(/finite/);
    expect(() => setParameter(world, world.spawn(), 1)).toThrow(/Parameter/);
    resetParameter(world, knob);
    expect(after(1)).toBe(3);
  });

  test.each([1, 7, 1000])('smoothing halves the gap each half-life, in %i steps', (steps) => {
    const { after } = start(Parameter({ value: 0, target: 1 }), Smoothed({ halfLife: 0.5 }));
    expect(after(1 / steps, steps)).toBeCloseTo(0.75, 4);
  });

  test.each([
    [1, 0.1],
    [20_000, 0.5],
    [1, 0],
  ])('it arrives exactly at %d, and is then left alone', (target, halfLife) => {
    const { world, knob, after, moving } = start(Parameter({ max: Infinity }), Smoothed({ halfLife }));
    expect([after(1 / 60), moving.count]).toEqual([0, 0]);
    setParameter(world, knob, target);
    expect(moving.count).toBe(1);
    expect([after(1 / 60, 1000), moving.count]).toEqual([target, 0]);
    world.store(Parameter).target[world.id(knob)] = 0;
    expect(after(1)).toBe(target);
    world.enable(knob, Unsettled);
    expect(after(1e6)).toBe(0);
  });

  test.each([
    ['sine', [Math.SQRT1_2, 1, Math.SQRT1_2, 0, -Math.SQRT1_2, -1, -Math.SQRT1_2, 0]],
    ['triangle', [0.5, 1, 0.5, 0, -0.5, -1, -0.5, 0]],
    ['square', [1, 1, 1, -1, -1, -1, -1, 1]],
    ['saw', [0.25, 0.5, 0.75, -1, -0.75, -0.5, -0.25, 0]],
  ])('a %s wave swings round the target, within the range', (wave, shape) => {
    const { after } = start(Parameter({ max: 6.5, default: 5 }), Modulated({ wave, depth: 2, frequency: 2 }));
    for (const offset of shape) expect(after(1 / 16)).toBeCloseTo(Math.min(6.5, 5 + 2 * offset), 5);
  });

  test('a wave keeps its edges after smoothing, and loses them before', () => {
    const mix = (order) =>
      start(
        Parameter({ max: 20, value: 0, target: 8 }),
        Smoothed({ halfLife: 1 }),
        Modulated({ order, wave: 'square', depth: 2, frequency: 0.1 }),
      );
    expect(mix('afterSmoothing').after(1)).toBeCloseTo(8 / 2 + 2, 4);
    expect(mix('beforeSmoothing').after(1)).toBeCloseTo((8 + 2) / 2, 4);
  });

  test('modulation stirs a settled parameter, which comes back when it ends', () => {
    const { world, knob, after, moving } = start(Parameter({ default: 0.5 }));
    after(1);
    world.add(knob, Modulated({ depth: 0.25 }));
    expect(after(0.25)).toBeCloseTo(0.75, 5);
    world.remove(knob, Modulated);
    expect([after(0.25), moving.count]).toEqual([0.5, 0]);
  });

  test('a snapshot holds who is moving', () => {
    const { world, after } = start(Parameter({ value: 0, target: 1 }), Smoothed({ halfLife: 1 }));
    const snapshot = world.snapshot();
    after(100);
    world.restore(snapshot);
    expect(after(1)).toBeCloseTo(0.5, 5);
  });
});
