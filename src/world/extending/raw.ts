import { KIND } from '../../checks/definitions.ts';
import type { Columns } from '../../ecs/fields/field.ts';
import type { Schema } from '../../ecs/fields/field.ts';
import { describeComponents, describeEntity } from '../../ecs/lookup.ts';
import type { Parts } from '../../ecs/parts.ts';
import { partsOf } from '../../ecs/parts.ts';
import type { Prefab } from '../../ecs/prefabs/prefab.ts';
import type { Selector } from '../../ecs/queries/terms.ts';
import type { ComponentType } from '../../ecs/stores/component.ts';
import type { ResourceType } from '../../ecs/stores/resource.ts';
import type { TableType } from '../../ecs/stores/table.ts';
import type { World } from '../../ecs/world.ts';

/** Who has a component, or came from a prefab, as bitsets for `hasBit`. They mean nothing for an id that is not alive. */
export interface Members {
  /** What `world.has` says. */
  readonly all: Int32Array;
  /** What queries see: without those for which it is disabled. */
  readonly active: Int32Array;
}

/** For a loop that treats a component as optional. The sets are live, and never move. */
export function membersOf(world: World, selector: Selector): Members {
  const { members, active } = partsOf(world).queries.storeOf(selector);
  return { all: members, active: active.words };
}

/** The entities of a world as plain numbers, where 0 means none. Only `describe` allocates. */
export interface EntityIndex {
  /** The length of a column, and of any array that ids index. */
  readonly rows: number;
  /** No later word of any bitset has a bit set. */
  readonly wordCount: number;
  /** A bitset. */
  readonly alive: Int32Array;
  /** By id. It differs for each entity that has had the id. */
  readonly generations: Int32Array;
  /** By id. */
  readonly parents: Int32Array;
  /** The id of a live entity, given its id or handle. */
  find(entity: unknown): number;
  /** The lowest child. */
  firstChild(id: number): number;
  /** The next higher child of the same parent. */
  nextSibling(id: number): number;
  /** Whether the next spawn of a prefab comes from its pool. Make its spawner first. */
  hasPooled(prefab: Prefab): boolean;
  /** For an error, such as `entity 12 (Fish): it has Body, Divable`. */
  describe(id: number): string;
}

class Index implements EntityIndex {
  readonly rows: number;
  readonly alive: Int32Array;
  readonly generations: Int32Array;
  readonly parents: Int32Array;
  private readonly parts: Parts;

  constructor(parts: Parts) {
    ({ rows: this.rows, alive: this.alive, generations: this.generations } = parts.entities);
    this.parents = parts.hierarchy.parents;
    this.parts = parts;
  }

  get wordCount(): number {
    return this.parts.entities.wordCount;
  }

  find(entity: unknown): number {
    return this.parts.entities.find(entity);
  }

  firstChild(id: number): number {
    return this.parts.hierarchy.firstChild(id);
  }

  nextSibling(id: number): number {
    return this.parts.hierarchy.nextSibling(id);
  }

  hasPooled(prefab: Prefab): boolean {
    const free = this.parts.plans.of(prefab).pool?.free;
    const id = free ? this.parts.entities.take(free) : 0;
    if (id !== 0) free?.put(id);
    return id !== 0;
  }

  describe(id: number): string {
    return `${describeEntity(this.parts, id)}: it has ${describeComponents(this.parts, id)}`;
  }
}

const createIndex = (parts: Parts): EntityIndex => new Index(parts);

/** For loops that cannot afford handles and arrays of children. Read it; never write to it. */
export function entitiesOf(world: World): EntityIndex {
  return partsOf(world).extension(createIndex, createIndex);
}

/** An `entity()` field as the two integers that it keeps for each row. */
export interface RawTargets {
  /** The id that was written. */
  readonly targets: Int32Array;
  /** Its generation then. */
  readonly generations: Int32Array;
  /** The id, or 0 when there is none or it is gone. */
  target(row: number): number;
  /** Points a row at an entity, or at none. */
  write(row: number, entity: unknown): void;
}

/** The columns of a component, resource or table. A resource has one row. */
export interface RawRows<S extends Schema = Schema> {
  /** Writes to them are not checked, and box no fraction. */
  readonly columns: Columns<S>;
  /** Throws what `world.set` would for these values. */
  check(values: unknown): void;
  /** The inside of an `entity()` field. */
  targetsOf(field: keyof S & string): RawTargets;
}

/** A table whose `count` can be set, for code that writes every field of its new rows. */
export interface RawTable<S extends Schema = Schema> extends RawRows<S> {
  /** The number of rows in use, up to `capacity`. */
  count: number;
  /** The most rows that it can hold. */
  readonly capacity: number;
}

/** The storage behind a definition, without the checks. */
export function rowsOf<S extends Schema>(world: World, type: TableType<S>): RawTable<S>;
export function rowsOf<S extends Schema>(world: World, type: ComponentType<string, S> | ResourceType<S>): RawRows<S>;
export function rowsOf(world: World, type: ComponentType | ResourceType | TableType): RawRows {
  const { stores, tables } = partsOf(world);
  if (type?.[KIND] === 'table') return tables.table(type);
  return type?.[KIND] === 'resource' ? tables.resource(type) : stores.of(type);
}
