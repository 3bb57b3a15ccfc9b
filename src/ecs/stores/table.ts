import type { KIND } from '../../checks/definitions.ts';
import { checkOptions, checkWhole, definition } from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import type { Entities } from '../entities/entities.ts';
import type { Columns, Inputs, Schema, Values } from '../fields/field.ts';
import { type Layout, LAYOUT_OPTIONS, type LayoutOptions, makeLayout } from '../fields/layout.ts';
import type { Arena } from '../memory/arena.ts';
import { Rows } from './rows.ts';

export const MAX_ROWS = 64_000_000;

/** The definition of a table. */
export interface TableType<S extends Schema = Schema> extends Layout<string, S> {
  readonly [KIND]: 'table';
  /** The most rows, or a function that gives it from the world's capacity. */
  readonly capacity: number | ((worldCapacity: number) => number);
}

/** The third argument of `defineTable`. */
export interface TableOptions extends LayoutOptions {
  /** The most rows, or a function from the world's capacity to it. By default, the world's capacity. */
  readonly capacity?: TableType['capacity'];
}

/** Rows that belong to no entity. Like components they are hashed, rolled back and saved. */
export interface Table<S extends Schema = Schema> {
  /** The number of rows in use. */
  readonly count: number;
  /** The most rows that it can hold. */
  readonly capacity: number;
  /** One column a field, indexed by row. They never move. */
  readonly columns: Columns<S>;
  /** Appends a row of defaults, overridden by any `values`, and returns its index. */
  push(values?: Inputs<S>): number;
  /** A copy of one row. */
  get(row: number): Values<S>;
  /** Keeps the first `count` rows. */
  truncate(count: number): void;
}

/** Defines a list of rows, one a world, for lasting state that belongs to no entity: contacts, a path, high scores. */
export function defineTable<S extends Schema>(name: string, fields: S, options: TableOptions = {}): TableType<S> {
  checkOptions(options, ['capacity', ...LAYOUT_OPTIONS], `define ${name}`);
  const { capacity = (worldCapacity: number) => worldCapacity } = options;
  if (typeof capacity !== 'function') checkWhole(capacity, 1, MAX_ROWS, `set the capacity of ${name}`);
  return definition('table', { ...makeLayout('table', name, fields, options), capacity });
}

/** One table or resource in one world. */
export class TableRows<S extends Schema = Schema> extends Rows<S> implements Table<S> {
  count = 0;
  readonly capacity: number;
  readonly kind: 'table' | 'resource';
  /** Only on the stand-in for a loaded table that the world has not met: fills the real one. */
  handOver?: (heir: TableRows) => void;

  constructor(kind: TableRows['kind'], layout: Layout, capacity: number, arena: Arena, entities: Entities) {
    checkWhole(capacity, 1, MAX_ROWS, `set the capacity of ${layout.name}`);
    super(layout, capacity, arena, entities);
    this.capacity = capacity;
    this.kind = kind;
  }

  push(values?: Inputs<S>): number {
    if (values !== undefined) this.check(values);
    if (this.count === this.capacity) {
      const message = `Cannot add a row to ${this.layout.name}: its capacity of ${this.capacity} is used up. Raise its capacity.`;
      throw new AbleError('CAPACITY_FULL', message);
    }
    const row = this.count++;
    this.defaults.write(row);
    if (values !== undefined) this.write(row, values);
    return row;
  }

  get(row: number): Values<S> {
    checkWhole(row, 0, this.count - 1, `read a row of ${this.layout.name}`);
    return this.read(row) as Values<S>;
  }

  truncate(count: number): void {
    if (!Number.isInteger(count) || count < 0 || count > this.count) {
      checkWhole(count, 0, this.count, `truncate ${this.layout.name}`);
    }
    this.count = count;
  }
}
