import { checkOptions, checkWhole, demand } from '../checks/definitions.ts';
import { DEFAULT_CAPACITY, MAX_CAPACITY } from '../checks/limits.ts';

const MAX_THREADS = 64;
export const WORLD_OPTIONS: readonly string[] = ['capacity', 'seed', 'debug', 'kernels', 'threads', 'eval'];

/** What runs kernels. Both engines give the same results, bit for bit. */
export type KernelEngine = 'simd' | 'portable';

/** The argument of `createWorld`. */
export interface WorldOptions {
  /** The most entities alive at once: 20,000 by default, 8,000,000 at most. What is spare costs next to nothing. */
  readonly capacity?: number | undefined;
  /** A whole number that starts `world.random`. 1 by default. */
  readonly seed?: number | undefined;
  /** Checks that systems leave every field in its range, and that drawing changes no state. */
  readonly debug?: boolean | undefined;
  /** `simd` by default. Where that cannot be had the world uses `portable`, and `world.kernels` says so. */
  readonly kernels?: KernelEngine | undefined;
  /** How many threads may share a large kernel, the calling one included. 1 by default. */
  readonly threads?: number | undefined;
  /**
   * Whether to try `new Function`, which makes loops fast, and which a content security policy may report. By default it
   * is tried, except in a page where the world has no WebAssembly.
   */
  readonly eval?: boolean | undefined;
}

export type ResolvedOptions = Pick<WorldOptions, 'eval'> & {
  readonly [Name in Exclude<keyof WorldOptions, 'eval'>]: NonNullable<WorldOptions[Name]>;
};

export function resolveOptions(options: WorldOptions): ResolvedOptions {
  checkOptions(options, WORLD_OPTIONS, 'create a world');
  const { capacity = DEFAULT_CAPACITY, seed = 1, debug = false, kernels = 'simd', threads = 1 } = options;
  checkWhole(capacity, 1, MAX_CAPACITY, 'set capacity');
  checkWhole(threads, 1, MAX_THREADS, 'set threads');
  demand(Number.isSafeInteger(seed), 'set seed', seed, 'a whole number');
  demand(typeof debug === 'boolean', 'set debug', debug, 'true or false');
  demand(kernels === 'simd' || kernels === 'portable', 'set kernels', kernels, "'simd' or 'portable'");
  const { eval: compiles } = options;
  demand(compiles === undefined || typeof compiles === 'boolean', 'set eval', compiles, 'true or false');
  return { capacity, seed, debug, kernels, threads, eval: compiles };
}
