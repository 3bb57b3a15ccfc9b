import { createWorld, sounds } from 'able-ecs';
import { expect, test } from 'vitest';
import { SAMPLE_RATE, synthesize } from '../../../../backends/dom/synthesize.ts';

function setUp() {
  const world = createWorld({ capacity: 8, kernels: 'portable' });
  return { world, sound: sounds(world) };
}

function cycles(samples: Float32Array, from: number, to: number) {
  const part = samples.subarray(from * SAMPLE_RATE, to * SAMPLE_RATE);
  return part.filter((level, i) => level > 0 && part[i - 1] <= 0).length;
}

test('a step records the loudest of each effect, and no sound changes the hash', () => {
  const { world, sound } = setUp();
  const before = world.hash();
  for (const volume of [0.2, 0.9, 0.5]) sound.play('hit', { volume, pan: -3 });
  sound.playMusic('theme', 0.5);
  world.step(1);
  sound.play('coin');
  expect(sound.played).toEqual([{ name: 'hit', volume: 0.9, pitch: 1, pan: -1 }]);
  world.step(1);
  expect(sound.played).toEqual([{ name: 'coin', volume: 1, pitch: 1, pan: 0 }]);
  world.step(1);
  expect([sound.played, sound.music, world.hash()]).toEqual([[], 'theme', before]);
});

test('silent steps play nothing, and a step plays at most 64 effects', () => {
  const { world, sound } = setUp();
  for (const silent of [true, false, false]) {
    sound.silent = silent;
    for (let i = 0; i < 100; i++) sound.play(`effect ${i}`);
    world.step(1);
    expect(sound.played).toHaveLength(silent ? 0 : 64);
  }
  expect(() => sound.play('hit', { pitch: NaN })).toThrow(/Cannot play hit/);
});

test.each(['sine', 'triangle', 'square', 'sawtooth'] as const)('%s notes have their pitch and length', (wave) => {
  const samples = synthesize('tune', { wave, notes: 'A4 C4 - . Bb5 .', duration: 1 });
  expect(samples).toHaveLength(6 * SAMPLE_RATE);
  const heard = [cycles(samples, 0, 1), cycles(samples, 1, 3) / 2, cycles(samples, 3, 4), cycles(samples, 4, 5)];
  [440, 261.63, 0, 932.33].forEach((hertz, i) => expect(Math.abs(heard[i] - hertz)).toBeLessThan(2));
});

test('a sweep is exponential', () => {
  const samples = synthesize('jump', { wave: 'sine', frequency: 200, sweep: 4, duration: 1 });
  expect(Math.abs(cycles(samples, 0, 1) - (200 * 3) / Math.log(4))).toBeLessThan(2);
});

test('noise keeps within its volume, and starts and ends without a click', () => {
  const samples = synthesize('boom', { wave: 'noise', volume: 0.5, delay: 0.1 });
  const peak = Math.max(...samples.map(Math.abs));
  expect(peak).toBeGreaterThan(0.3);
  expect(peak).toBeLessThanOrEqual(0.5);
  expect([samples[SAMPLE_RATE / 10], samples.at(-1)]).toEqual([0, 0]);
});

test.each([{ notes: 'H4' }, { duration: -1 }, { wave: 'saw' }, { pitch: 1 }, { notes: 'C4 C4', duration: 301 }])(
  '%j is refused by name',
  (tone) => expect(() => synthesize('beep', tone as never)).toThrow(/Cannot synthesize beep/),
);
