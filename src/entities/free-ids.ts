import { lowestBit } from '../memory/bits.ts';

/** A set of ids that gives up its lowest first. */
export class FreeIds {
  readonly words: Int32Array;
  /** No word before this one has a bit set. */
  private first = 0;

  constructor(wordCount: number) {
    this.words = new Int32Array(wordCount);
  }

  /** Removes and returns the lowest id, or 0 when there is none. */
  take(): number {
    const { words } = this;
    for (let index = this.first; index < words.length; index++) {
      const word = words[index];
      if (word !== 0) {
        words[index] = word & (word - 1);
        this.first = index;
        return (index << 5) | lowestBit(word);
      }
    }
    this.first = words.length;
    return 0;
  }

  put(id: number): void {
    const index = id >> 5;
    this.words[index] |= 1 << id;
    if (index < this.first) this.first = index;
  }

  /** Call after writing `words` directly. */
  rescan(): void {
    this.first = 0;
  }
}
