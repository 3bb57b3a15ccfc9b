import { KIND } from '../../checks/definitions.ts';
import { type Id, proven } from '../entities/proof.ts';
import { hasBit, lowestBit } from '../memory/bits.ts';
import type { Query } from '../queries/query.ts';
import { isPair, type Term } from '../queries/terms.ts';
import type { ListCursor, Listing } from './cursor.ts';
import { grown } from './lists.ts';
import { PairBits, SharedBits } from './pair-bits.ts';
import type { Probe, Shape } from './shape.ts';

/** Some ids, as they were at one revision of a shape. */
export interface Found {
  ids: Int32Array;
  size: number;
  revision: number;
}

const NONE = /* @__PURE__ */ new Int32Array(0);

/** A query that names a target. It walks that target's pairs, and holds no more memory than its matches need. */
export class PairQuery implements Query, Listing {
  readonly shape: Shape;
  /** The id and the generation of each target. */
  private readonly aims: readonly number[];
  private readonly found: Found = { ids: NONE, size: 0, revision: -1 };
  private readInRun = -1;
  /** The clock of structural changes, when `found` was last brought up to date. */
  private readAt = -1;
  /** The systems whose set-up asked for it. */
  private keepers = 0;
  private own: SharedBits | undefined = undefined;
  private bits: PairBits | undefined = undefined;

  constructor(shape: Shape, aims: readonly number[]) {
    this.shape = shape;
    this.aims = aims;
  }

  get [KIND](): string {
    return 'query';
  }

  get description(): string {
    let aim = 0;
    const describe = (term: Term): string => {
      if (term[KIND] === 'filter') return `${term.operator}(${term.selectors.map(describe).join(', ')})`;
      return isPair(term) ? `${term.name}(${this.aims[2 * aim++]})` : term.name;
    };
    return this.shape.terms.map(describe).join(', ');
  }

  get ids(): Query['ids'] {
    return this.read().ids as Query['ids'];
  }

  get count(): number {
    return this.read().size;
  }

  get first(): Id | null {
    return proven(this.search(null) || null);
  }

  /** For kernels and the like. The arena never frees, so only a query that a system keeps has a bitset to itself. */
  get matches(): PairBits {
    const { shape } = this;
    if (this.keepers > 0) this.own ??= shape.spareBits.pop() ?? new SharedBits(shape.parts);
    return (this.bits ??= new PairBits(this, this.own ?? (shape.bits ??= new SharedBits(shape.parts))));
  }

  /** Whether another in its place would do just the same. */
  get isIdle(): boolean {
    return this.keepers === 0 && this.readInRun !== this.shape.parts.stepper.run;
  }

  /** Whether `ids` are the matches right now. */
  get isCurrent(): boolean {
    return this.read().revision === this.shape.revision;
  }

  /** For a system's set-up, which may bind `ids`: from now on they never move. */
  keep(): this {
    this.shape.parts.own(() => {
      if (--this.keepers > 0 || !this.own) return;
      this.shape.spareBits.push(this.own);
      this.own = this.bits = undefined;
    });
    if (this.keepers++ > 0) return this;
    this.bits = undefined;
    Object.assign(this.found, { ids: new Int32Array(this.shape.parts.entities.rows), revision: -1 });
    this.readInRun = -1;
    return this;
  }

  hasAims(aims: readonly number[]): boolean {
    for (let i = 0; i < this.aims.length; i++) if (this.aims[i] !== aims[i]) return false;
    return true;
  }

  [Symbol.iterator](): Iterator<Id> {
    return this.open();
  }

  open(): ListCursor {
    const { ids, size } = this.read();
    const cursor = this.shape.cursors.open(this, size, this.readAt);
    const copy = cursor.ids;
    for (let i = 0; i < size; i++) copy[i] = ids[i];
    return cursor;
  }

  holds(id: number): boolean {
    return (this.shape.wider.matches.compute(id >> 5) & (1 << id)) !== 0 && this.passes(id, null);
  }

  /** Lists the matches in `found`. Given null, it returns the first of them instead, or 0. */
  search(found: Found | null): number {
    const { needed, wider } = this.shape;
    const { matches } = wider;
    if (found) found.size = 0;
    matches.refresh();
    if (needed.length === 0) {
      for (let index = 0; index < matches.wordCount; index++) {
        for (let word = matches.words[index]; word !== 0; word &= word - 1) {
          const id = (index << 5) | lowestBit(word);
          if (this.passes(id, null) && !note(found, id)) return id;
        }
      }
      return 0;
    }
    let rarest = needed[0];
    for (let i = 1; i < needed.length; i++) if (this.sizeOf(needed[i]) < this.sizeOf(rarest)) rarest = needed[i];
    const { sources, targets } = rarest.store.pairs!.table;
    const isSole = this.shape.tests.length === 1;
    const { ids } = sources;
    const { next } = targets;
    for (let slot = targets.first(this.targetOf(rarest)); slot !== 0; slot = next[slot]) {
      const id = ids[slot];
      if (!hasBit(matches.words, id)) continue;
      if ((isSole || this.passes(id, rarest)) && !note(found, id)) return id;
    }
    return 0;
  }

  /** The id, or 0 if it is gone. */
  private targetOf({ aim }: Probe): number {
    const id = this.aims[2 * aim];
    return this.shape.parts.entities.generations[id] === this.aims[2 * aim + 1] ? id : 0;
  }

  private sizeOf(probe: Probe): number {
    return probe.store.pairs!.table.targets.sizes[this.targetOf(probe)];
  }

  private passes(id: number, known: Probe | null): boolean {
    const { tests } = this.shape;
    for (let i = 0; i < tests.length; i++) {
      const { probes, isNegated } = tests[i];
      let isMet = probes[0] === known;
      for (let j = 0; !isMet && j < probes.length; j++) {
        const { store, aim } = probes[j];
        isMet =
          hasBit(store.active.words, id) && (aim < 0 || store.pairs!.table.find(id, this.targetOf(probes[j])) !== 0);
      }
      if (isMet === isNegated) return false;
    }
    return true;
  }

  private read(): Found {
    const { found, shape } = this;
    const { run } = shape.parts.stepper;
    if (run === this.readInRun) return found;
    this.readInRun = run === 0 ? -1 : run;
    const { revision } = shape;
    if (revision !== found.revision) this.search(found);
    found.revision = revision;
    this.readAt = shape.parts.entities.clock.changes;
    return found;
  }
}

/** False if there is no list to note it in. */
function note(found: Found | null, id: number): boolean {
  if (found === null) return false;
  if (found.size === found.ids.length) found.ids = grown(found.ids, Math.max(8, 2 * found.size));
  found.ids[found.size++] = id;
  return true;
}
