import type { DrawList } from '../../src/draw/draw-list.ts';

// Alpha and colour travel apart until they are stored: together they pass 2^30, and would be boxed.

/** The item's alpha, from 0 to 255. */
export function alphaByte(list: DrawList, item: number): number {
  return (Math.min(1, Math.max(0, list.alpha[item])) * 255 + 0.5) | 0;
}

/** The alpha of the item's fill, from 0 to 255. */
export function fillAlphaByte(list: DrawList, item: number): number {
  return (Math.min(1, Math.max(0, list.fillAlpha[item])) * alphaByte(list, item) + 0.5) | 0;
}

export function storeColor(words: Int32Array, index: number, color: number, alpha: number): void {
  words[index] = (color & 0xffffff) | (alpha << 24);
}
