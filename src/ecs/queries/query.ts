import { checkKind, KIND } from '../../checks/definitions.ts';
import type { Entities } from '../entities/entities.ts';
import { type Id, proven } from '../entities/proof.ts';
import type { Arena } from '../memory/arena.ts';
import { lowestBit } from '../memory/bits.ts';
import { IdList } from './id-list.ts';
import type { Matches, QueryBits } from './matches.ts';

/**
 * The live, enabled entities that match some terms, in ascending id. `for (const id of query)` is safe anywhere: it
 * visits what `ids` listed when it began, and passes over any that no longer match.
 */
export interface Query<N extends string = never> extends Iterable<Id<N>> {
  /** The first `count` entries are the matches. Within one run of a system they do not change once read. */
  readonly ids: { readonly [index: number]: Id<N> } & Readonly<Int32Array>;
  /** The number of matches. Like `ids`, fixed within one run of a system once either is read. */
  readonly count: number;
  /** The lowest id that matches right now, or null. */
  readonly first: Id<N> | null;
  /** Its terms, as they would be written. */
  readonly description: string;
}

/** Tells one run of a system from the next. `run` is 0 outside systems. */
export interface RunClock {
  readonly run: number;
}

/** The list that iterators read. It gets a copy of its own if the query must change while they are under way. */
interface Lease {
  ids: Int32Array;
  readers: number;
}

export class LiveQuery implements Query {
  readonly [KIND] = 'query';
  readonly description: string;
  readonly matches: Matches;
  private readonly entities: Entities;
  private readonly clock: RunClock;
  /** Never reassigned, so that V8 can compile `ids` into a system's loop as a constant. Filled only when read. */
  private readonly list: IdList;
  private lease: Lease | null = null;
  private readInRun = -1;

  constructor(description: string, matches: Matches, entities: Entities, clock: RunClock, listArena: Arena) {
    this.description = description;
    this.matches = matches;
    this.entities = entities;
    this.clock = clock;
    this.list = new IdList(matches, listArena);
  }

  get ids(): Query['ids'] {
    this.read();
    return this.list.ids as Query['ids'];
  }

  get count(): number {
    this.read();
    return this.list.count;
  }

  get first(): Id | null {
    const { matches } = this;
    matches.refresh();
    if (matches.count === 0) return null;
    let index = 0;
    while (matches.blockCounts[index >> 5] === 0) index += 32;
    while (matches.words[index] === 0) index++;
    return proven((index << 5) | lowestBit(matches.words[index]));
  }

  [Symbol.iterator](): Iterator<Id> {
    this.read();
    const { ids, count } = this.list;
    return new Cursor((this.lease ??= { ids, readers: 0 }), count, this.matches, this.entities);
  }

  private read(): void {
    const { run } = this.clock;
    if (run === this.readInRun) return;
    this.readInRun = run === 0 ? -1 : run;
    this.matches.refresh();
    if (this.matches.flips !== 0) this.catchUp();
  }

  private catchUp(): void {
    const { list, lease } = this;
    if (lease !== null && lease.readers > 0) {
      lease.ids = list.ids.slice(0, list.count);
      this.lease = null;
    }
    list.catchUp();
  }
}

const DONE = { done: true, value: undefined } as const;

/** It is its own result object, so that a loop makes one object however many entities it visits. */
class Cursor implements Iterator<Id> {
  value: Id = proven(0);
  readonly done = false;
  private isOpen = true;
  private index = 0;
  private readonly lease: Lease;
  private readonly count: number;
  private readonly matches: Matches;
  private readonly entities: Entities;
  private readonly epoch: number;

  constructor(lease: Lease, count: number, matches: Matches, entities: Entities) {
    this.lease = lease;
    this.count = count;
    this.matches = matches;
    this.entities = entities;
    this.epoch = ++entities.epoch;
    lease.readers++;
    entities.cursors++;
  }

  next(): IteratorResult<Id> {
    while (this.index < this.count) {
      const id = this.lease.ids[this.index++];
      if ((this.matches.compute(id >> 5) & (1 << id)) === 0 || this.entities.bornAt[id] >= this.epoch) continue;
      this.value = proven(id);
      return this;
    }
    return this.return();
  }

  return(): IteratorResult<Id> {
    if (this.isOpen) {
      this.lease.readers--;
      this.entities.cursors--;
    }
    this.isOpen = false;
    this.index = this.count;
    return DONE;
  }
}

export function bitsBehind(query: Query): Matches {
  checkKind(query, 'query', 'read a query');
  return (query as LiveQuery).matches;
}

/** The bitset behind a query. Unlike `ids`, it follows changes within a system. */
export const matchesOf: (query: Query) => QueryBits = bitsBehind;
