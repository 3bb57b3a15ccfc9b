import { setFlagsFromString } from 'node:v8';
import { onStep } from 'able-ecs/extend';
import type { JobContext } from '../../runner/protocol.ts';
import { SystemTracker } from '../../runner/system-tracker.ts';
import { openFrames, type Frames, type PlaySettings } from './frames.ts';
import { HeapMeter } from './heap-meter.ts';

/** Bytes a step, averaged over a run of steps. */
export interface GarbageWindow {
  readonly steps: number;
  readonly systems: ReadonlyMap<string, number>;
  /** What the step allocated outside any system: in conditions, handlers and the engine. */
  readonly between: number;
}

const BETWEEN = 0;

/** Makes V8 optimise within hundreds of steps what it would otherwise optimise after ten thousand. */
const HASTEN =
  Number.parseInt(process.versions.v8) < 12 ? '--interrupt-budget=3000' : '--invocation-count-for-turbofan=100';

/** Counts each system's garbage, in the scene's process. */
export default function garbageJob(context: JobContext) {
  const { heartbeat } = context;
  let frames: Frames;
  let tracker: SystemTracker;
  let running = 0;
  let isCounting = true;
  const meter = new HeapMeter();
  /** For each mark, whose bytes came before it: a system's number plus one, or `BETWEEN`. */
  const owners = new Int32Array(1 << 16);

  function measureFrame(totals: number[]): void {
    tracker.leave();
    const hasInput = frames.prepare();
    meter.begin();
    const first = meter.marks;
    frames.run();
    owners[meter.mark()] = BETWEEN;
    while (totals.length <= tracker.systems.length) totals.push(0);
    // The first mark follows the taking in of input. Events are objects, which no game can avoid.
    for (let mark = hasInput ? first + 1 : first; mark < meter.marks; mark++)
      totals[owners[mark]] += meter.bytesBefore(mark) || 0;
  }

  return {
    /** Returns the steps of the replay, if there is one. */
    async start(settings: PlaySettings): Promise<number | null> {
      setFlagsFromString(HASTEN);
      frames = await openFrames(context, settings);
      const { world } = frames;
      tracker = new SystemTracker(heartbeat, world.systems);
      onStep(world, 'input', () => {
        if (isCounting) owners[meter.mark()] = BETWEEN;
      });
      world.watchSystems({
        start(system) {
          running = tracker.enter(system) + 1;
          if (isCounting) owners[meter.mark()] = BETWEEN;
        },
        end() {
          if (isCounting) owners[meter.mark()] = running;
          tracker.leave();
        },
      });
      globalThis.gc?.();
      return frames.lap;
    },

    /** Runs steps without counting, which is many times quicker. Returns the milliseconds of CPU time that took. */
    warmUp(steps: number): number {
      const before = process.cpuUsage();
      isCounting = false;
      for (let step = 0; step < steps; step++) {
        tracker.leave();
        frames.prepare();
        frames.run();
      }
      isCounting = true;
      globalThis.gc?.({ type: 'minor' });
      const { user, system } = process.cpuUsage(before);
      return (user + system) / 1000;
    },

    /** Runs `most` steps, or fewer if the time is up, but never fewer than `least`. */
    measure(least: number, most: number, milliseconds: number): GarbageWindow {
      const totals = [0];
      const deadline = performance.now() + milliseconds;
      let steps = 0;
      for (; steps < most && (steps < least || performance.now() < deadline); steps++) {
        measureFrame(totals);
        // The engine's share of a replay's first two steps is the cost of starting over.
        if (steps < 2 && frames.lap !== null) totals[BETWEEN] = 0;
      }
      const perStep = totals.map((total) => Math.round(total / steps));
      const systems = new Map(tracker.systems.map(({ name }, system) => [name, perStep[system + 1]]));
      return { steps, systems, between: perStep[BETWEEN] };
    },
  };
}
