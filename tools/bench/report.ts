import type { Phase } from 'able-ecs';

/** The time of one run of a system, in nanoseconds. */
export interface Timing {
  /** The typical time. */
  readonly medianNs: number;
  /** The time that one run in a hundred exceeds. */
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
  /** The system's name. */
  readonly name: string;
  /** When it runs. */
  readonly phase: Phase;
  /** The scene's `options.size`, when sizes were asked for. */
  readonly size: number | null;
  /** The count of its largest query. */
  readonly matched: number;
  /** Null if it never ran, or was removed. */
  readonly time: Timing | null;
  /** The median time divided by `matched`. Null without a time, or if nothing matched. */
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
  /** The scene's `options.size`, when sizes were asked for. */
  readonly size: number | null;
  /** The number of live entities. */
  readonly entities: number;
  /** How many fresh processes timed each version. */
  readonly rounds: number;
  /** Garbage a step from outside any system: conditions, handlers and the engine. */
  readonly bytesBetweenSystems: number;
}

/** A check that failed. */
export interface BenchFailure {
  /** Which limit was passed. */
  readonly check: 'slowdown' | 'garbage';
  /** Null for garbage between systems. */
  readonly system: string | null;
  /** The scene's `options.size`, when sizes were asked for. */
  readonly size: number | null;
  /** What was found, for people. */
  readonly message: string;
}

/** The result of a benchmark, and what `able bench --json` prints. Within a format, fields are only ever added. */
export interface BenchReport {
  /** The version of this layout. */
  readonly format: 1;
  /** What was measured. */
  readonly scene: string;
  /** The git ref or scene file that it was compared with, if any. */
  readonly against: string | null;
  /** Whether `failures` is empty. */
  readonly passed: boolean;
  /** The checks that failed. */
  readonly failures: readonly BenchFailure[];
  /** Comparisons that could not be decided, systems that never ran, and sizes that had no effect. They do not fail. */
  readonly warnings: readonly string[];
  /** What the checks allowed. `maxBytes` is null without a limit on garbage, and `maxBytesFor` has its exceptions. */
  readonly limits: {
    readonly maxSlowdown: number;
    readonly maxBytes: number | null;
    readonly maxBytesFor?: Readonly<Record<string, number>>;
  };
  /** One entry for each system at each size. */
  readonly systems: readonly SystemResult[];
  /** One entry for each size. */
  readonly runs: readonly BenchRun[];
  /** With several sizes: the power of the size that each system's time follows. 1 is linear, and 2 quadratic. */
  readonly growth: readonly { readonly name: string; readonly exponent: number }[];
  /** Where it ran. */
  readonly machine: { readonly node: string; readonly platform: string; readonly cpu: string; readonly cores: number };
  /** How long the benchmark took. */
  readonly seconds: number;
}
