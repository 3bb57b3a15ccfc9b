// A set of ids is an Int32Array: id is bit `id & 31` of word `id >> 5`.
// What takes `(id, word = 1 << id)` works on one id or, for a batch, on the bits of `word` in the word that holds `id`.

/** Whether a bitset holds an id. */
export function hasBit(words: Int32Array, id: number): boolean {
  return (words[id >> 5] & (1 << id)) !== 0;
}

export function setBit(words: Int32Array, id: number, word = 1 << id): void {
  words[id >> 5] |= word;
}

export function clearBit(words: Int32Array, id: number, word = 1 << id): void {
  words[id >> 5] &= ~word;
}

/** The lowest id of `word`, which is not 0, taken as the word that holds `id`. */
export function lowestId(id: number, word: number): number {
  // Without the `| 0`, V8 may negate in floating point.
  return (id | 31) - Math.clz32(word & -(word | 0));
}

/** The position of the lowest set bit of a word that is not 0. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** The number of set bits in a word. */
export function countBits(word: number): number {
  let sums = word - ((word >>> 1) & 0x55555555);
  sums = (sums & 0x33333333) + ((sums >>> 2) & 0x33333333);
  return Math.imul((sums + (sums >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Visits the set bits of the first `wordCount` words in ascending order. Not for hot paths. */
export function forEachBit(words: Int32Array, wordCount: number, visit: (id: number) => void): void {
  for (let index = 0; index < wordCount; index++) {
    for (let word = words[index]; word !== 0; word &= word - 1) visit((index << 5) | lowestBit(word));
  }
}

/** The ids of a set, ascending. */
export function listOf(words: Int32Array): Int32Array {
  const ids = new Int32Array(words.reduce((count, word) => count + countBits(word), 0));
  for (let index = 0, found = 0; index < words.length; index++) {
    for (let word = words[index]; word !== 0; word &= word - 1) ids[found++] = (index << 5) | lowestBit(word);
  }
  return ids;
}

export function bitsOf(ids: Int32Array, wordCount: number): Int32Array {
  const words = new Int32Array(wordCount);
  for (let i = 0; i < ids.length; i++) words[ids[i] >> 5] |= 1 << ids[i];
  return words;
}
