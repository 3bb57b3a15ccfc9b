import type { Entities } from '../entities/entities.ts';
import type { Arena } from '../memory/arena.ts';
import { countBits, forEachBit, setBit } from '../memory/bits.ts';
import { type IdSet, JOURNAL_LENGTH } from '../memory/id-set.ts';

/** A query as sets of ids: in all of `all`, in none of `none`, and in at least one of each group of `any`. */
export interface Condition {
  readonly all: IdSet[];
  readonly none: IdSet[];
  readonly any: IdSet[][];
  /** False when only `removed` and `not` select, so that dead ids can match. True by default. */
  liveOnly?: boolean;
}

/** The matches of a query as a bitset. Call `refresh` before reading the rest. */
export interface QueryBits {
  /** Id is bit `id & 31` of word `id >> 5`. */
  readonly words: Int32Array;
  /** No later word has a bit set. */
  readonly wordCount: number;
  /** The number of matches. */
  readonly count: number;
  /** The number of matches among each 1,024 ids. */
  readonly blockCounts: Int32Array;
  /** Grows whenever an entity joins or leaves one of its terms, even if another took the same id. */
  readonly revision: number;
  /** Catches up with the world, at a cost that follows what changed. */
  refresh(): void;
  /** Refreshes, and tells whether the query's `ids` name the same entities. */
  agreesWith(query: { readonly count: number }): boolean;
  /** Refreshes, and visits each match. */
  forEach(visit: (id: number) => void): void;
}

/** The ids that meet a condition, as a bitset in the arena. `refresh` recomputes only the words that changed. */
export class Matches implements QueryBits {
  readonly words: Int32Array;
  /** The number of matches among each 1,024 ids, so that a loop can skip empty stretches. */
  readonly blockCounts: Int32Array;
  /** No later word has a bit set. */
  wordCount = 0;
  count = 0;
  /** One bit for each word that changed since the id list last caught up, and how many ids came or went in them. */
  readonly changedWords: Int32Array;
  flips = 0;
  private readonly all: Int32Array[];
  private readonly none: Int32Array[];
  private readonly any: Int32Array[][];
  private readonly dormant: Int32Array;
  private readonly liveOnly: boolean;
  private readonly sources: IdSet[];
  /** The revision of each source that `words` reflects. Not doubles: code that V8 has yet to optimise boxes those. */
  private readonly seen: number[];
  readonly entities: Entities;

  constructor({ all, none, any, liveOnly = true }: Condition, entities: Entities, arena: Arena) {
    const blocks = Math.ceil(entities.alive.length / 32);
    const wordsOf = (sets: IdSet[]): Int32Array[] => sets.map((set) => set.words);
    this.words = arena.allocate(Int32Array, blocks * 32);
    this.blockCounts = arena.allocate(Int32Array, blocks);
    this.changedWords = new Int32Array(blocks);
    this.all = wordsOf(all);
    this.none = wordsOf(none);
    this.any = any.map(wordsOf);
    this.sources = [...new Set([...all, ...none, ...any.flat(), entities.dormant])];
    this.seen = this.sources.map(() => -2 * JOURNAL_LENGTH);
    this.entities = entities;
    this.dormant = entities.dormant.words;
    this.liveOnly = liveOnly;
  }

  refresh(): void {
    const { sources, seen } = this;
    for (let i = 0; i < sources.length; i++) if (sources[i].revision() !== seen[i]) return this.catchUp();
  }

  get revision(): number {
    let sum = 0;
    // The last source is the dormant ids, which pools change all the time.
    for (let i = 0; i < this.sources.length - 1; i++) sum += this.sources[i].revision();
    return sum;
  }

  agreesWith(query: { readonly count: number }): boolean {
    this.refresh();
    return query.count === this.count && this.flips === 0;
  }

  forEach(visit: (id: number) => void): void {
    this.refresh();
    forEachBit(this.words, this.wordCount, visit);
  }

  /** One word of the result, straight from the sources. */
  compute(index: number): number {
    const { all, none, any } = this;
    const dormant = this.dormant[index];
    let word = this.liveOnly ? ~dormant : -1;
    for (let i = 0; i < all.length; i++) word &= all[i][index];
    for (let i = 0; i < none.length; i++) word &= ~none[i][index] | dormant;
    for (let i = 0; i < any.length; i++) {
      let either = 0;
      for (let j = 0; j < any[i].length; j++) either |= any[i][j][index];
      word &= either;
    }
    return word;
  }

  private catchUp(): void {
    const { sources, seen } = this;
    const wordCount = (this.wordCount = this.entities.wordCount);
    let useJournals = true;
    for (let i = 0; i < sources.length; i++) {
      if (sources[i].revision() - seen[i] > Math.min(JOURNAL_LENGTH, wordCount)) useJournals = false;
    }
    if (!useJournals) for (let index = 0; index < wordCount; index++) this.update(index);
    for (let i = 0; i < sources.length; i++) {
      const { journal } = sources[i];
      const revision = sources[i].revision();
      if (useJournals) for (let n = seen[i]; n < revision; n++) this.update(journal[n & (JOURNAL_LENGTH - 1)]);
      seen[i] = revision;
    }
  }

  private update(index: number): void {
    const word = this.compute(index);
    const old = this.words[index];
    if (word === old) return;
    const came = countBits(word & ~old);
    const went = countBits(old & ~word);
    this.words[index] = word;
    this.blockCounts[index >> 5] += came - went;
    this.count += came - went;
    this.flips = Math.min(this.flips + came + went, 0x100_0000);
    setBit(this.changedWords, index);
  }
}
