import type { Entities } from '../entities/entities.ts';
import { type Id, proven } from '../entities/proof.ts';
import { DONE } from '../queries/query.ts';

/** What a cursor goes through. */
export interface Listing {
  /** Whether the id belongs right now. */
  holds(id: number): boolean;
}

/** One pass over a copy of some ids, which skips those that have left meanwhile. It is its own result object. */
export class ListCursor implements Iterator<Id> {
  value: Id = proven(0);
  readonly done = false;
  /** For the caller to fill. */
  ids = new Int32Array(16);
  index = 0;
  count = 0;
  /** Tells `world.each` that every id needs checking. */
  readonly changes = -1;
  listing: Listing | null = null;
  /** While the clock of structural changes shows this, every id still belongs. */
  private listedAt = -1;
  private epoch = 0;
  private readonly entities: Entities;

  constructor(entities: Entities) {
    this.entities = entities;
  }

  open(listing: Listing, count: number, listedAt: number): this {
    this.listedAt = listedAt;
    if (count > this.ids.length) this.ids = new Int32Array(count * 2);
    this.listing = listing;
    this.index = 0;
    this.count = count;
    this.epoch = ++this.entities.epoch;
    this.entities.cursors++;
    return this;
  }

  /** The next id that still belongs, or 0. */
  take(): number {
    const isCurrent = this.listedAt === this.entities.clock.changes;
    return isCurrent && this.index < this.count ? this.ids[this.index++] : this.search();
  }

  private search(): number {
    while (this.index < this.count) {
      const id = this.ids[this.index++];
      if (this.listing!.holds(id) && this.entities.bornAt[id] < this.epoch) return id;
    }
    return 0;
  }

  close(): void {
    if (this.listing === null) return;
    this.entities.cursors--;
    this.listing = null;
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

/** Cursors are used again once closed, so that a loop allocates nothing. */
export class Cursors {
  private readonly all: ListCursor[] = [];
  private readonly entities: Entities;

  constructor(entities: Entities) {
    this.entities = entities;
  }

  open(listing: Listing, count: number, listedAt: number): ListCursor {
    const { all } = this;
    for (let i = 0; i < all.length; i++) if (all[i].listing === null) return all[i].open(listing, count, listedAt);
    // An iterator that is dropped half-way never closes, and must not pile up.
    if (all.unshift(new ListCursor(this.entities)) > 16) all.pop();
    return all[0].open(listing, count, listedAt);
  }
}
