import { AbleError, show } from '../errors.ts';
import { forEachBit, hasBit } from '../memory/bits.ts';
import type { Parts } from './parts.ts';

/** Column writes and kernels are not checked. With `debug`, this finds what they got wrong, after each system. */
export function checkColumns({ stores, entities }: Parts): void {
  for (const { layout, cells, members } of stores.list) {
    for (const one of cells) {
      if (one.codec.array === null || one.codec.type === 'entity') continue;
      forEachBit(members, entities.wordCount, (id) => {
        if (!hasBit(entities.alive, id) || one.accepts(one.read(id))) return;
        const message = `It left ${layout.name}.${one.name} of entity ${id} at ${show(one.data[id])}. Write ${one.codec.expected}.`;
        throw new AbleError('BAD_VALUE', message);
      });
    }
  }
}

export function drawChangedState(): AbleError {
  const message =
    'A draw system changed simulated state. Move that work to another phase, or mark what it writes cosmetic.';
  return new AbleError('DRAW_CHANGED_STATE', message);
}
