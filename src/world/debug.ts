import { AbleError } from '../checks/errors.ts';
import { lowestBit } from '../ecs/memory/bits.ts';
import type { Parts } from '../ecs/parts.ts';
import { living } from '../state/sections.ts';

/** Column writes and kernels are not checked. With `debug`, this finds what they got wrong, after each system. */
export function checkColumns(parts: Parts): void {
  for (const { layout, cells, members } of parts.stores.list) {
    const words = living(parts, members);
    for (const one of cells) {
      const { data } = one;
      const { type, min = 0, max = 0, expected } = one.codec;
      if (Array.isArray(data) || type === 'entity') continue;
      // Reading and judging a value is slow, so it is kept for those that a comparison cannot clear.
      for (let index = 0, accepted = NaN; index < words.length; index++) {
        for (let word = words[index]; word !== 0; word &= word - 1) {
          const id = (index << 5) | lowestBit(word);
          const value = data[id];
          if ((value >= min && value <= max) || value === accepted) continue;
          if (!one.accepts(one.read(id))) {
            const message = `It left ${layout.name}.${one.name} of entity ${id} at ${value}. Write ${expected}.`;
            throw new AbleError('BAD_VALUE', message);
          }
          accepted = value;
        }
      }
    }
  }
}

export function drawChangedState(): AbleError {
  const message =
    'A draw system changed simulated state. Move that work to another phase, or mark what it writes cosmetic.';
  return new AbleError('DRAW_CHANGED_STATE', message);
}
