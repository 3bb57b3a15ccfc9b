import type { Parts } from '../ecs/parts.ts';
import { Controls, HELD, PRESSED, RELEASED } from '../host/input/controls.ts';

/** Holds and releases buttons as events would, but with no garbage. */
export class ButtonMasks {
  #names: readonly string[] = [];
  #masks: Int32Array | null = null;
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
    // After the step has consumed its events, which clears the last step's presses.
    parts.beforeStep.push(() => this.#apply());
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
    const { input, tables } = this.#parts;
    const { name, player: owner, state, value } = input.columns;
    for (let player = 0; player < masks.length; player++) {
      for (let bit = 0; bit < names.length; bit++) {
        const down = (masks[player] >> bit) & 1;
        let row = input.find(names[bit], player);
        if ((row < 0 ? 0 : state[row] & HELD) === down) continue;
        if (row < 0) {
          row = tables.table(Controls).push();
          name[row] = names[bit];
          owner[row] = player;
        }
        state[row] = down === 1 ? HELD | PRESSED : RELEASED;
        value[row] = down;
      }
    }
  }
}
