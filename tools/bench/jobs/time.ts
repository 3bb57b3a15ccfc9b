import type { Phase } from 'able-ecs';
import type { JobContext } from '../../runner/protocol.ts';
import { SystemTracker } from '../../runner/system-tracker.ts';
import { openFrames, type Frames, type PlaySettings } from './frames.ts';
import { Stopwatch } from './stopwatch.ts';

/** The times of one system in one process. */
export interface SystemSamples {
  readonly name: string;
  readonly phase: Phase;
  /** The count of its largest query, at the end. */
  readonly matched: number;
  /** Nanoseconds for each recorded step; NaN where it did not run. */
  readonly times: Float64Array;
}

/** All that one process recorded. */
export interface Recording {
  readonly scene: string;
  readonly entities: number;
  readonly systems: readonly SystemSamples[];
}

/** The most steps of one recording. */
const ROOM = 8192;

/** Times each system, in the scene's process. */
export default function timeJob(context: JobContext) {
  const { scene, heartbeat } = context;
  let frames: Frames;
  let tracker: SystemTracker;
  let step = 0;
  let running = 0;
  const times: Float64Array[] = [];
  const stopwatch = new Stopwatch();
  const timesOf = (system: number): Float64Array => (times[system] ??= new Float64Array(ROOM).fill(NaN));

  return {
    async start(settings: PlaySettings): Promise<void> {
      frames = await openFrames(context, settings);
      const { world } = frames;
      tracker = new SystemTracker(heartbeat, world.systems);
      world.watchSystems({
        start(system) {
          running = tracker.enter(system);
          stopwatch.start();
        },
        end() {
          const elapsed = stopwatch.stop();
          timesOf(running)[step % ROOM] = elapsed * 1e6;
          tracker.leave();
        },
      });
    },

    /** Returns the milliseconds that it took, leaving out those spent waiting for a core. */
    advance(steps: number): number {
      stopwatch.check();
      const usage = process.cpuUsage();
      const begin = performance.now();
      for (const end = step + steps; step < end; step++) {
        tracker.leave();
        frames.prepare();
        frames.run();
      }
      const { user, system } = process.cpuUsage(usage);
      // Some systems count processor time too coarsely to see a short run.
      return Math.min(performance.now() - begin, (user + system) / 1000 || Infinity);
    },

    /** Forgets the warm-up. */
    clear(): void {
      step = 0;
      for (const column of times) column?.fill(NaN);
    },

    finish(): Recording {
      const systems = tracker.systems.map(({ name, phase, queries }, system) => ({
        name,
        phase,
        matched: Math.max(0, ...queries.map((query) => query.count)),
        times: timesOf(system).slice(0, step),
      }));
      return { scene: scene.name, entities: frames.world.count, systems };
    },
  };
}
