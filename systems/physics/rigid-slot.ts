import { perWorld, type RawTargets } from '../../src/extend.ts';
import type { Bounds } from '../../src/index.ts';
import type { Cast } from './cast.ts';

/** Pairs that touch, by `low` and then `high`. An `isNew` below 0 marks one that does not count yet. */
export interface PairRows {
  readonly table: { readonly count: number; readonly capacity: number };
  readonly low: RawTargets;
  readonly high: RawTargets;
  readonly isNew: Uint8Array | Int8Array;
}

/** The details of a contact. */
export interface Blow {
  normalX: number;
  normalY: number;
  impulse: number;
  x: number;
  y: number;
}

/** What contact and spatial queries need to know of rigid bodies. */
export interface RigidSide extends PairRows {
  /** Called once the rows of a step are known. */
  readonly afterContacts: (() => void)[];
  /** Whether the contacts of a pair are among its rows, so that those which collisions find are to be ignored. */
  takes(a: number, b: number): boolean;
  /** Gives a row's details, with the normal that points to `low`. The next call reuses the object. */
  blowOf(row: number): Blow;
  /** Whether it knows the shape of a collider better. */
  shapes(id: number): boolean;
  bound(id: number, out: Bounds): void;
  offer(cast: Cast, id: number): void;
  /** For a warning: whether some dynamic body has nothing to collide with. */
  hasShapeless(): boolean;
}

/** Where the rigid plugin leaves that, so that collisions need not import it. `waiting` are told when it does. */
export interface RigidSlot {
  side: RigidSide | null;
  readonly waiting: ((side: RigidSide) => void)[];
}

export const rigidSlot = perWorld((): RigidSlot => ({ side: null, waiting: [] }));
