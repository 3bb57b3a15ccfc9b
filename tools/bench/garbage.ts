import type { SceneFile } from '../runner/find-scene.ts';
import { withSceneProcess, type SceneProcess } from '../runner/scene-process.ts';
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

function leastOf(windows: readonly GarbageWindow[]): Garbage {
  const least = (read: (window: GarbageWindow) => number | undefined): number =>
    Math.min(...windows.map((window) => read(window) ?? Infinity));
  const names = [...windows[windows.length - 1].systems.keys()];
  return {
    systems: new Map(names.map((name) => [name, least((window) => window.systems.get(name))])),
    between: least((window) => window.between),
  };
}

const largest = ({ systems, between }: Garbage): number => Math.max(between, ...systems.values());

/**
 * Code that is not optimised yet puts every fraction on the heap. So a scene is clean as soon as it has been seen
 * clean, but is only blamed once it has had the steps, or all the time there is, to get there.
 */
export function measureGarbage(scene: SceneFile, trial: Trial): Promise<Garbage> {
  const flags = [...COMPILER_FLAGS, ...METER_FLAGS];
  const options = { ...trial.process, job: 'tools/bench/jobs/garbage', flags, logLimit: 2000 };
  return withSceneProcess(scene, options, async (process: SceneProcess<typeof garbageJob>) => {
    trial.progress('warming up');
    await process.call('start', trial.world);
    // Time matters less when no verdict hangs on the figure.
    const budgetMs = trial.maxTime * (trial.maxBytes === null ? 150 : 600);
    const deadline = performance.now() + budgetMs;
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
  });
}
