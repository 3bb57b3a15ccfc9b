import type { SceneFile } from '../runner/find-scene.ts';
import { SceneProcess } from '../runner/scene-process.ts';
import type timeJob from './jobs/time.ts';
import type { Recording } from './jobs/time.ts';
import { keepOnSameCore } from './same-core.ts';
import { COMPILER_FLAGS, type Trial } from './trial.ts';

/** What one fresh process for each version recorded. Each ran the same steps, in slices, by turns. */
export interface Round {
  readonly sliceSteps: number;
  /** The scene's, then that of what it is compared against. */
  readonly recordings: readonly Recording[];
}

type Timer = SceneProcess<typeof timeJob>;

const WARM_UP = { milliseconds: 300, leastSteps: 6, mostSteps: 4000 };
/** Short enough that both versions meet the same conditions, and that most slices are not interrupted. */
const SLICE = {
  milliseconds: 2.5,
  /** Primes, so that work which comes every so many steps falls on every part of a slice. */
  steps: [2, 3, 7, 11, 17, 23, 37, 53, 71, 97],
};
const SLICES = { least: 6, most: 50, milliseconds: 600 };

/** Returns the milliseconds of a step in the slowest version. */
async function warmUp(timers: readonly Timer[]): Promise<number> {
  let [done, spent, stepMs] = [0, 0, Infinity];
  while (done < WARM_UP.leastSteps || (done < WARM_UP.mostSteps && spent < WARM_UP.milliseconds)) {
    const steps = Math.min(Math.ceil((done + 1) / 2), WARM_UP.mostSteps - done);
    const elapsed = Math.max(...(await Promise.all(timers.map((timer) => timer.call('advance', steps)))));
    done += steps;
    spent += elapsed;
    stepMs = Math.min(stepMs, elapsed / steps);
  }
  return stepMs;
}

/** Times every version once. `index` counts the rounds. */
export async function timeRound(scenes: readonly SceneFile[], trial: Trial, index: number): Promise<Round> {
  const options = { ...trial.process, job: 'tools/bench/jobs/time', flags: COMPILER_FLAGS, logLimit: 0 };
  const timers = scenes.map((scene): Timer => new SceneProcess(scene, options));
  try {
    await Promise.all(timers.map((timer) => timer.call('start', trial.world)));
    const stepMs = await warmUp(timers);
    keepOnSameCore(timers.map(({ pid }) => pid));
    const sliceSteps = SLICE.steps.findLast((steps) => steps * stepMs <= SLICE.milliseconds) ?? 1;
    await Promise.all(timers.map((timer) => timer.call('clear')));

    const deadline = performance.now() + SLICES.milliseconds;
    for (let slice = 0; slice < SLICES.most && (slice < SLICES.least || performance.now() < deadline); slice++) {
      // Neither version always goes first.
      const order = (slice + index) % 2 === 0 ? timers : timers.toReversed();
      for (const timer of order) await timer.call('advance', sliceSteps);
    }
    return { sliceSteps, recordings: await Promise.all(timers.map((timer) => timer.call('finish'))) };
  } finally {
    await Promise.all(timers.map((timer) => timer.close()));
  }
}
