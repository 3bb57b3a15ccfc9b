import { listOf } from '../ecs/memory/bits.ts';
import type { Parts } from '../ecs/parts.ts';
import type { ChangeReader } from '../ecs/queries/change-reader.ts';
import type { Cells } from '../ecs/stores/cells.ts';
import { type EntityCells } from '../ecs/stores/cells.ts';
import type { Rows } from '../ecs/stores/rows.ts';

/** One named part of a world's state. Hashes, saves and comparisons all go through these. */
export interface Section {
  readonly kind: 'component' | 'prefab' | 'resource' | 'table' | 'reader';
  /** That of a reader is its system's name and its key. */
  readonly name: string;
  /** The set of rows that hold values. */
  readonly present: Int32Array;
  /** Of a store, the disabled members. Of a reader, the members when it last looked. */
  readonly marked?: Int32Array;
  readonly rows: Rows | null;
  readonly reader?: ChangeReader;
  /** False for what only draws, and for a resource at its defaults. */
  readonly hashed: boolean;
}

function isEmpty(words: Int32Array): boolean {
  return words.every((word) => word === 0);
}

/** Without dormant ids, and no longer than it need be. */
export function living({ entities }: Parts, words: Int32Array): Int32Array {
  return entities.alive.subarray(0, entities.wordCount).map((word, index) => word & words[index]);
}

/** The set of the first `count` rows. */
export function firstRows(count: number): Int32Array {
  return new Int32Array((count >> 5) + 1).fill(-1).fill((1 << count) - 1, -1);
}

/** An id, or 0 for none. For a reader, -1 if the target it saw has gone since: it will see that as a change. */
export function targetOf(kind: Section['kind'], cells: EntityCells, row: number): number {
  return cells.target(row) || (kind === 'reader' && cells.generations[row] !== 0 ? -1 : 0);
}

function isDefault(cells: Cells, row: number): boolean {
  const { type, default: initial } = cells.codec;
  if (type === 'data') return JSON.stringify(cells.read(row)) === JSON.stringify(initial);
  return Object.is(cells.read(row), type === 'f32' ? Math.fround(Number(initial)) : initial);
}

/** Those that hold anything, by kind and then by name. */
export function sectionsOf(parts: Parts): Section[] {
  const sections: Section[] = [];
  const inUse = (words: Int32Array): Int32Array => words.subarray(0, parts.entities.wordCount);
  for (const rows of parts.stores.list) {
    const { name, cosmetic } = rows.layout;
    const kind = rows.component ? 'component' : 'prefab';
    const present = living(parts, rows.members);
    if (!isEmpty(present))
      sections.push({ kind, name, present, marked: inUse(rows.disabled), rows, hashed: !cosmetic });
    const pairs = rows.pairs?.sorted();
    if (pairs) sections.push({ kind: 'table', ...pairs, present: firstRows(pairs.count), hashed: !cosmetic });
  }
  for (const rows of parts.tables.all()) {
    const { kind, layout, count } = rows;
    const isUnused = kind === 'resource' && !rows.handOver && rows.cells.every((cells) => isDefault(cells, 0));
    const hashed = !layout.cosmetic && !isUnused;
    if (count > 0) sections.push({ kind, name: layout.name, present: firstRows(count), rows, hashed });
  }
  for (const reader of parts.queries.readers) {
    const { system, key, drawing, store, had, kept, shadow } = reader;
    if (drawing || isEmpty(inUse(had))) continue;
    const present = inUse(kept);
    const hashed = !store.layout.cosmetic;
    sections.push({
      kind: 'reader',
      name: `${system} ${key}`,
      present,
      marked: inUse(had),
      rows: shadow,
      hashed,
      reader,
    });
  }
  return sections.sort((a, b) => (a.kind + a.name < b.kind + b.name ? -1 : 1));
}

export function byName<T>(entries: Iterable<readonly [string, T]>): (readonly [string, T])[] {
  return [...entries].sort(([a], [b]) => (a < b ? -1 : 1));
}

/** The fields of a section, by name. A field that came after its release is left out while no row uses it. */
export function fieldsOf({ rows, present }: Section): (readonly [string, Cells])[] {
  return byName(rows?.cellsByName ?? []).filter(
    ([, cells]) => !cells.codec.later || listOf(present).some((row) => !isDefault(cells, row)),
  );
}
