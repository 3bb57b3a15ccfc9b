import { bitsOf, hasBit, listOf } from '../../ecs/memory/bits.ts';
import type { Parts } from '../../ecs/parts.ts';
import { ChangeReader } from '../../ecs/queries/change-reader.ts';
import type { Rows } from '../../ecs/stores/rows.ts';
import type { Store } from '../../ecs/stores/store.ts';
import type { Copies } from '../snapshot.ts';
import { convert, type Converted } from './convert.ts';
import { fillRows } from './fill-rows.ts';
import { give } from './load-entities.ts';
import { Losses } from './losses.ts';
import { isOfPrefab, isTable, type Saved, type SavedSection } from './saved.ts';

const NO_FIELDS: Converted = /* @__PURE__ */ new Map();

/** Loads components, prefabs and change readers. Only its constructor can refuse, and that changes nothing. */
export class StoreLoader {
  readonly #parts: Parts;
  readonly #saved: Saved;
  readonly #accepted = new Map<SavedSection, Converted>();
  readonly #writes: (readonly [Rows, Int32Array, Converted])[] = [];

  constructor(parts: Parts, saved: Saved, losses: Losses) {
    this.#parts = parts;
    this.#saved = saved;
    const { componentsByName } = parts.stores;
    const unknown = saved.sections.filter(({ kind, name }) => kind === 'component' && !componentsByName.has(name));
    for (const { name } of unknown) {
      const others = unknown.slice(0, 12).flatMap((other) => (other.name === name ? [] : other.name.slice(0, 60)));
      const problem = `this world has not met that component${others.length > 0 ? ` (nor ${others.join(', ')})` : ''}`;
      losses.accept(name, null, problem, 'List it in the { components } of the scene or of the load');
    }
    for (const section of saved.sections) {
      const converted = isTable(section.kind) ? null : this.#convert(section, losses);
      if (converted) this.#accepted.set(section, converted);
    }
  }

  #convert(section: SavedSection, losses: Losses): Converted | null {
    if (isOfPrefab(section)) return NO_FIELDS;
    const store = this.#parts.stores.componentsByName.get(section.name);
    if (store === undefined) return null;
    if (section.reader?.watches === 'members') return NO_FIELDS;
    // What a reader saw is only compared with, so what it loses is no loss.
    return convert(section, store.layout, this.#saved, section.reader ? new Losses(true) : losses);
  }

  /** Adds who has what to the snapshot that is about to be restored. */
  addTo(copies: Copies): void {
    const { stores, entities } = this.#parts;
    const { wordCount } = entities;
    const readers = [];
    for (const [section, converted] of this.#accepted) {
      const store = isOfPrefab(section) ? stores.ofPrefab(section.name) : stores.componentsByName.get(section.name)!;
      if (section.reader) {
        readers.push([section, store, converted] as const);
        continue;
      }
      give(copies, store.members, bitsOf(section.rows, wordCount));
      give(copies, store.disabled, bitsOf(section.marked, wordCount));
      this.#writes.push([store, section.rows, converted]);
    }
    // A store comes after those that it requires, so going backwards meets a whole chain.
    for (const store of stores.list.toReversed()) this.#addRequired(copies, store);
    for (const [section, store, converted] of readers) {
      const { had, kept, shadow, drawing } = this.#readerFor(section, store);
      if (drawing) continue;
      const members = copies.words(store.members) ?? new Int32Array(wordCount);
      const rows = section.rows.filter((id) => hasBit(members, id));
      give(copies, had, bitsOf(section.marked, wordCount));
      give(copies, kept, bitsOf(rows, wordCount));
      if (shadow) this.#writes.push([shadow, section.rows, converted]);
    }
  }

  /** Writes the values, after the restore. */
  fill(): void {
    for (const [target, rows, converted] of this.#writes) fillRows(target, rows, converted, this.#saved.generations);
  }

  /** A component may require more than it did when it was saved. */
  #addRequired(copies: Copies, { members, requires }: Store): void {
    const needing = copies.words(members);
    if (needing === undefined) return;
    for (const required of requires) {
      const having = copies.words(required.members) ?? new Int32Array(needing.length);
      this.#writes.push([required, listOf(needing.map((word, index) => word & ~having[index])), NO_FIELDS]);
      for (let index = 0; index < having.length; index++) having[index] |= needing[index];
      give(copies, required.members, having);
    }
  }

  /** A system that is added later, or makes its query later, claims the reader then. */
  #readerFor({ reader: saved }: SavedSection, store: Store): ChangeReader {
    const { queries, entities } = this.#parts;
    const { system, watches } = saved!;
    const values = watches === 'values';
    const known = queries.readers.find(
      (one) => one.system === system && one.store === store && !!one.shadow === values,
    );
    if (known) return known;
    const reader = new ChangeReader(system, store, entities, queries.readers);
    reader.unclaimed = true;
    if (values) reader.trackValues();
    return reader;
  }
}
