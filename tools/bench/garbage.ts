import type { SceneFile } from '../runner/find-scene.ts';
import { withSceneProcess, type SceneProcess } from '../runner/scene-process.ts';
import { bytesAllowed } from './checks.ts';
import type garbageJob from './jobs/garbage.ts';
import type { GarbageWindow } from './jobs/garbage.ts';
import { METER_FLAGS } from './jobs/heap-meter.ts';
import { COMPILER_FLAGS, type Trial } from './trial.ts';

/** Bytes a step, once V8 has warmed up. */
export type Garbage = Omit<GarbageWindow, 'steps'>;

const WINDOW_STEPS = 600;
const WINDOW_MS = 600;
/** A scene that starts to allocate only once it is under way must get there. */
const LEAST_WINDOWS = 3;
/** Compiling allocates too, but not in every window. Each figure is the least of this many. */
const RECENT_WINDOWS = 4;
/** Steps after which even code that runs once a step has been optimised. */
const SETTLED_STEPS = 6000;
/**
 * Now and then a process compiles a clean system so that it allocates, for good. So a replay is given to several, for
 * up to this many laps each. The last is enough even for code that runs a few times in a lap.
 */
const LAPS = [8, 8, 40];

type Job = SceneProcess<typeof garbageJob>;

function leastOf(windows: readonly Garbage[]): Garbage {
  const least = (read: (window: Garbage) => number | undefined): number =>
    Math.min(...windows.map((window) => read(window) ?? Infinity));
  const names = [...windows[windows.length - 1].systems.keys()];
  return {
    systems: new Map(names.map((name) => [name, least((window) => window.systems.get(name))])),
    between: least((window) => window.between),
  };
}

const largest = ({ systems, between }: Garbage): number => Math.max(between, ...systems.values());

async function measureWindows(process: Job, trial: Trial, deadline: number): Promise<Garbage> {
  const windows: GarbageWindow[] = [];
  let steps = 0;
  for (;;) {
    trial.progress(`counting garbage, step ${steps}`);
    const window = await process.call('measure', 2, WINDOW_STEPS, WINDOW_MS);
    steps += window.steps;
    windows.push(window);
    const latest = leastOf(windows.slice(-2));
    if (largest(latest) === 0 && windows.length >= LEAST_WINDOWS) return latest;
    const isOver = steps >= SETTLED_STEPS || performance.now() > deadline;
    if (isOver && windows.length > RECENT_WINDOWS) return leastOf(windows.slice(-RECENT_WINDOWS));
  }
}

/**
 * Each window is the whole replay, so what happens only now and then is in all of them, and they differ by V8's work
 * alone. Laps that are not counted come between them, ever more, for the code that runs rarely.
 */
async function* lapsOf(process: Job, lap: number, most: number, budgetMs: number): AsyncGenerator<Garbage> {
  // By the processor's time, so that a busy machine gives the verdict of an idle one.
  let leftMs = budgetMs;
  for (let laps = 0, goal = 3; laps <= most && leftMs > 0; laps++, goal = Math.min(2 * laps, most)) {
    for (; laps < goal && leftMs > 0; laps++) leftMs -= await process.call('warmUp', lap);
    yield await process.call('measure', lap, lap, 0);
  }
}

/**
 * Code that is not optimised yet puts every fraction on the heap. So a scene is clean as soon as it has been seen
 * clean, but is only blamed once it has had the steps, or all the time there is, to get there.
 */
export async function measureGarbage(scene: SceneFile, trial: Trial): Promise<Garbage> {
  const allowed = (system: string | null): number => bytesAllowed(trial, system) ?? 0;
  const flags = [...COMPILER_FLAGS, ...METER_FLAGS];
  const options = { ...trial.process, job: 'tools/bench/jobs/garbage', flags, logLimit: 2000 };
  const hasVerdict = trial.maxBytes !== null;
  const windows: Garbage[] = [];
  const passes = ({ systems, between }: Garbage): boolean =>
    between <= allowed(null) && [...systems].every(([name, bytes]) => bytes <= allowed(name));

  for (const laps of hasVerdict ? LAPS : LAPS.slice(-1)) {
    const isDone = await withSceneProcess(scene, options, async (process: Job) => {
      trial.progress('warming up');
      const lap = await process.call('start', trial.world);
      // Time matters less when no verdict hangs on the figure.
      const budgetMs = trial.maxTime * (hasVerdict ? 600 : 150);
      if (lap === null) {
        windows.push(await measureWindows(process, trial, performance.now() + budgetMs));
        return true;
      }
      trial.progress('counting garbage');
      for await (const window of lapsOf(process, lap, Math.max(laps, SETTLED_STEPS / lap), budgetMs)) {
        windows.push(window);
        if (passes(leastOf(windows))) return true;
      }
      return false;
    });
    if (isDone) break;
  }
  return leastOf(windows);
}
