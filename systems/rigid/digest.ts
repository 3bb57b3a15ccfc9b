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

export function digestOf(numbers: ArrayLike<number>): number {
  return bitsOf(Float32Array.from(numbers)).reduce(mix, numbers.length);
}
