import { countBits, lowestBit } from '../memory/bits.ts';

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

  /** Removes and returns the lowest id, or 0 when there is none. No word from `end` on is looked at. */
  take(end: number): number {
    const { words } = this;
    for (let index = this.first; index < end; index++) {
      const word = words[index];
      if (word !== 0) {
        words[index] = word & (word - 1);
        this.first = index;
        return (index << 5) | lowestBit(word);
      }
    }
    this.first = end;
    return 0;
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

  /** Like `put`, but the id cannot be taken before `release`. */
  rest(id: number, word: number): void {
    const index = id >> 5;
    const known = this.resting[index];
    if (known === 0) this.restingWords[this.restingWordCount++] = index;
    this.resting[index] = known | word;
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
