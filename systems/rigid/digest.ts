import type { Query } from '../../src/index.ts';

// Columns can be written unseen. What Rapier was told is therefore remembered as a digest, and compared in each step.

/** Any one changed word changes the result. */
export function mix(digest: number, word: number): number {
  const mixed = Math.imul(digest ^ word, 0x9e37_79b1);
  return mixed ^ (mixed >>> 15);
}

/** A column of fractions as whole numbers. */
export function bitsOf({ buffer, byteOffset, length }: Float32Array): Int32Array {
  return new Int32Array(buffer, byteOffset, length);
}

export function mixRow(digest: number, columns: readonly Int32Array[], id: number): number {
  for (let i = 0; i < columns.length; i++) digest = mix(digest, columns[i][id]);
  return digest;
}

/** Like `mixRow` for many ids, into `out`. Four columns at a time, it is several times faster. Their number is a multiple of 4. */
export function mixRows(out: Int32Array, columns: readonly Int32Array[], { ids, count }: Query): void {
  for (let at = 0; at < columns.length; at += 4) {
    const a = columns[at];
    const b = columns[at + 1];
    const c = columns[at + 2];
    const d = columns[at + 3];
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      out[id] = mix(mix(mix(mix(at === 0 ? 1 : out[id], a[id]), b[id]), c[id]), d[id]);
    }
  }
}

export function digestOf(numbers: ArrayLike<number>): number {
  return bitsOf(Float32Array.from(numbers)).reduce(mix, numbers.length);
}
