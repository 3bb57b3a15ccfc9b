import { KIND, kindOf } from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import type { Entities, Tenancies } from '../entities/entities.ts';
import type { FieldValues, Layout } from '../fields/layout.ts';
import type { Arena } from '../memory/arena.ts';
import { clearBit, hasBit, lowestId, setBit } from '../memory/bits.ts';
import { IdSet } from '../memory/id-set.ts';
import type { Pairs } from '../relations/pairs.ts';
import type { Cells } from './cells.ts';
import type { ComponentType } from './component.ts';
import { Mould } from './mould.ts';
import type { Hot } from '../views/hot.ts';
import { Rows } from './rows.ts';

export interface Handler {
  /** Null once disconnected, which a delivery under way must notice. */
  call: ((id: number) => void) | null;
}

/** One component in one world: its columns, who has it, and who listens. The members of a prefab are a store too. */
export class Store extends Rows {
  readonly [KIND] = 'store';
  /** Null for the members of a prefab. */
  readonly component: ComponentType | null;
  /** Its place among the stores of the world, and so its bit in a signature. */
  readonly index: number;
  /** The entities that have it, and dormant ids: see `Entities.dormant`. */
  readonly members: Int32Array;
  /** The members for which this component is disabled. */
  readonly disabled: Int32Array;
  /** What queries see: the members that are enabled, and for which this component is. */
  readonly active: IdSet;
  readonly requires: readonly Store[];
  /** All that it requires, near or far, and last itself: the order in which they are added. */
  readonly needed: readonly Store[];
  /** Adds it alone, with its defaults. */
  readonly mould: Mould;
  readonly requiredBy: Store[] = [];
  /** For each change reader, the ids that have had this component without a break since it looked. */
  readonly kept: Int32Array[] = [];
  /** The fields that another limits. */
  readonly limited = this.cells.filter(({ codec }) => codec.atMost !== undefined);
  /** Replaced while any delivery is under way, so that it keeps its list. */
  onAdd: Handler[] = [];
  onRemove: Handler[] = [];
  /** Made at the first `world.add` or `world.remove`. */
  shortcuts: Record<'add' | 'remove', Hot<unknown>> | null = null;
  /** Only for a relation, whose members are the entities that have any pair. */
  pairs: Pairs | null = null;
  /** Made at the first `world.ref`. */
  refs: Tenancies | null = null;
  /** The block of `Stores.signatures` that holds its bit. */
  readonly signature: Int32Array;
  private readonly entities: Entities;

  constructor(
    layout: Layout,
    component: ComponentType | null,
    index: number,
    signature: Int32Array,
    requires: readonly Store[],
    arena: Arena,
    entities: Entities,
  ) {
    super(layout, entities.rows, arena, entities);
    const words = entities.alive.length;
    this.component = component;
    this.index = index;
    this.signature = signature;
    this.entities = entities;
    this.members = new Int32Array(words);
    this.disabled = new Int32Array(words);
    this.active = new IdSet(words, entities.clock);
    this.requires = requires;
    this.mould = new Mould([this], this.defaults, entities);
    this.needed = [...new Set(requires.flatMap(({ needed }) => needed)), this];
    for (const required of requires) required.requiredBy.push(this);
  }

  /** By mark, not by prototype: the world may come from a second copy of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return kindOf(value) === 'store';
  }

  /** Throws if these writes, each checked already, would leave a field above the one that limits it. */
  override checkLimits(id: number, ...writes: FieldValues[]): void {
    const after = ({ name, codec, data }: Cells): number => {
      const given = writes.findLast((values) => values[name] !== undefined)?.[name];
      const value = Number(given ?? (hasBit(this.members, id) ? data[id] : codec.default));
      return codec.type === 'f32' ? Math.fround(value) : value;
    };
    for (const low of this.limited) {
      const high = this.cellsByName.get(low.codec.atMost!);
      if (high === undefined || after(low) <= after(high)) continue;
      const message = `Cannot give ${this.layout.name} a ${low.name} of ${after(low)}, above its ${high.name} of ${after(high)}. Pass both, in order.`;
      throw new AbleError('BAD_VALUE', message);
    }
  }

  join(id: number, word: number): void {
    if (word === 0) return;
    setBit(this.members, id, word);
    this.active.add(id, word & this.entities.enabled.words[id >> 5]);
    for (; word !== 0; word &= word - 1) this.sign(lowestId(id, word));
  }

  leave(id: number, word: number): void {
    const held = this.members[id >> 5];
    if ((word &= held) === 0) return;
    this.members[id >> 5] = held ^ word;
    this.disabled[id >> 5] &= ~word;
    this.active.delete(id, word);
    if (this.kept.length > 0 || this.refs !== null || this.entities.mirror !== null) this.tellLoss(id, word);
  }

  /** Notes a new member where membership is listed by id. */
  sign(id: number): void {
    this.signature[id] |= 1 << this.index;
    this.entities.mirror?.tell(this, id, true);
  }

  private tellLoss(id: number, word: number): void {
    const { kept, refs } = this;
    const { mirror } = this.entities;
    for (let i = 0; i < kept.length; i++) clearBit(kept[i], id, word);
    for (; word !== 0 && (refs || mirror); word &= word - 1) {
      refs?.close(lowestId(id, word));
      mirror?.tell(this, lowestId(id, word), false);
    }
  }
}
