import type { Parts } from '../ecs/parts.ts';
import type { InputQueue } from '../host/input/input-queue.ts';

/** Holds and releases buttons as events would, but with no garbage. */
export class ButtonMasks {
  #names: readonly string[] = [];
  #masks: Int32Array | null = null;
  readonly #input: InputQueue;

  constructor(parts: Parts, input: InputQueue) {
    this.#input = input;
    // After the step has consumed its events, which clears the last step's presses.
    parts.stepper.hooks.on('input', () => this.#apply());
  }

  /** For the next step: bit i of a player's mask says whether the button `names[i]` is held. */
  feed(names: readonly string[], masks: Int32Array): void {
    this.#names = names;
    this.#masks = masks;
  }

  #apply(): void {
    const masks = this.#masks;
    const names = this.#names;
    if (masks === null) return;
    this.#masks = null;
    const input = this.#input;
    for (let player = 0; player < masks.length; player++) {
      for (let bit = 0; bit < names.length; bit++) {
        const down = ((masks[player] >> bit) & 1) === 1;
        if (down || input.find(names[bit], player) >= 0) input.switch(input.rowOf(names[bit], player), down);
      }
    }
  }
}
