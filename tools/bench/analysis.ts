import type { SystemSamples } from './jobs/time.ts';
import type { Change, Timing } from './report.ts';
import type { Round } from './round.ts';
import { quantile, sum, typicalRatio, weightedMedian } from './statistics.ts';

/** The places of the two versions in a round. */
export const SCENE = 0;
export const BASELINE = 1;

/** Nanoseconds a step. The clock cannot vouch for a smaller difference. */
const LEAST_DIFFERENCE = 100;

/** A system that is noisy, but at worst adds this many nanoseconds or this share of a step, needs no more rounds. */
const NEGLIGIBLE = { nanoseconds: 500, share: 0.005 };

const ran = (time: number): boolean => !Number.isNaN(time);

function samplesOf(round: Round, version: number, name: string): SystemSamples | undefined {
  return round.recordings[version]?.systems.find((system) => system.name === name);
}

/** The systems of one version, each once, in running order. */
export function systemsOf(rounds: readonly Round[], version: number): SystemSamples[] {
  const all = rounds.flatMap((round) => round.recordings[version]?.systems ?? []);
  return [...new Map(all.map((system) => [system.name, system])).values()];
}

/** A system's time over the steps in which it ran. Processes differ more than steps do, so each counts as one sample. */
export function timingOf(rounds: readonly Round[], version: number, name: string): Timing | null {
  const runs = rounds
    .map((round) => Array.from(samplesOf(round, version, name)?.times.filter(ran) ?? []))
    .filter((times) => times.length > 0);
  if (runs.length === 0) return null;
  const all = runs.flat();
  const { value, low, high } = typicalRatio(runs.map((times) => Math.max(1, quantile(times, 0.5))));
  return {
    medianNs: Math.round(value),
    p99Ns: Math.round(Math.max(value, quantile(all, 0.99))),
    intervalNs: runs.length > 1 ? [Math.round(low), Math.round(high)] : null,
    samples: all.length,
  };
}

/** The mean time a step of each slice. Its first steps are left out: the other process has just emptied the caches. */
function sliceMeans(round: Round, version: number, name: string): number[] {
  const times = samplesOf(round, version, name)?.times ?? new Float64Array();
  const cold = Math.min(2, Math.floor(round.sliceSteps / 3));
  return Array.from({ length: times.length / round.sliceSteps }, (_, slice) => {
    const steps = times.subarray(slice * round.sliceSteps + cold, (slice + 1) * round.sliceSteps);
    return steps.reduce((total, time) => total + (time || 0), 0) / steps.length;
  });
}

/**
 * The scene's time over the baseline's in one round. A slice weighs the lesser of its two times: work that comes
 * only now and then counts in full, and an interruption, which hits one side, does not.
 */
function roundRatio(round: Round, name: string): { ratio: number; baselineNs: number } | null {
  const now = sliceMeans(round, SCENE, name);
  const slices = sliceMeans(round, BASELINE, name)
    .map((before, slice) => ({ before, value: now[slice] / before, weight: Math.min(now[slice], before) }))
    .filter(({ weight }) => weight > 0);
  if (slices.length === 0) return null;
  // Compiling stalls both sides at the same step, and a few such slices must not outweigh the rest.
  const heaviest = quantile(
    slices.map(({ weight }) => weight),
    0.85,
  );
  for (const slice of slices) slice.weight = Math.min(slice.weight, heaviest);
  const baselineNs = weightedMedian(slices.map(({ before, weight }) => ({ value: before, weight })));
  return { ratio: weightedMedian(slices), baselineNs };
}

function negligibleNs([round]: readonly Round[]): number {
  const medians = systemsOf([round], BASELINE).map(({ name }) => quantile(sliceMeans(round, BASELINE, name), 0.5));
  return Math.max(NEGLIGIBLE.nanoseconds, NEGLIGIBLE.share * sum(medians));
}

/** How a system that both versions have has changed. `maxSlowdown` is in per cent. */
export function changeOf(rounds: readonly Round[], name: string, maxSlowdown: number): Change {
  const measured = rounds.map((round) => roundRatio(round, name)).filter((each) => each !== null);
  if (measured.length === 0) return { verdict: 'idle', percent: null, intervalPercent: null };

  const { value, low, high } = typicalRatio(measured.map(({ ratio }) => ratio));
  const baselineNs = quantile(
    measured.map((each) => each.baselineNs),
    0.5,
  );
  const limit = 1 + Math.max(maxSlowdown / 100, LEAST_DIFFERENCE / baselineNs);
  let verdict: Change['verdict'] = 'unclear';
  if (low > limit) verdict = 'slower';
  else if (high < 1 / limit) verdict = 'faster';
  else if (high <= limit || (high - 1) * baselineNs <= negligibleNs(rounds)) verdict = 'ok';

  const percent = (ratio: number): number => Math.round((ratio - 1) * 1000) / 10;
  const intervalPercent = measured.length > 1 ? ([percent(low), percent(high)] as const) : null;
  return { verdict, percent: percent(value), intervalPercent };
}
