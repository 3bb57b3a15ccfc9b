import type { InputEvent } from '../ecs/input.ts';

/** What one player did in one step: input events or, with the option `buttons`, a bit for each button that is held. */
export type PlayerInput = number | readonly InputEvent[];

/** The inputs of the steps around the present, in a ring, and what was assumed where none had come. */
export class InputLog {
  /** Every player's input is known for each step before this one. */
  complete = 0;
  readonly #players: number;
  readonly #length: number;
  /** The step whose input each slot has received. */
  readonly #stamps: Float64Array;
  readonly #inputs: PlayerInput[];

  constructor(players: number, length: number, nothing: PlayerInput) {
    this.#players = players;
    this.#length = length;
    this.#stamps = new Float64Array(players * length).fill(-1);
    this.#inputs = Array.from({ length: players * length }, () => nothing);
  }

  has(player: number, step: number): boolean {
    return step < this.complete || this.#stamps[this.#slot(player, step)] === step;
  }

  /** What was received or last assumed. */
  at(player: number, step: number): PlayerInput {
    return this.#inputs[this.#slot(player, step)];
  }

  assume(player: number, step: number, input: PlayerInput): void {
    this.#inputs[this.#slot(player, step)] = input;
  }

  put(player: number, step: number, input: PlayerInput): void {
    this.assume(player, step, input);
    this.#stamps[this.#slot(player, step)] = step;
    while (this.#hasAll(this.complete)) this.complete++;
  }

  #hasAll(step: number): boolean {
    for (let player = 0; player < this.#players; player++) if (!this.has(player, step)) return false;
    return true;
  }

  #slot(player: number, step: number): number {
    return ((step + this.#length) % this.#length) * this.#players + player;
  }
}
