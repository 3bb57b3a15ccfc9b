import type { Phase } from 'able-ecs';

/** The time of one run of a system, in nanoseconds. */
export interface Timing {
  readonly medianNs: number;
  readonly p99Ns: number;
  /** The median's 95% confidence interval. Null if only one process saw the system run. */
  readonly intervalNs: readonly [number, number] | null;
  /** The number of runs that were timed. */
  readonly samples: number;
}

/** A system against its other version. */
export interface Change {
  /**
   * `slower` and `faster`: beyond the limit, with confidence. `ok`: not slower beyond it, or by nothing that matters.
   * `unclear`: too noisy, or too near the limit, to tell. `idle`: the two versions never ran in the same steps.
   */
  readonly verdict: 'ok' | 'slower' | 'faster' | 'unclear' | 'added' | 'removed' | 'idle';
  /** How much longer it takes now. Negative is faster. */
  readonly percent: number | null;
  /** The 95% confidence interval of `percent`. */
  readonly intervalPercent: readonly [number, number] | null;
}

/** One system at one size. */
export interface SystemResult {
  readonly name: string;
  readonly phase: Phase;
  /** The scene's `options.size`, when sizes were asked for. */
  readonly size: number | null;
  /** The count of its largest query. */
  readonly matched: number;
  /** Null if it never ran, or was removed. */
  readonly time: Timing | null;
  readonly nsPerEntity: number | null;
  /** Null if it was removed. */
  readonly bytesPerStep: number | null;
  /** The time of the version that it was compared against. */
  readonly baseline: Timing | null;
  /** Null without a comparison. */
  readonly change: Change | null;
}

/** The scene at one size. */
export interface BenchRun {
  readonly size: number | null;
  readonly entities: number;
  /** How many fresh processes timed each version. */
  readonly rounds: number;
  /** Garbage a step from outside any system: conditions, handlers and the engine. */
  readonly bytesBetweenSystems: number;
}

/** A check that failed. */
export interface BenchFailure {
  readonly check: 'slowdown' | 'garbage';
  /** Null for garbage between systems. */
  readonly system: string | null;
  readonly size: number | null;
  readonly message: string;
}

/** The result of a benchmark, and what `able bench --json` prints. Within a format, fields are only ever added. */
export interface BenchReport {
  readonly format: 1;
  readonly scene: string;
  readonly against: string | null;
  readonly passed: boolean;
  readonly failures: readonly BenchFailure[];
  /** Comparisons that could not be decided. They do not fail. */
  readonly warnings: readonly string[];
  readonly limits: { readonly maxSlowdown: number; readonly maxBytes: number | null };
  readonly systems: readonly SystemResult[];
  readonly runs: readonly BenchRun[];
  /** With several sizes: the power of the size that each system's time follows. 1 is linear, and 2 quadratic. */
  readonly growth: readonly { readonly name: string; readonly exponent: number }[];
  readonly machine: { readonly node: string; readonly platform: string; readonly cpu: string; readonly cores: number };
  /** How long the benchmark took. */
  readonly seconds: number;
}
