import type { Entities } from '../entities/entities.ts';
import { lowestBit } from '../memory/bits.ts';
import { ChangeClock, IdSet } from '../memory/id-set.ts';
import type { Parts } from '../parts.ts';
import { Matches, type QueryBits } from '../queries/matches.ts';
import type { Found, PairQuery } from './pair-query.ts';

/** A bitset in the arena that shows the matches of one query at a time. */
export class SharedBits {
  readonly matches: Matches;
  private readonly set: IdSet;
  private readonly found: Found = { ids: new Int32Array(0), size: 0, revision: -1 };
  private shown: PairQuery | null = null;

  constructor({ entities, arena }: Parts) {
    this.set = new IdSet(entities.alive.length, new ChangeClock());
    this.matches = new Matches({ all: [this.set], none: [], any: [], liveOnly: false }, entities, arena);
  }

  show(query: PairQuery): Matches {
    const { found, set } = this;
    const { revision } = query.shape;
    if (query !== this.shown || revision !== found.revision) {
      for (let i = 0; i < found.size; i++) set.delete(found.ids[i]);
      query.search(found);
      for (let i = 0; i < found.size; i++) set.add(found.ids[i]);
      this.shown = query;
      found.revision = revision;
    }
    this.matches.refresh();
    return this.matches;
  }
}

/** The matches of a query that names a target, as bits. They are its own from one `refresh` to the next of any. */
export class PairBits implements QueryBits {
  readonly words: Int32Array;
  readonly blockCounts: Int32Array;
  private readonly query: PairQuery;
  private readonly shared: SharedBits;

  constructor(query: PairQuery, shared: SharedBits) {
    ({ words: this.words, blockCounts: this.blockCounts } = shared.matches);
    this.query = query;
    this.shared = shared;
  }

  get entities(): Entities {
    return this.query.shape.parts.entities;
  }

  get wordCount(): number {
    return this.shared.matches.wordCount;
  }

  get count(): number {
    return this.shared.matches.count;
  }

  get revision(): number {
    return this.query.shape.revision;
  }

  refresh(): void {
    this.shared.show(this.query);
  }

  /** One word of the matches as they are now. */
  compute(index: number): number {
    let word = this.query.shape.wider.matches.compute(index);
    for (let rest = word; rest !== 0; rest &= rest - 1) {
      if (!this.query.holds((index << 5) | lowestBit(rest))) word ^= rest & -rest;
    }
    return word;
  }

  agreesWith(): boolean {
    this.refresh();
    return this.query.isCurrent;
  }

  forEach(visit: (id: number) => void): void {
    this.shared.show(this.query).forEach(visit);
  }
}
