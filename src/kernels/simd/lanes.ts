import type { Storage } from '../graph/graph.ts';

/** The bytes that one entity takes in a column. */
export function widthOf(storage: Storage): number {
  return Number(storage.slice(1)) / 8;
}

/** Turns the address on the stack, plus `offset`, into four 32-bit lanes. */
export function loadLanes(storage: Storage, offset: number): string {
  const sign = storage[0] === 'i' ? 's' : 'u';
  if (widthOf(storage) === 4) return `v128.load offset=${offset}`;
  if (widthOf(storage) === 2) return `v128.load16x4_${sign} offset=${offset}`;
  return `v128.load32_zero offset=${offset}  i16x8.extend_low_i8x16_${sign}  i32x4.extend_low_i16x8_${sign}`;
}

/** Stores the lanes on the stack, which already fit the column, at the address under them plus `offset`. */
export function storeLanes(storage: Storage, offset: number): string {
  if (widthOf(storage) === 4) return `v128.store offset=${offset}`;
  return widthOf(storage) === 2
    ? `v128.const i32x4 0x05040100 0x0d0c0908 0 0  i8x16.swizzle  v128.store64_lane offset=${offset} 0`
    : `v128.const i32x4 0x0c080400 0 0 0  i8x16.swizzle  v128.store32_lane offset=${offset} 0`;
}
