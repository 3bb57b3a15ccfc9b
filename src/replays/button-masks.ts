import { Controls, HELD, PRESSED, RELEASED } from '../input/controls.ts';
import type { Parts } from '../world/parts.ts';

/**
 * Makes each player's buttons those of a mask, as if by events, but with no garbage. Call it once a step has consumed
 * its input.
 */
export function holdButtons({ input, tables }: Parts, names: readonly string[], masks: Int32Array): void {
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
