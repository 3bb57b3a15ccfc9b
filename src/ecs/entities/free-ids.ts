import { countBits, lowestBit } from '../memory/bits.ts';

/** A set of ids that gives up its lowest first. */
export class FreeIds {
  readonly words: Int32Array;
  /** No word before this one has a bit set. */
  private first = 0;

  constructor(wordCount: number) {
    this.words = new Int32Array(wordCount);
  }

  /** Removes and returns the lowest id, or 0 when there is none. No word from `end` on is looked at. */
  take(end: number): number {
    const { words } = this;
    if (this.first >= end || words[this.first] === 0) {
      while (this.first < end && words[this.first] === 0) this.first++;
      if (this.first >= end) return 0;
    }
    const { first } = this;
    const word = words[first];
    words[first] = word & (word - 1);
    return (first << 5) | lowestBit(word);
  }

  /** How many of the `wanted` it lacks. */
  lacks(wanted: number, end: number): number {
    for (let index = this.first; index < end && wanted > 0; index++) wanted -= countBits(this.words[index]);
    return wanted;
  }

  put(id: number, word = 1 << id): void {
    const index = id >> 5;
    this.words[index] |= word;
    if (index < this.first) this.first = index;
  }

  /** Call after writing `words` directly. */
  rescan(): void {
    this.first = 0;
  }
}
