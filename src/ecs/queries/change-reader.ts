import type { Entities } from '../entities/entities.ts';
import { Arena } from '../memory/arena.ts';
import { lowestBit } from '../memory/bits.ts';
import { IdSet } from '../memory/id-set.ts';
import { type CellArray, EntityCells } from '../stores/cells.ts';
import { Rows } from '../stores/rows.ts';
import type { Store } from '../stores/store.ts';

/** What one system has seen of one component. `had`, `kept` and `shadow` are state; the three results follow from them. */
export class ChangeReader {
  readonly store: Store;
  /** The name of its system. */
  readonly system: string;
  /** Whether that system draws. Such a reader is no simulated state. */
  drawing = false;
  /** True for one from a save, until its system asks for it. */
  unclaimed = false;
  /** The active members when it last looked. */
  readonly had: Int32Array;
  /** Those of them that have not lost the component since. The store clears its bits. */
  readonly kept: Int32Array;
  /** Their values then. Only a reader of `changed` has one. */
  shadow: Rows | null = null;
  readonly added: IdSet;
  readonly removed: IdSet;
  readonly changed: IdSet;
  private comparisons: ((index: number, word: number) => number)[] = [];
  private readonly entities: Entities;
  private readonly all: ChangeReader[];

  constructor(system: string, store: Store, entities: Entities, all: ChangeReader[]) {
    const words = entities.alive.length;
    this.system = system;
    this.store = store;
    this.all = all;
    all.push(this);
    this.entities = entities;
    this.had = new Int32Array(words);
    this.kept = new Int32Array(words);
    this.added = new IdSet(words, entities.clock);
    this.removed = new IdSet(words, entities.clock);
    this.changed = new IdSet(words, entities.clock);
    store.kept.push(this.kept);
    entities.kept.push(this.kept);
  }

  /** Tells it from the other readers of its system, in hashes and saves. */
  get key(): string {
    const { component, layout } = this.store;
    return `${this.shadow ? 'values' : component ? 'members' : 'instances'} ${layout.name}`;
  }

  trackValues(): void {
    const shadow = (this.shadow = new Rows(this.store.layout, this.entities.rows, new Arena(null), this.entities));
    this.comparisons = this.store.cells.flatMap((cells, field) => {
      const seen = shadow.cells[field];
      const compare = cells.arrays.map((array, part) => comparison(array, seen.arrays[part]));
      return cells instanceof EntityCells ? [forgetDeadTargets(cells), ...compare] : compare;
    });
  }

  /** Works out the results, and starts a new window. */
  look(): void {
    const { had, kept, comparisons } = this;
    const active = this.store.active.words;
    for (let index = 0, end = this.entities.wordCount; index < end; index++) {
      const now = active[index] & ~this.entities.dormant.words[index];
      const stayed = now & kept[index];
      let differing = now & ~stayed;
      this.added.setWord(index, differing);
      this.removed.setWord(index, had[index] & ~stayed);
      if (now !== 0) for (let i = 0; i < comparisons.length; i++) differing |= comparisons[i](index, now);
      this.changed.setWord(index, differing);
      had[index] = kept[index] = now;
    }
  }

  release(): void {
    for (const cells of this.shadow?.cells ?? []) this.entities.plainColumns.delete(cells);
    this.all.splice(this.all.indexOf(this), 1);
    for (const { kept } of [this.store, this.entities]) kept.splice(kept.indexOf(this.kept), 1);
  }
}

/** A target that is gone reads as null, so it must compare as null. */
function forgetDeadTargets(cells: EntityCells): (index: number, word: number) => number {
  return (index, word) => {
    for (; word !== 0; word &= word - 1) {
      const id = (index << 5) | lowestBit(word);
      if (cells.target(id) === 0) cells.write(id, null);
    }
    return 0;
  };
}

/** Returns a function that copies the rows of one word to `seen`, and tells which differed. */
function comparison(values: CellArray, seen: CellArray): (index: number, word: number) => number {
  // V8 boxes what it loads at a site that meets more than four array types. These two loops share the types out.
  if (Array.isArray(values) || values.BYTES_PER_ELEMENT < 4) {
    return (index, word) => {
      let differing = 0;
      for (; word !== 0; word &= word - 1) {
        const id = (index << 5) | lowestBit(word);
        if (values[id] !== seen[id]) differing |= word & -word;
        seen[id] = values[id];
      }
      return differing;
    };
  }
  return (index, word) => {
    let differing = 0;
    for (; word !== 0; word &= word - 1) {
      const id = (index << 5) | lowestBit(word);
      const value = values[id];
      if (value !== seen[id] && !(Number.isNaN(value) && Number.isNaN(seen[id]))) differing |= word & -word;
      seen[id] = value;
    }
    return differing;
  };
}
