import type { EntityRef, World } from '../../src/index.ts';

/**
 * The game states of one world. What is spawned while a state is current belongs to it, and goes when it ends. What is
 * spawned before the first step stays. Changes take effect at the start of the next step, in the order asked for.
 */
export interface States<Name extends string = string> {
  /** The state on top. */
  readonly current: Name;
  /** Whether time and physics stand still. */
  readonly paused: boolean;
  /** Whether a change has been asked for, and waits for the next step. */
  readonly changing: boolean;
  /** Ends every open state, and begins this one afresh. */
  go(state: Name): void;
  /** Opens a state over the current one, whose entities stay and move on. Does nothing if it is open already. */
  overlay(state: Name): void;
  /** Like `overlay`, but until it ends the physics phase is skipped and every system gets a `dt` of 0. */
  pause(state: Name): void;
  /** Ends the state on top, if it lies over another. */
  resume(): void;
  /** A condition for a system's `when`: true while one of these is the current state. */
  during(...states: Name[]): () => boolean;
  /** Calls `hook` when the state begins, but not on a resume, restore or load. Returns how to disconnect. */
  onEnter(state: Name, hook: (world: World) => void): () => void;
  /** Calls `hook` when the state ends, while its entities are still there. Returns how to disconnect. */
  onExit(state: Name, hook: (world: World) => void): () => void;
  /** Makes an entity and its descendants, also later ones, outlast every state or, given an open state, last as long as that. */
  keep(entity: EntityRef, state?: Name): void;
  /** Calls `spawn`, and gives all that it spawns to an open state, such as the one beneath a banner. */
  within<T>(state: Name, spawn: () => T): T;
}
