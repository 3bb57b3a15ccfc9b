import { checkKind, duplicateName } from '../../checks/definitions.ts';
import type { Entities } from '../entities/entities.ts';
import type { Schema } from '../fields/field.ts';
import type { Layout } from '../fields/layout.ts';
import type { Arena } from '../memory/arena.ts';
import { type ResourceType, resourceView } from './resource.ts';
import { TableRows, type TableType } from './table.ts';

/** The tables and resources of one world, each made when first met. A resource is a table of one row. */
export class Tables {
  readonly tablesByName = new Map<string, TableRows>();
  readonly resourcesByName = new Map<string, TableRows>();
  readonly list: TableRows[] = [];
  /** Stand-ins for what a save held and the world had not met. Neither the list nor they ever change. */
  waiting: readonly TableRows[] = [];
  private readonly views = new Map<ResourceType, object>();
  private readonly arena: Arena;
  private readonly entities: Entities;

  constructor(arena: Arena, entities: Entities) {
    this.arena = arena;
    this.entities = entities;
  }

  table<S extends Schema>(type: TableType<S>): TableRows<S>;
  table(type: TableType): TableRows {
    const known = this.tablesByName.get(type?.name);
    if (known && known.layout === type) return known;
    checkKind(type, 'table', 'use a table');
    const capacity = typeof type.capacity === 'function' ? type.capacity(this.entities.capacity) : type.capacity;
    return this.#create('table', type, capacity, this.tablesByName);
  }

  /** Row 0 holds the values. */
  resource(type: ResourceType): TableRows {
    const known = this.resourcesByName.get(type?.name);
    if (known && known.layout === type) return known;
    checkKind(type, 'resource', 'use a resource');
    return this.#create('resource', type, 1, this.resourcesByName);
  }

  view(type: ResourceType): object {
    let view = this.views.get(type);
    if (view === undefined) this.views.set(type, (view = resourceView(this.resource(type))));
    return view;
  }

  /** Those that it has met, and the stand-ins for the others. */
  all(): TableRows[] {
    return [...this.list, ...this.waiting.filter((standIn) => !this.list.some((rows) => isSameTable(rows, standIn)))];
  }

  /** Makes the rows what they are when first met. */
  reset(rows: TableRows): void {
    rows.count = 0;
    if (rows.kind === 'resource') rows.push();
    const { waiting } = this;
    for (let i = 0; i < waiting.length; i++) if (isSameTable(rows, waiting[i])) waiting[i].handOver?.(rows);
  }

  #create(kind: TableRows['kind'], layout: Layout, capacity: number, byName: Map<string, TableRows>): TableRows {
    if (byName.has(layout.name)) throw duplicateName(kind, layout.name);
    const rows = new TableRows(kind, layout, capacity, this.arena, this.entities);
    this.reset(rows);
    this.list.push(rows);
    byName.set(layout.name, rows);
    return rows;
  }
}

function isSameTable(a: TableRows, b: TableRows): boolean {
  return a.kind === b.kind && a.layout.name === b.layout.name;
}
