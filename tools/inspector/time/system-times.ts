import type { ScheduledSystem, SystemWatcher } from 'able-ecs';

/** A mean covers about this many of the latest runs. A page's clock is too coarse for one. */
const MEMORY = 60;

/** Times each system that runs. */
export class SystemTimes implements SystemWatcher {
  readonly #means = new WeakMap<ScheduledSystem, { runs: number; milliseconds: number }>();
  /** A fraction from the start, so that V8 never has to change how it is stored. */
  #began = 0.5;

  start(): void {
    this.#began = performance.now();
  }

  end(system: ScheduledSystem): void {
    const elapsed = performance.now() - this.#began;
    let mean = this.#means.get(system);
    if (!mean) this.#means.set(system, (mean = { runs: 0, milliseconds: elapsed }));
    mean.runs = Math.min(mean.runs + 1, MEMORY);
    mean.milliseconds += (elapsed - mean.milliseconds) / mean.runs;
  }

  /** Milliseconds a run, or undefined if it is off or has not been seen to run. */
  of(system: ScheduledSystem): number | undefined {
    return system.enabled ? this.#means.get(system)?.milliseconds : undefined;
  }
}
