import type { WorldSettings } from '../runner/protocol.ts';
import type { ProcessOptions } from '../runner/scene-process.ts';

/** The settings for measuring a scene at one size. */
export interface Trial {
  readonly world: WorldSettings;
  readonly process: Pick<ProcessOptions, 'timeout' | 'signal'>;
  /** In per cent. */
  readonly maxSlowdown: number;
  readonly maxBytes: number | null;
  /** Seconds after which a verdict is given up. */
  readonly maxTime: number;
  readonly progress: (activity: string) => void;
}
