import type { Entities } from '../entities/entities.ts';
import { type Tenancies } from '../entities/entities.ts';
import { hasBit } from '../memory/bits.ts';
import type { Store } from '../stores/store.ts';
import { bindViews, moveView, type Place, staleView } from './view.ts';

/** One entity's view of one component. While that is good its place is a plain row, and otherwise this. */
class Tenancy implements Place {
  generation = 0;
  /** Whether the view was given out for a handle. Such a one may be kept, so it never passes to the id's next entity. */
  isKept = false;
  isOpen = false;
  readonly view: object;
  private readonly open: Place;
  private readonly refs: Refs;

  constructor(id: number, refs: Refs) {
    this.open = { row: id };
    this.refs = refs;
    this.view = refs.viewAt(this);
  }

  /** A component that is added again, or a restore, can make it good once more. */
  get row(): number {
    const { row } = this.open;
    if (this.isGood()) return row;
    const reason = `entity ${row} is gone, or has lost it`;
    throw staleView(this.refs.store.layout.name, reason, 'Check world.has, and call world.ref again');
  }

  isGood(): boolean {
    const { row } = this.open;
    return this.refs.entities.lives(row, this.generation) && hasBit(this.refs.store.members, row);
  }

  switch(isOpen: boolean): void {
    if (isOpen !== this.isOpen) moveView(this.view, isOpen ? this.open : this);
    this.isOpen = isOpen;
  }
}

/** What `world.ref` gives for one component. Each id keeps its view, so asking again allocates nothing. */
export class Refs implements Tenancies {
  readonly viewAt: (place: Place) => object;
  readonly store: Store;
  readonly entities: Entities;
  /** By id, 256 to a page. */
  private readonly pages: (Tenancy | undefined)[][] = [];
  private readonly debug: boolean;

  constructor(store: Store, entities: Entities, debug: boolean) {
    this.viewAt = bindViews(store, true, debug ? null : entities.compile);
    this.store = store;
    this.entities = entities;
    this.debug = debug;
    entities.tenancies.push(this);
  }

  of(id: number, isKept: boolean): object {
    const known = this.pages[id >> 8]?.[id & 255];
    return known !== undefined && known.isOpen && (known.isKept || !isKept) ? known.view : this.renew(id, isKept);
  }

  close(id: number): void {
    this.pages[id >> 8]?.[id & 255]?.switch(false);
  }

  review(): void {
    for (let index = 0; index < this.pages.length; index++) {
      const page = this.pages[index];
      for (let i = 0; page !== undefined && i < 256; i++) if (page[i]?.isOpen) page[i]!.switch(page[i]!.isGood());
    }
  }

  private renew(id: number, isKept: boolean): object {
    const generation = this.entities.generations[id];
    const page = (this.pages[id >> 8] ??= Array.from({ length: 256 }));
    let tenancy = page[id & 255];
    if (tenancy === undefined || (tenancy.isKept && tenancy.generation !== generation)) {
      tenancy = page[id & 255] = new Tenancy(id, this);
    }
    tenancy.generation = generation;
    tenancy.isKept ||= isKept || this.debug;
    tenancy.switch(true);
    return tenancy.view;
  }
}
