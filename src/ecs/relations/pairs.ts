import { demand } from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import { type Entities, ID_SPAN } from '../entities/entities.ts';
import type { FieldValues } from '../fields/layout.ts';
import { describeEntity } from '../lookup.ts';
import type { NumberArray } from '../memory/arena.ts';
import type { Parts } from '../parts.ts';
import type { Rows } from '../stores/rows.ts';
import type { Store } from '../stores/store.ts';
import { LentColumn } from './lent-column.ts';
import { PairTable } from './pair-table.ts';
import { PairViews } from './pair-views.ts';
import type { Pair, RelationType, Targets } from './relation.ts';
import { Relations } from './relations.ts';
import { PAIRS, sortedRows } from './sorted-rows.ts';
import { TargetList } from './targets.ts';

/**
 * One relation in one world: what the world's methods do with a pair. The entities that have any pair are the members of
 * an ordinary store, so queries, handlers and disabling need know nothing of relations.
 */
export class Pairs {
  readonly parts: Parts;
  readonly relation: RelationType;
  readonly store: Store;
  readonly table: PairTable;
  readonly views: PairViews;
  readonly relations: Relations;
  /** By field, the columns that kernels have given back. */
  readonly spareColumns = new Map<string, NumberArray[]>();
  private readonly entities: Entities;
  /** By source. */
  private readonly targetLists = new Map<number, TargetList>();

  constructor(parts: Parts, relation: RelationType, store: Store) {
    const { name } = relation;
    this.parts = parts;
    this.entities = parts.entities;
    this.relation = relation;
    this.store = store;
    this.table = new PairTable(relation, parts.entities);
    this.views = new PairViews(this);
    this.relations = parts.structure.relations ??= new Relations(parts);
    this.relations.enter(this);
    parts.recollections.push(this.table);
    const refuse = (): never => {
      const message = `Cannot use the fields of ${name}: each of its pairs has its own. Pass a pair, such as ${name}(target).`;
      throw new AbleError('BAD_ARGUMENT', message);
    };
    store.read = store.update = refuse;
    store.refs = { of: refuse, close: (id) => this.dropAll(id), review() {} };
  }

  has(entity: unknown, pair: Pair): boolean {
    return this.slotOf(entity, pair) !== 0;
  }

  get(entity: unknown, pair: Pair): FieldValues {
    const values = this.table.rows.read(this.require(entity, pair, 'read'));
    return this.parts.options.debug ? Object.freeze(values) : values;
  }

  tryGet(entity: unknown, pair: Pair): FieldValues | undefined {
    const slot = this.slotOf(entity, pair);
    return slot === 0 ? undefined : this.table.rows.read(slot);
  }

  ref(entity: unknown, pair: Pair): object {
    return this.views.of(this.require(entity, pair, 'read'));
  }

  set(entity: unknown, pair: Pair, values: unknown): void {
    this.table.rows.update(this.require(entity, pair, 'set'), values);
  }

  /** Throws unless `add` can take the pair. */
  check({ target, values }: Pair): void {
    if (this.entities.find(target) === 0) this.entities.require(target, `add ${this.relation.name} with the target`);
    if (values === undefined) return;
    const rows: Rows = this.table.rows;
    rows.check(values);
  }

  /** The caller flushes the observers. */
  add(id: number, { target, values }: Pair): void {
    const slot = this.link(id, this.entities.find(target));
    if (values !== undefined) this.table.rows.write(slot, values);
    this.parts.structure.attach(this.store, id);
  }

  /** Gives the slot of a pair, which is made if need be. The caller makes the source a member. */
  link(source: number, target: number): number {
    const { table } = this;
    const known = table.find(source, target);
    if (known !== 0) return known;
    if (this.relation.exclusive && table.sources.sizes[source] > 0) table.delete(table.sources.any(source));
    return table.insert(source, target);
  }

  remove(entity: unknown, { target }: Pair): void {
    const slot = this.table.find(this.entities.require(entity, 'remove from'), this.entities.find(target));
    if (slot !== 0) this.unlink(slot, true);
  }

  /** With its last pair an entity loses the relation, and handlers can be told while that pair is still there. */
  unlink(slot: number, announce: boolean): void {
    const { table, store } = this;
    const source = table.sources.ids[slot];
    if (table.sources.sizes[source] > 1) table.delete(slot);
    else if (announce) this.parts.structure.remove(store, source);
    else this.parts.structure.detach(store, source);
  }

  targets(entity: unknown): Targets {
    const id = this.entities.require(entity, 'list the targets of');
    let list = this.targetLists.get(id);
    if (list?.generation !== this.entities.generations[id]) this.targetLists.set(id, (list = new TargetList(this, id)));
    return list;
  }

  /** The entity is gone. Only an undo, which follows no rule and tells no handler, leaves pairs pointing at it. */
  forget(id: number): void {
    const { targets } = this.table;
    // Its bits in the store may wait for the end of the step.
    this.dropAll(id);
    while (targets.sizes[id] > 0) this.unlink(targets.any(id), false);
    if (this.targetLists.size > 0) this.targetLists.delete(id);
  }

  lend({ target }: Pair, field: string): LentColumn {
    return new LentColumn(this, Number(target) % ID_SPAN, field);
  }

  /** The pairs in the form that is hashed and saved, if there are any. */
  sorted(): { name: string; rows: Rows; count: number } | undefined {
    const { count } = this.table;
    return count > 0 ? { name: PAIRS + this.relation.name, rows: sortedRows(this), count } : undefined;
  }

  private dropAll(id: number): void {
    const { table } = this;
    while (table.sources.sizes[id] > 0) table.delete(table.sources.any(id));
  }

  private slotOf(entity: unknown, { target }: Pair): number {
    return this.table.find(this.entities.find(entity), this.entities.find(target));
  }

  private require(entity: unknown, pair: Pair, verb: 'read' | 'set'): number {
    const { name } = this.relation;
    if (pair.values !== undefined) demand(false, `${verb} ${name}`, pair.values, `the bare pair, ${name}(target)`);
    return this.slotOf(entity, pair) || this.refuse(entity, pair, verb);
  }

  private refuse(entity: unknown, { name, target }: Pair, verb: 'read' | 'set'): never {
    const id = this.entities.require(entity, `${verb} ${name} of`);
    const problem = this.entities.find(target) === 0 ? 'that target is not alive' : 'it has no such pair';
    const remedy = `Check world.has(entity, ${name}(target)), or use ${verb === 'read' ? 'tryGet' : 'add'}`;
    const message = `Cannot ${verb} ${name}(${Number(target) % ID_SPAN}) of ${describeEntity(this.parts, id)}: ${problem}. ${remedy}.`;
    throw new AbleError('MISSING_COMPONENT', message);
  }
}
