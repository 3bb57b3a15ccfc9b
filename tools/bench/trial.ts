import type { ProcessOptions } from '../runner/scene-process.ts';
import type { PlaySettings } from './jobs/frames.ts';

/**
 * Compiling on the main thread happens at the same step in every process, however busy the machine. It must then go
 * without on-stack replacement, or V8 never optimises a function that has a long loop as a whole.
 */
export const COMPILER_FLAGS = ['--no-concurrent-recompilation', '--no-use-osr'];

/** The settings for measuring a scene at one size. */
export interface Trial {
  readonly world: PlaySettings;
  readonly process: Pick<ProcessOptions, 'timeout' | 'signal'>;
  /** In per cent. */
  readonly maxSlowdown: number;
  readonly maxBytes: number | null;
  readonly maxBytesFor?: Readonly<Record<string, number>>;
  /** Seconds after which a verdict is given up. */
  readonly maxTime: number;
  readonly progress: (activity: string) => void;
}
