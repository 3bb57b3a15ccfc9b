import { lowestBit } from '../memory/bits.ts';

/** A set of ids that gives up its lowest first. */
export class FreeIds {
  readonly words: Int32Array;
  /** No word before this one has a bit set. */
  private first = 0;
  /** Ids freed in the current step, and the words that hold any. */
  private readonly resting: Int32Array;
  private readonly restingWords: Int32Array;
  private restingWordCount = 0;

  constructor(wordCount: number) {
    this.words = new Int32Array(wordCount);
    this.resting = new Int32Array(wordCount);
    this.restingWords = new Int32Array(wordCount);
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

  /** Like `put`, but the id cannot be taken before `release`. */
  rest(id: number): void {
    const index = id >> 5;
    const word = this.resting[index];
    if (word === 0) this.restingWords[this.restingWordCount++] = index;
    this.resting[index] = word | (1 << id);
  }

  release(): void {
    while (this.restingWordCount > 0) {
      const index = this.restingWords[--this.restingWordCount];
      this.words[index] |= this.resting[index];
      this.resting[index] = 0;
      if (index < this.first) this.first = index;
    }
  }

  /** Call after writing `words` directly. */
  rescan(): void {
    this.first = 0;
  }
}
