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
  /** Used again once closed, so that a loop allocates nothing. */
  private readonly cursors: Cursor[] = [];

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
    return this.open();
  }

  open(): Cursor {
    this.read();
    const { ids, count } = this.list;
    let at = 0;
    while (at < this.cursors.length && this.cursors[at].isOpen) at++;
    const cursor = this.cursors[at] ?? this.addCursor();
    cursor.open((this.lease ??= { ids, readers: 0 }), count, this.matches.agreesWith(this));
    return cursor;
  }

  private addCursor(): Cursor {
    const cursor = new Cursor(this.matches, this.entities);
    // An iterator that is dropped half-way never closes, and must not pile up.
    if (this.cursors.unshift(cursor) > 8) this.cursors.pop();
    return cursor;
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

export const DONE = { done: true, value: undefined } as const;

/** One pass over a query's list. It is its own result object. */
class Cursor implements Iterator<Id> {
  value: Id = proven(0);
  readonly done = false;
  isOpen = false;
  index = 0;
  count = 0;
  /** While the clock of structural changes shows this, every id in the list is a match. */
  changes = -1;
  private epoch = 0;
  private lease!: Lease;
  private readonly matches: Matches;
  private readonly entities: Entities;

  constructor(matches: Matches, entities: Entities) {
    this.matches = matches;
    this.entities = entities;
  }

  open(lease: Lease, count: number, isCurrent: boolean): void {
    this.changes = isCurrent ? this.entities.clock.changes : -1;
    this.isOpen = true;
    this.lease = lease;
    this.index = 0;
    this.count = count;
    this.epoch = ++this.entities.epoch;
    lease.readers++;
    this.entities.cursors++;
  }

  /** The next id that still names a match, or 0. */
  take(): number {
    const isCurrent = this.changes === this.entities.clock.changes;
    return isCurrent && this.index < this.count ? this.lease.ids[this.index++] : this.search();
  }

  private search(): number {
    while (this.index < this.count) {
      const id = this.lease.ids[this.index++];
      if ((this.matches.compute(id >> 5) & (1 << id)) !== 0 && this.entities.bornAt[id] < this.epoch) return id;
    }
    return 0;
  }

  close(): void {
    if (!this.isOpen) return;
    this.lease.readers--;
    this.entities.cursors--;
    this.isOpen = false;
    this.count = 0;
  }

  next(): IteratorResult<Id> {
    return (this.value = proven(this.take())) === 0 ? this.return() : this;
  }

  return(): IteratorResult<Id> {
    this.close();
    return DONE;
  }
}

/** What is behind any query, also one that names a target. */
export type Bits = QueryBits & Pick<Matches, 'compute' | 'entities'>;

export function bitsBehind(query: Query): Bits {
  checkKind(query, 'query', 'read a query');
  return (query as LiveQuery).matches;
}

/** The bitset behind a query. Unlike `ids`, it follows changes within a system. */
export const matchesOf: (query: Query) => QueryBits = bitsBehind;
