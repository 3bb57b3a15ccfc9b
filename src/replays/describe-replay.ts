import { describeSave, type SaveSummary } from '../state/saves/describe-save.ts';
import { FORMAT } from '../state/saves/envelope.ts';
import { ReplayReader } from './read-replay.ts';

/** What a replay holds, as plain data. */
export interface ReplaySummary {
  /** Tells it from other summaries. */
  readonly kind: 'replay';
  /** The version of the file format. */
  readonly format: number;
  /** The release of able-ecs that recorded it. */
  readonly engine: string;
  /** The length of the file. */
  readonly bytes: number;
  /** The name of the scene that it was recorded in. */
  readonly scene: string;
  /** Those that the scene was given, without its defaults. */
  readonly options: Readonly<Record<string, unknown>>;
  /** What started `world.random`. */
  readonly seed: number;
  /** The number of recorded steps. */
  readonly steps: number;
  /** The simulated time. */
  readonly seconds: number;
  /** The number of input events. */
  readonly events: number;
  /** The number of steps that have a hash to check. */
  readonly hashes: number;
  /** The save that it starts from, if any. */
  readonly save: SaveSummary | null;
}

/** Checks that a replay is intact, and tells what is in it. It runs nothing. */
export function describeReplay(bytes: Uint8Array): ReplaySummary {
  const reader = new ReplayReader(bytes);
  const { engine, scene, options, seed, steps, save } = reader.head;
  const totals = { seconds: 0, events: 0, hashes: 0 };
  while (reader.next()) {
    totals.seconds += reader.dt;
    totals.events += reader.events.length;
    if (reader.hash !== null) totals.hashes++;
  }
  const file = { kind: 'replay', format: FORMAT, engine, bytes: bytes.length } as const;
  return { ...file, scene, options, seed, steps, ...totals, save: save && describeSave(save) };
}
