import type { SceneFile } from '../runner/find-scene.ts';
import { SceneProcess } from '../runner/scene-process.ts';
import type timeJob from './jobs/time.ts';
import type { Recording } from './jobs/time.ts';
import type { Trial } from './trial.ts';

/** What one fresh process for each version recorded. Each ran the same steps, in slices, by turns. */
export interface Round {
  readonly sliceSteps: number;
  /** The scene's, then that of what it is compared against. */
  readonly recordings: readonly Recording[];
}

type Timer = SceneProcess<typeof timeJob>;

/** Compiling on the main thread happens at the same step in every process, however busy the machine. */
const FLAGS = ['--no-concurrent-recompilation'];

const WARM_UP = { milliseconds: 250, leastSteps: 3, mostSteps: 4000 };
/** Short enough that both versions meet the same conditions, and that most slices are not interrupted. */
const SLICE = { milliseconds: 2, mostSteps: 100 };
const SLICES = { least: 6, most: 60, milliseconds: 700 };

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
  const options = { ...trial.process, job: 'tools/bench/jobs/time', flags: FLAGS, logLimit: 0 };
  const timers = scenes.map((scene): Timer => new SceneProcess(scene, options));
  try {
    await Promise.all(timers.map((timer) => timer.call('start', trial.world)));
    const stepMs = await warmUp(timers);
    const sliceSteps = Math.min(Math.ceil(SLICE.milliseconds / stepMs), SLICE.mostSteps);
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
