import { expect, test } from 'vitest';
import { changeOf, SCENE, timingOf } from '../../../tools/bench/analysis.ts';
import { growthOf, unsizedOf, warningsOf } from '../../../tools/bench/checks.ts';
import { quantile, trimmedMean } from '../../../tools/bench/statistics.ts';

/** A round of 40 slices of 7 steps, from each version's nanoseconds at a step. */
function round(...versions) {
  const recordings = versions.map((timeAt) => {
    const times = Float64Array.from({ length: 280 }, (_, step) => timeAt(step));
    return { scene: 's', entities: 1, systems: [{ name: 'a', phase: 'update', matched: 1, times }] };
  });
  return { sliceSteps: 7, recordings };
}

const scaled = (ratios, time = 50_000) =>
  ratios.map((ratio) =>
    round(
      () => time * ratio,
      () => time,
    ),
  );

test('three values get the textbook t interval', () => {
  const margin = (4.303 * 2) / Math.sqrt(3);
  expect(trimmedMean([8, 10, 12])).toEqual({
    value: 10,
    low: expect.closeTo(10 - margin),
    high: expect.closeTo(10 + margin),
  });
  expect(quantile([40, 10, 20, 30], 0.5)).toBe(25);
});

test.each([
  ['slower', [1.29, 1.3, 1.31]],
  ['faster', [0.5, 0.51, 0.49]],
  ['ok', [1.09, 1.1, 1.11]],
  ['unclear', [1, 1.3, 1.6]],
  ['ok', [1, 1.01, 0.99, 1, 3]],
])('the verdict is %s for rounds with the ratios %j', (verdict, ratios) => {
  expect(changeOf(scaled(ratios), 'a', 15).verdict).toBe(verdict);
});

test('a difference that the clock cannot vouch for is no slowdown', () => {
  expect(changeOf(scaled([1.5, 1.5, 1.5], 80), 'a', 15).verdict).toBe('ok');
});

test('interruptions are no slowdown, but slower periodic work is', () => {
  const thrice = (one) => [one, one, one];
  const interrupted = round(
    (step) => (step % 30 === 4 ? 4e6 : 5e4),
    () => 5e4,
  );
  expect(changeOf(thrice(interrupted), 'a', 15)).toMatchObject({ verdict: 'ok', percent: 0 });
  const periodic = (cost) => (step) => (step % 30 === 4 ? cost : 10);
  expect(changeOf(thrice(round(periodic(2e6), periodic(1e6))), 'a', 15)).toMatchObject({
    verdict: 'slower',
    percent: 100,
  });
});

test('a stall that both versions share hides no slowdown', () => {
  const stalling = (cost) => (step) => (step === 4 ? 9e6 : cost);
  const stalled = round(stalling(2600), stalling(2000));
  expect(changeOf([stalled, stalled, stalled], 'a', 15)).toMatchObject({ verdict: 'slower', percent: 30 });
});

test('steps that a system sat out do not count towards its time', () => {
  const rounds = [round((step) => (step % 2 ? 900 : NaN))];
  expect(timingOf(rounds, SCENE, 'a')).toEqual({ medianNs: 900, p99Ns: 900, intervalNs: null, samples: 140 });
  expect(timingOf([round(() => NaN)], SCENE, 'a')).toBeNull();
});

test('an unclear verdict is said to be one', () => {
  const change = changeOf(scaled([1, 1.3, 1.6]), 'a', 15);
  expect(warningsOf([{ name: 'a', size: null, change }])).toEqual([
    expect.stringContaining('Too noisy to tell whether a'),
  ]);
});

test('growth is the power of the size', () => {
  const systems = [10, 100, 1000].map((size) => ({ name: 'pairs', size, time: { medianNs: 3 * size * size } }));
  expect(growthOf(systems)).toEqual([{ name: 'pairs', exponent: 2 }]);
});

test('sizes that change no count of entities get a warning', () => {
  const warnings = (...counts) => unsizedOf(counts.map((entities) => ({ entities })) as never).length;
  expect([warnings(5), warnings(5, 5), warnings(5, 5, 50)]).toEqual([0, 1, 0]);
});
