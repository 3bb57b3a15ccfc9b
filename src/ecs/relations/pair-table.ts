import type { Entities } from '../entities/entities.ts';
import type { Layout } from '../fields/layout.ts';
import { Arena } from '../memory/arena.ts';
import type { Recollection } from '../parts.ts';
import type { CellArray } from '../stores/cells.ts';
import { Rows } from '../stores/rows.ts';
import { grown, Lists } from './lists.ts';

/** What a snapshot holds: the sources, the targets and then the fields, of the slots below `top`. */
interface Kept {
  top: number;
  byteLength: number;
  readonly arrays: CellArray[];
}

function copy(from: CellArray, to: CellArray, length: number): void {
  if (!Array.isArray(to) && !Array.isArray(from) && from.length <= to.length) return to.set(from);
  for (let i = 0; i < length; i++) to[i] = from[i];
}

/**
 * The pairs of one relation, each in a slot that is found from either end, or from both at once. Which slot a pair has
 * depends on history, so nothing may show it. Slot 0 means none. It grows, and stays out of the arena, which never frees.
 */
export class PairTable implements Recollection<Kept> {
  readonly sources: Lists;
  readonly targets: Lists;
  /** The fields, by slot. */
  rows!: Rows;
  count = 0;
  /** Grows whenever a pair comes or goes. */
  revision = 0;
  /** Called when `rows` has been replaced. */
  onGrow = (): void => {};
  /** No slot from here on has been used since the table was last empty. */
  private top = 1;
  private free = 0;
  private buckets: Int32Array = new Int32Array(0);
  /** By slot: the next in its bucket, or among the free. */
  private chain: Int32Array = this.buckets;
  private arrays: CellArray[] = [];
  private readonly layout: Layout;
  private readonly entities: Entities;

  constructor(layout: Layout, entities: Entities) {
    this.layout = layout;
    this.entities = entities;
    this.sources = new Lists(entities.rows);
    this.targets = new Lists(entities.rows);
    this.sources.opposite = this.targets;
    this.targets.opposite = this.sources;
    this.grow(64);
  }

  find(source: number, target: number): number {
    const { chain, sources, targets } = this;
    let slot = this.buckets[this.bucketOf(source, target)];
    while (slot !== 0 && (sources.ids[slot] !== source || targets.ids[slot] !== target)) slot = chain[slot];
    return slot;
  }

  /** Adds a pair that is not there, with default values, and returns its slot. */
  insert(source: number, target: number): number {
    if (this.free === 0 && this.top === this.chain.length) this.grow(this.top * 2);
    const slot = this.free || this.top++;
    if (slot === this.free) this.free = this.chain[slot];
    this.link(slot, source, target);
    this.rows.defaults.write(slot);
    return slot;
  }

  delete(slot: number): void {
    this.unlink(slot);
    this.chain[slot] = this.free;
    this.free = this.count === 0 ? 0 : slot;
    if (this.count === 0) this.top = 1;
  }

  /** The slots in use, by source and then by target. */
  sorted(): Int32Array {
    const { sources } = this;
    const owners = sources.ids.slice(0, this.top).sort();
    const slots = new Int32Array(this.count);
    for (let i = 1, found = 0; i < owners.length; i++) {
      if (owners[i] === owners[i - 1]) continue;
      for (let slot = sources.first(owners[i]); slot !== 0; slot = sources.next[slot]) slots[found++] = slot;
    }
    return slots;
  }

  keep(spare: Kept = { top: 0, byteLength: 0, arrays: [] }): Kept {
    const { arrays } = this;
    spare.top = this.top;
    spare.byteLength = 0;
    for (let i = 0; i < arrays.length; i++) {
      const array = arrays[i];
      if (spare.arrays[i]?.length === array.length) copy(array, spare.arrays[i], this.top);
      else spare.arrays[i] = array.slice();
      spare.byteLength += array.length * (Array.isArray(array) ? 8 : array.BYTES_PER_ELEMENT);
    }
    return spare;
  }

  /** Goes by difference, so that lists which are the same stay sorted. */
  put(kept: Kept | undefined): void {
    const top = kept?.top ?? 1;
    const sources = kept?.arrays[0] as Int32Array;
    const targets = kept?.arrays[1] as Int32Array;
    for (let slot = 1; slot < this.top; slot++) {
      const source = this.sources.ids[slot];
      const stays = slot < top && source === sources[slot] && this.targets.ids[slot] === targets[slot];
      if (source !== 0 && !stays) this.unlink(slot);
    }
    this.top = top;
    this.free = 0;
    for (let slot = 1; slot < top; slot++) {
      if (sources[slot] === 0) {
        this.chain[slot] = this.free;
        this.free = slot;
      } else if (this.sources.ids[slot] === 0) {
        this.link(slot, sources[slot], targets[slot]);
      }
    }
    for (let i = 2; kept && i < this.arrays.length; i++) copy(kept.arrays[i], this.arrays[i], top);
  }

  private bucketOf(source: number, target: number): number {
    const mixed = Math.imul(target, 0x9e37_79b1);
    return (source + (mixed ^ (mixed >>> 15))) & (this.buckets.length - 1);
  }

  private link(slot: number, source: number, target: number): void {
    this.sources.ids[slot] = source;
    this.targets.ids[slot] = target;
    this.sources.link(slot);
    this.targets.link(slot);
    this.file(slot);
    this.count++;
    this.tick();
  }

  private tick(): void {
    this.entities.clock.tick();
    this.revision++;
  }

  private file(slot: number): void {
    const bucket = this.bucketOf(this.sources.ids[slot], this.targets.ids[slot]);
    this.chain[slot] = this.buckets[bucket];
    this.buckets[bucket] = slot;
  }

  private unlink(slot: number): void {
    const { buckets, chain } = this;
    const bucket = this.bucketOf(this.sources.ids[slot], this.targets.ids[slot]);
    let before = buckets[bucket];
    if (before === slot) {
      buckets[bucket] = chain[slot];
    } else {
      while (chain[before] !== slot) before = chain[before];
      chain[before] = chain[slot];
    }
    this.sources.unlink(slot);
    this.targets.unlink(slot);
    this.count--;
    this.tick();
  }

  /** Only when no slot is free. */
  private grow(slots: number): void {
    const rows = new Rows(this.layout, slots, new Arena(null), this.entities);
    for (const [i, array] of this.arrays.slice(2).entries()) copy(array, rows.arrays[i], this.top);
    this.rows = rows;
    this.sources.grow(slots);
    this.targets.grow(slots);
    this.arrays = [this.sources.ids, this.targets.ids, ...rows.arrays];
    this.chain = grown(this.chain, slots);
    this.buckets = new Int32Array(slots);
    for (let slot = 1; slot < this.top; slot++) this.file(slot);
    this.onGrow();
  }
}
