/** A copy of a list with room for at least `length` numbers. Scratch memory grows with its use, not with capacity. */
export function grown<T extends Int32Array | Float32Array | Float64Array>(list: T, length: number): T {
  const copy = new (list.constructor as new (length: number) => T)(Math.max(length, list.length * 2));
  copy.set(list);
  return copy;
}
