import type { DrawList } from '../../src/draw/draw-list.ts';
import { flashByte } from '../../src/draw/flash.ts';
import type { Batches } from './batches.ts';
import { storeColor } from './packed-color.ts';
import { FLASHED, FORM_SHIFT, QUAD_WORDS } from './quad-format.ts';

/** Gives an item's flash to the pictures that were packed for it, from a word of the quads and a batch on. */
export function packFlash(batches: Batches, list: DrawList, item: number, firstWord: number, firstBatch: number): void {
  const { quads, details } = batches;
  for (let quad = firstWord; quad < quads.length; quad += QUAD_WORDS) {
    if (quads.integers[quad + 7] >> FORM_SHIFT !== 0) continue;
    const from = quads.integers[quad + 5] * 4;
    const at = details.take(12);
    details.integers.copyWithin(at, from, from + 8);
    storeColor(details.integers, at + 8, list.flashColor[item], flashByte(list, item));
    quads.integers[quad + 5] = at >> 2;
    quads.integers[quad + 7] |= FLASHED;
  }
  for (let batch = firstBatch; batch <= batches.count; batch++) batches.all[batch].hasFlashes = true;
}
