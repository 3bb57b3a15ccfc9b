/** One contender, set up and ready. */
export interface Subject {
  /** The work to time. Called many times, so it must leave the world fit for another call. */
  run(): void | Promise<void>;
  /** What the first three runs computed. It must agree between the contenders that have one. */
  result?(): number | string;
  /** Returns a figure of its own, in the case's `unit`, in place of a timing. */
  figure?(): number | Promise<number>;
  close?(): void | Promise<void>;
}

export type Contender = () => Subject | Promise<Subject>;

/** `of` should be at least `speedup` times as fast as the fastest of `against`. 0.5 allows twice the cost. */
export interface SpeedTarget {
  readonly of: string;
  readonly against: readonly string[];
  readonly speedup: number;
}

/** `of` should leave fewer than this many bytes of garbage a run, averaged over 10,000 runs. */
export interface GarbageTarget {
  readonly of: string;
  readonly bytesUnder: number;
}

/** The figure of `of` should be at most this, in the case's unit, or at most this much `above` another contender's. */
export interface BoundTarget {
  readonly of: string;
  readonly atMost: number;
  readonly above?: string;
}

export interface Case {
  readonly name: string;
  /** Times are divided by `count`, and shown per `item`. By default they are per run. */
  readonly per?: { readonly count: number; readonly item: string };
  /** The unit of `Subject.figure`, for a case that is not timed. Less is better. */
  readonly unit?: string;
  /** Each is set up in a process of its own. Import a peer inside its function, so that others do not load it. */
  readonly contenders: Readonly<Record<string, Contender>>;
  readonly targets?: readonly (SpeedTarget | GarbageTarget | BoundTarget)[];
  /** 250 by default. */
  readonly warmUpMs?: number;
  /** How far numeric results may differ, relatively. 1e-4 by default. */
  readonly tolerance?: number;
}

/** What a file in bench/suites default-exports. */
export interface Suite {
  readonly title: string;
  readonly cases: readonly Case[];
}
