import { checkKind, duplicateName } from '../definitions.ts';
import type { Entities } from '../entities/entities.ts';
import type { Layout } from '../fields/layout.ts';
import type { Arena } from '../memory/arena.ts';
import type { ResourceType } from './resource.ts';
import { resourceView } from './resource.ts';
import type { TableType } from './table.ts';
import { TableRows } from './table.ts';

/** The tables and resources of one world, each made when first met. A resource is a table of one row. */
export class Tables {
  readonly tablesByName = new Map<string, TableRows>();
  readonly resourcesByName = new Map<string, TableRows>();
  private readonly views = new Map<ResourceType, object>();
  private readonly arena: Arena;
  private readonly entities: Entities;

  constructor(arena: Arena, entities: Entities) {
    this.arena = arena;
    this.entities = entities;
  }

  table(type: TableType): TableRows {
    const known = this.tablesByName.get(type?.name);
    if (known?.layout === type && known) return known;
    checkKind(type, 'table', 'use a table');
    const capacity = typeof type.capacity === 'function' ? type.capacity(this.entities.capacity) : type.capacity;
    return this.create('table', type, capacity, this.tablesByName);
  }

  /** Row 0 holds the values. */
  resource(type: ResourceType): TableRows {
    const known = this.resourcesByName.get(type?.name);
    if (known?.layout === type && known) return known;
    checkKind(type, 'resource', 'use a resource');
    const rows = this.create('resource', type, 1, this.resourcesByName);
    rows.push();
    return rows;
  }

  view(type: ResourceType): object {
    let view = this.views.get(type);
    if (view === undefined) this.views.set(type, (view = resourceView(this.resource(type))));
    return view;
  }

  private create(kind: string, layout: Layout, capacity: number, byName: Map<string, TableRows>): TableRows {
    if (byName.has(layout.name)) throw duplicateName(kind, layout.name);
    const rows = new TableRows(layout, capacity, this.arena, this.entities);
    byName.set(layout.name, rows);
    return rows;
  }
}
