import type { PlayerInput } from './input-log.ts';

/** The second argument of `createRollback`. Every peer must use the same, `window`, `onCheck` and `lateSounds` apart. */
export interface RollbackOptions {
  /** They are numbered from 0. 2 by default. */
  readonly players?: number;
  /** The most steps that it runs ahead of a missing input, and so the most that it rewinds. 12 by default. */
  readonly window?: number;
  /** The length of a step in seconds. 1/60 by default. */
  readonly dt?: number;
  /** Up to 30 names. With them an input is a number, whose bit i says that button i is held. Without, a list of events. */
  readonly buttons?: readonly string[];
  /** How many steps lie between calls of `onCheck`. 60 by default. */
  readonly checkEvery?: number;
  /** Given the hash after that many steps, once no input can change it. Peers that differ in it have drifted apart. */
  readonly onCheck?: (steps: number, hash: string) => void;
  /** Plays, once and with the next step, an effect that was first asked for while steps were run again. */
  readonly lateSounds?: boolean;
}

/** Steps a world on the inputs that have come, guesses the rest, and puts it right when they arrive. */
export interface Rollback {
  /** The number of steps run, which is the number of the next one. */
  readonly step: number;
  /** Every player's input has come for the steps before this one. */
  readonly confirmed: number;
  /** True while it runs steps again. Sound effects are dropped then. */
  readonly resimulating: boolean;
  /** The number of steps that it has run again, in all. */
  readonly resimulated: number;
  /**
   * Takes a player's input for a step, local or remote, in any order. A repeat is ignored. False if the step lies more
   * than 256 ahead: it is not kept, and must be given again.
   */
  receive(player: number, step: number, input: PlayerInput): boolean;
  /** If a guess has proved wrong, rewinds and runs the steps since then again. */
  correct(): void;
  /** Corrects, then runs the next step. False if it must wait, because an input is a whole window late. */
  advance(): boolean;
}
