import { demand, KIND } from '../checks/definitions.ts';
import { type Parts, partsOf } from '../ecs/parts.ts';
import { NO_STEP } from '../ecs/schedule/last-step.ts';
import type { CellArray } from '../ecs/stores/cells.ts';
import type { Rows } from '../ecs/stores/rows.ts';
import type { Tables } from '../ecs/stores/tables.ts';
import type { Snapshot, World } from '../ecs/world.ts';

/** What a snapshot holds of one array: a stretch of it. */
export interface Copy<T = CellArray> {
  /** The index in the live array of the copy's first entry. */
  readonly start: number;
  /** The values then. */
  readonly data: T;
}

/** Copies, each under the live array or object that it belongs to. What has none did not exist yet. */
export class Copies implements Snapshot {
  readonly [KIND] = 'snapshot';
  byteLength = 0;
  readonly arrays = new WeakMap<object, Copy & { readonly source: CellArray }>();
  /** The rows of a table, the links of the hierarchy, and the size of a pool. */
  readonly counts = new WeakMap<object, number>();
  /** What each of the world's recollections kept. */
  readonly recollections: unknown[] = [];
  waiting: Tables['waiting'];
  lastStep = NO_STEP;
  /** Tells its world, without keeping all of that alive. */
  readonly owner: object;

  constructor({ options, tables }: Parts) {
    this.owner = options;
    this.waiting = tables.waiting;
  }

  /** Copies at least that range. A copy only grows, and with room to spare, so a steady world makes no garbage. */
  keep(array: CellArray, end: number, start = 0): void {
    let copy = this.arrays.get(array);
    const plain = Array.isArray(array);
    if (copy === undefined || start < copy.start || end > copy.start + copy.data.length) {
      const room = ((end - start) >> 3) + 16;
      end = Math.max(end + room, copy ? copy.start + copy.data.length : 0);
      start = Math.max(0, Math.min(start - room, copy?.start ?? start));
      copy = { start, source: plain ? array : array.subarray(start, end), data: array.slice(start, end) };
      this.arrays.set(array, copy);
    } else {
      move(copy.source, plain ? copy.start : 0, copy.data, 0, copy.data.length);
    }
    this.byteLength += copy.data.length * (plain ? 8 : array.BYTES_PER_ELEMENT);
  }

  /** Copies the rows from the first id of a set to its last. */
  keepMembers({ arrays }: Rows, words: Int32Array, wordCount: number): void {
    let first = 0;
    while (wordCount > 0 && words[wordCount - 1] === 0) wordCount--;
    while (first < wordCount && words[first] === 0) first++;
    for (let i = 0; wordCount > 0 && i < arrays.length; i++) this.keep(arrays[i], wordCount * 32, first * 32);
  }

  /** Writes the copy back. Of one that starts at 0, it zeroes from where that stops up to `end`. */
  put(array: CellArray, end: number): void {
    const copy = this.arrays.get(array);
    if (copy) move(copy.data, 0, array, copy.start, copy.data.length);
    // Given no start, V8 fills a typed array to its very end.
    array.fill(0, copy?.data.length ?? 0, end);
  }

  putRows({ arrays }: Rows): void {
    for (let i = 0; i < arrays.length; i++) this.put(arrays[i], 0);
  }

  words(array: Int32Array): Int32Array | undefined {
    return this.of(array)?.data;
  }

  of<T extends object>(array: T): Copy<T> | undefined {
    return this.arrays.get(array) as Copy<T> | undefined;
  }
}

/** Between two arrays of one type. A typed one is moved whole. */
function move(from: CellArray, fromStart: number, to: CellArray, toStart: number, length: number): void {
  if (!Array.isArray(to) && !Array.isArray(from)) return to.set(from, toStart);
  for (let i = 0; i < length; i++) to[toStart + i] = from[fromStart + i];
}

export function copiesOf(parts: Parts, snapshot: Snapshot, operation: string): Copies {
  const copies = snapshot as Copies;
  demand(copies?.owner === parts.options, operation, snapshot, 'a snapshot of this world. For another, use saveWorld');
  return copies;
}

export function takeSnapshot(parts: Parts, into: Snapshot = new Copies(parts)): Snapshot {
  const copies = copiesOf(parts, into, 'reuse a snapshot');
  const { entities, hierarchy, stores, tables, plans, queries } = parts;
  const { wordCount, homes } = entities;
  const rows = wordCount * 32;
  const pooledRows = homes.length > 1 ? rows : 0;
  copies.byteLength = 0;
  copies.waiting = tables.waiting;
  copies.lastStep = parts.stepper.lastStep;
  for (let i = 0; i < parts.recollections.length; i++) {
    const kept = (copies.recollections[i] = parts.recollections[i].keep(copies.recollections[i]));
    copies.byteLength += (kept as Partial<Int32Array> | undefined)?.byteLength ?? 0;
  }
  copies.keep(parts.random.state, 4);
  copies.keep(entities.alive, wordCount);
  copies.keep(entities.enabled.words, wordCount);
  copies.keep(entities.dormant.words, wordCount);
  copies.keep(entities.generations, rows);
  copies.keep(entities.pristine, wordCount);
  copies.keep(entities.homeOf, pooledRows);
  copies.keep(hierarchy.parents, hierarchy.links > 0 ? rows : 0);
  copies.counts.set(hierarchy, hierarchy.links);
  for (let i = 0; i < homes.length; i++) copies.keep(homes[i].words, wordCount);
  for (let i = 0; i < plans.poolList.length; i++) copies.counts.set(plans.poolList[i], plans.poolList[i].size);
  for (let i = 0; i < stores.list.length; i++) {
    const store = stores.list[i];
    copies.keep(store.members, wordCount);
    copies.keep(store.disabled, wordCount);
    copies.keepMembers(store, store.members, wordCount);
  }
  for (let i = 0; i < tables.list.length; i++) {
    const table = tables.list[i];
    copies.counts.set(table, table.count);
    for (let j = 0; j < table.arrays.length; j++) copies.keep(table.arrays[j], table.count);
  }
  for (let i = 0; i < queries.readers.length; i++) {
    const { had, kept, shadow, drawing } = queries.readers[i];
    copies.keep(had, wordCount);
    copies.keep(kept, wordCount);
    if (shadow && !drawing) copies.keepMembers(shadow, kept, wordCount);
  }
  return copies;
}

/**
 * What a snapshot holds of a live array: a column, a set of `membersOf`, `alive` or `generations`. Entry `id` is
 * `data[id - start]`. Undefined if the array did not exist yet. A column means something only for the live members then.
 */
export function copyIn<T extends object>(world: World, snapshot: Snapshot, array: T): Copy<T> | undefined {
  return copiesOf(partsOf(world), snapshot, 'read a snapshot').of(array);
}
