export type { Snapshot } from '../src/state/snapshot.ts';
