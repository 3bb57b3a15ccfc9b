import { inspect } from 'node:util';
import { AbleError, type KernelEngine } from 'able-ecs';

/** The second argument of `benchScene` and `checkScene`. All but `onProgress` and `signal` are flags of `able bench`. */
export interface BenchOptions {
  /** A git ref or another scene file to compare with. */
  readonly against?: string | URL;
  /** The path or URL of a replay file, whose input plays the scene over and over. It brings its own seed and options. */
  readonly replay?: string | URL;
  /** A button or action to tap once a second, such as the one that leaves the title screen. */
  readonly tap?: string;
  /** By how many per cent a system may be slower than in `against`. 15 by default. */
  readonly maxSlowdown?: number;
  /** The bytes of garbage that a system may make in a step. No limit by default. */
  readonly maxBytes?: number;
  /** Limits that take the place of `maxBytes` for some rows: by a system's name, or for `(between systems)`. */
  readonly maxBytesFor?: Readonly<Record<string, number>>;
  /** Measures once for each, which the scene gets as `options.size`. */
  readonly sizes?: readonly number[];
  /** Seconds, for each size, after which a comparison stays unclear. 25 by default. */
  readonly maxTime?: number;
  /** Seconds after which a system counts as hung. 10 by default. */
  readonly timeout?: number;
  /** The seed of `world.random`. */
  readonly seed?: number;
  /** What runs kernels. */
  readonly kernels?: KernelEngine;
  /** The scene's own options. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** Told, in a few words, what is being done. */
  readonly onProgress?: (activity: string) => void;
  /** Stops the benchmark, which then rejects. */
  readonly signal?: AbortSignal;
}

export const DEFAULT_MAX_SLOWDOWN = 15;
export const DEFAULT_MAX_TIME = 25;
const MAX_SIZES = 20;

type Rule = readonly [accepts: (value: unknown) => boolean, expected: string];

const between = (min: number, max: number): Rule => [
  (value) => typeof value === 'number' && value >= min && value <= max,
  `a number from ${min} to ${max}`,
];

const areSizes = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length > 0 &&
  value.length <= MAX_SIZES &&
  value.every((size) => Number.isSafeInteger(size) && size > 0);

const BYTES = between(0, 1e12);

const areLimits = (value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  Object.getPrototypeOf(value) === Object.prototype &&
  Object.values(value).every(BYTES[0]);

const RULES: Readonly<Record<keyof BenchOptions, Rule>> = {
  against: [
    (value) => value instanceof URL || (typeof value === 'string' && value !== ''),
    'a git ref or a scene file',
  ],
  replay: [(value) => value instanceof URL || (typeof value === 'string' && value !== ''), 'a replay file'],
  tap: [(value) => typeof value === 'string' && value !== '', "a button's name, such as Space"],
  maxSlowdown: between(0, 1e6),
  maxBytes: BYTES,
  maxBytesFor: [areLimits, "bytes by the names of systems, such as { 'able:stepRigidBodies': 30000 }"],
  sizes: [areSizes, `1 to ${MAX_SIZES} whole numbers above 0`],
  maxTime: between(1, 86_400),
  timeout: between(0.1, 86_400),
  seed: [Number.isSafeInteger, 'a whole number'],
  kernels: [(value) => value === 'simd' || value === 'portable', "'simd' or 'portable'"],
  options: [(value) => typeof value === 'object' && value !== null, 'an object'],
  onProgress: [(value) => typeof value === 'function', 'a function'],
  signal: [(value) => value instanceof AbortSignal, 'an AbortSignal'],
};

function refuse(what: string, value: unknown, expected: string): never {
  const shown = inspect(value, { depth: 0, maxArrayLength: 8, maxStringLength: 60 });
  throw new AbleError('BAD_ARGUMENT', `Cannot benchmark with ${what} ${shown}. Pass ${expected}.`);
}

/** A misspelt or NaN limit would let everything pass. */
export function checkArguments(scene: unknown, options: BenchOptions): void {
  if (typeof scene !== 'string' && !(scene instanceof URL)) refuse('the scene', scene, 'the path or URL of its file');
  if (typeof options !== 'object' || options === null) refuse('the options', options, 'an object');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) refuse('the option', name, `only ${Object.keys(RULES).join(', ')}`);
    const [accepts, expected] = RULES[name as keyof BenchOptions];
    if (value !== undefined && !accepts(value)) refuse(name, value, expected);
  }
  if (options.maxBytesFor !== undefined && options.maxBytes === undefined) {
    refuse('the exceptions', options.maxBytesFor, 'a limit for the other systems too: maxBytes, or --max-bytes');
  }
  for (const name of ['tap', 'sizes', 'seed', 'options'] as const) {
    if (options.replay === undefined || options[name] === undefined) continue;
    refuse(`a replay and ${name}`, options[name], 'only one: a replay has its own input, seed and options');
  }
}
