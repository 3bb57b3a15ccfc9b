import { forEachBit } from '../memory/bits.ts';
import type { Cells } from '../stores/cells.ts';
import { EntityCells } from '../stores/cells.ts';
import type { Rows } from '../stores/rows.ts';
import type { Parts } from '../world/parts.ts';
import { Hasher } from './hasher.ts';

// Replays store hashes, so what goes in here, and in which order, is part of their format.

type EachRow = (visit: (row: number) => void) => void;

function byName<T>(entries: Iterable<readonly [string, T]>): (readonly [string, T])[] {
  return [...entries].sort(([a], [b]) => Number(a > b) - Number(a < b));
}

/** Hashes simulated state by names and ids. Generations are left out: a handle is opaque, so nothing can depend on them. */
export function hashWorld(parts: Parts): string {
  const { entities, hierarchy, stores, tables, plans, schedule } = parts;
  const { wordCount } = entities;
  const hasher = new Hasher();
  const isEmpty = (words: Int32Array): boolean => words.subarray(0, wordCount).every((word) => word === 0);

  const live = (words: Int32Array): Int32Array =>
    words.subarray(0, wordCount).map((word, index) => word & entities.alive[index]);

  const hashRows = ({ cellsByName }: Rows, eachRow: EachRow): void => {
    for (const [name, cells] of byName(cellsByName)) {
      hasher.text(name);
      eachRow(cellHasher(cells, hasher, parts.dataDigests));
    }
  };

  for (const word of parts.random.state) hasher.word(word);
  hasher.bits(entities.alive, wordCount);
  hasher.bits(live(entities.enabled.words), wordCount);
  for (let id = 1; hierarchy.links > 0 && id < wordCount * 32; id++) {
    if (hierarchy.parents[id] === 0) continue;
    hasher.word(id);
    hasher.word(hierarchy.parents[id]);
  }
  for (const [name, pool] of byName(plans.pools)) {
    if (!pool.reserved) continue;
    hasher.text(`pool ${name}`);
    for (let id = 1; id < wordCount * 32; id++) if (entities.homeOf[id] === pool.home) hasher.word(id);
  }
  for (const [name, store] of [...byName(stores.componentsByName), ...byName(stores.prefabsByName)]) {
    const members = live(store.members);
    if (store.layout.cosmetic || isEmpty(members)) continue;
    hasher.text(`${store.component ? 'component' : 'prefab'} ${name}`);
    hasher.bits(members, wordCount);
    hasher.bits(store.disabled, wordCount);
    hashRows(store, (visit) => forEachBit(members, wordCount, visit));
  }
  for (const [name, rows] of byName(tables.resourcesByName)) {
    if (rows.layout.cosmetic || rows.cells.every(isDefault)) continue;
    hasher.text(`resource ${name}`);
    hashRows(rows, (visit) => visit(0));
  }
  for (const [name, rows] of byName(tables.tablesByName)) {
    if (rows.layout.cosmetic || rows.count === 0) continue;
    hasher.text(`table ${name}`);
    hasher.word(rows.count);
    hashRows(rows, (visit) => {
      for (let row = 0; row < rows.count; row++) visit(row);
    });
  }
  const readers = schedule.ordered
    .filter(({ phase }) => phase !== 'draw')
    .flatMap(({ name, readers }) => readers.map((reader) => [`${name} ${reader.key}`, reader] as const));
  for (const [name, { store, had, kept, shadow }] of byName(readers)) {
    if (store.layout.cosmetic || isEmpty(had)) continue;
    hasher.text(`reader ${name}`);
    hasher.bits(had, wordCount);
    hasher.bits(kept, wordCount);
    if (shadow) hashRows(shadow, (visit) => forEachBit(kept, wordCount, visit));
  }
  return hasher.digest();
}

function isDefault(cells: Cells): boolean {
  const value = cells.read(0);
  const { type, default: initial } = cells.codec;
  if (type === 'data') return JSON.stringify(value) === JSON.stringify(initial);
  return Object.is(value, type === 'f32' ? Math.fround(Number(initial)) : initial);
}

function cellHasher(cells: Cells, hasher: Hasher, digests: WeakMap<object, string>): (row: number) => void {
  const { data, codec } = cells;
  if (cells instanceof EntityCells) return (row) => hasher.word(cells.target(row));
  if (codec.type === 'data') return (row) => hasher.text(digestOf(data[row], digests));
  if (Array.isArray(data) || codec.type === 'choice') return (row) => hasher.text(String(cells.read(row)));
  if (codec.type === 'bool') return (row) => hasher.word(data[row] === 0 ? 0 : 1);
  return (row) => hasher.number(data[row]);
}

/** Data never changes, so each value is hashed once. */
function digestOf(value: unknown, digests: WeakMap<object, string>): string {
  if (typeof value !== 'object' || value === null) return String(JSON.stringify(value));
  let digest = digests.get(value);
  if (digest === undefined) {
    const hasher = new Hasher();
    hasher.text(JSON.stringify(value));
    digests.set(value, (digest = hasher.digest()));
  }
  return digest;
}
