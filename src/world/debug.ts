import { AbleError } from '../checks/errors.ts';
import { lowestBit } from '../ecs/memory/bits.ts';
import type { Parts } from '../ecs/parts.ts';
import type { Cells } from '../ecs/stores/cells.ts';
import type { Store } from '../ecs/stores/store.ts';

/** Up to this many entities, every column is checked after every system. */
const FEW = 256;

/**
 * Column writes and kernels are not checked. With `debug`, this finds what they got wrong: after each system in the
 * components that it can have written, and after the step in all.
 */
export class ColumnChecker {
  /** For each system, the stores that it has named, in its set-up or since. */
  private readonly named = new WeakMap<object, Set<Store>>();
  /** Those whose columns the game took between steps and outside any set-up, and so any system may write. */
  private readonly loose = new Set<Store>();
  private readonly runs: Int32Array;
  private readonly parts: Parts;

  constructor(parts: Parts) {
    const { stores, schedule, stepper, entities } = (this.parts = parts);
    this.runs = new Int32Array(entities.rows + 2);
    // Wrapped, so that a world without `debug` pays nothing.
    const storeOf = stores.of.bind(stores);
    stores.of = (component) => {
      const store = storeOf(component);
      if (schedule.current) this.namedBy(schedule.current).add(store);
      return store;
    };
    stepper.hooks.on('afterSystem', () => {
      const named = this.namedBy(schedule.current!);
      for (const store of stores.list) {
        // The hash tells if a draw system wrote anything else.
        const isOpen = stepper.activity === 'step' || store.layout.cosmetic;
        if (entities.count <= FEW || (isOpen && (named.has(store) || this.loose.has(store)))) this.check(store, 'It');
      }
    });
  }

  /** Call when the columns of a store are given out. */
  lend(store: Store): void {
    const { schedule, stepper, binding } = this.parts;
    if (schedule.current === null && stepper.activity === null && binding === 0) this.loose.add(store);
  }

  checkAll(): void {
    for (const store of this.parts.stores.list) this.check(store, 'This step');
  }

  private namedBy(system: object): Set<Store> {
    return this.named.get(system) ?? this.named.set(system, new Set()).get(system)!;
  }

  private check({ layout, cells, members }: Store, culprit: string): void {
    if (cells.length === 0) return;
    const count = findRuns(members, this.parts.entities, this.runs);
    for (const one of cells) {
      const id = firstBad(one, this.runs, count);
      if (id === 0) continue;
      const message = `${culprit} left ${layout.name}.${one.name} of entity ${id} at ${String(one.data[id])}. Write ${one.codec.expected}.`;
      throw new AbleError('BAD_VALUE', message);
    }
  }
}

/** Lists where each stretch of living members starts and ends. Returns the length of the list. */
function findRuns(members: Int32Array, { alive, wordCount }: Parts['entities'], runs: Int32Array): number {
  let count = 0;
  let carry = 0;
  for (let index = 0; index < wordCount; index++) {
    const word = members[index] & alive[index];
    for (let edges = word ^ ((word << 1) | carry); edges !== 0; edges &= edges - 1) {
      runs[count++] = (index << 5) | lowestBit(edges);
    }
    carry = word >>> 31;
  }
  if (carry) runs[count++] = wordCount * 32;
  return count;
}

/** The first row whose value the field would refuse, or 0. */
function firstBad(cells: Cells, runs: Int32Array, count: number): number {
  const { data, codec } = cells;
  if (Array.isArray(data) || codec.type === 'entity' || codec.type === 'bool') return 0;
  const min = codec.min ?? 0;
  const max = codec.max ?? (codec.choices ? codec.choices.length - 1 : 0xff_ffff);
  // An integer that may be whatever its array holds cannot be wrong.
  if (codec.type[0] !== 'f' && max - min + 1 >= 2 ** (8 * data.BYTES_PER_ELEMENT)) return 0;
  const next = data instanceof Float32Array ? nextSingle : nextOther;
  // Judging a value is slow, so it is kept for those that a comparison cannot clear.
  for (let run = 0, accepted = NaN; run < count; run += 2) {
    const end = runs[run + 1];
    for (let id = runs[run]; (id = next(data, id, end, min, max)) < end; id++) {
      if (data[id] !== accepted && !cells.accepts(cells.read(id))) return id;
      accepted = data[id];
    }
  }
  return 0;
}

// The next row outside a range. Twice, as V8 is several times faster in a loop that meets few types of array.

function nextSingle(data: ArrayLike<number>, id: number, end: number, min: number, max: number): number {
  while (id < end && data[id] >= min && data[id] <= max) id++;
  return id;
}

function nextOther(data: ArrayLike<number>, id: number, end: number, min: number, max: number): number {
  for (; id < end; id++) if (!(data[id] >= min && data[id] <= max)) break;
  return id;
}

export function drawChangedState(): AbleError {
  const message =
    'A draw system changed simulated state. Move that work to another phase, or mark what it writes cosmetic.';
  return new AbleError('DRAW_CHANGED_STATE', message);
}
