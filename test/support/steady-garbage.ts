import { allocatedBy } from '../../bench/harness/garbage.ts';

/** Enough for V8 to optimise even code that only one run in a hundred reaches. */
const MOST_RUNS = 400_000;

/**
 * The bytes that one run of a job leaves once V8 has optimised it: the least over rounds of `times` runs. It stops at
 * the first round under `limit`, which by default is the size of the smallest object.
 */
export function steadyGarbage(job: (run: number) => void, times: number, limit = 16): number {
  const round = () => {
    for (let run = 0; run < times; run++) job(run);
  };
  let least = Infinity;
  for (let runs = 0; runs < MOST_RUNS && least >= limit; runs += times)
    least = Math.min(least, allocatedBy(round) / times);
  return least;
}
