import { demand, isRecord } from '../../checks/definitions.ts';
import type { Entities } from '../entities/entities.ts';
import { badValue, codecOf, type Columns, type Schema } from '../fields/field.ts';
import { type FieldValues, type Layout, unknownField } from '../fields/layout.ts';
import type { Arena } from '../memory/arena.ts';
import type { Compiler } from '../views/compiler.ts';
import { compileRows, type QuickRows } from '../views/quick-rows.ts';
import { type CellArray, Cells, EntityCells } from './cells.ts';
import { RowTemplate } from './row-template.ts';

/** Reads and checks before they are worth compiling. */
const HOT = 2000;

/** The columns of one layout, and checked access to a row of them. */
export class Rows<S extends Schema = Schema> {
  readonly layout: Layout;
  readonly cells: readonly Cells[];
  readonly cellsByName: ReadonlyMap<string, Cells>;
  /** Those of every field. */
  readonly arrays: readonly CellArray[];
  readonly columns: Columns<S>;
  readonly defaults: RowTemplate;
  /** Spread to start a copy of a row: it gives every copy one shape, and keeps a field named `__proto__` a field. */
  private readonly blank: FieldValues;
  private quick: QuickRows | undefined = undefined;
  private uses = 0;
  private readonly compile: Compiler;
  private readonly memos: readonly Cells[];
  /** Whether no field is tied to another. */
  readonly isPlain: boolean;

  constructor(layout: Layout, rows: number, arena: Arena, entities: Entities) {
    this.layout = layout;
    this.compile = entities.compile;
    this.cells = Object.entries(layout.fields).map(([name, field]) =>
      field.type === 'entity'
        ? new EntityCells(name, codecOf(field), rows, arena, entities)
        : new Cells(name, codecOf(field), codecOf(field).array ? rows : Math.min(rows, entities.plainRows), arena),
    );
    for (const cells of this.cells) if (!cells.codec.array && rows === entities.rows) entities.plainColumns.add(cells);
    this.arrays = this.cells.flatMap(({ arrays }) => arrays);
    this.cellsByName = new Map(this.cells.map((cells) => [cells.name, cells]));
    const columns = Object.fromEntries(this.cells.map(({ name, column }) => [name, column]));
    this.columns = Object.freeze(columns) as Columns<S>;
    this.blank = Object.fromEntries(this.cells.map(({ name }) => [name, null]));
    this.memos = this.cells.filter(({ codec }) => codec.memoOf !== undefined);
    this.isPlain = this.cells.every(({ codec }) => (codec.memoOf ?? codec.atMost) === undefined);
    this.defaults = new RowTemplate(this.cells.map((cells) => [cells, cells.codec.default]));
  }

  targetsOf(field: string): EntityCells {
    const cells = this.cellsByName.get(field);
    demand(
      cells instanceof EntityCells,
      `follow a field of ${this.layout.name}`,
      field,
      'the name of an entity() field',
    );
    return cells;
  }

  read(row: number): FieldValues {
    if (this.quick) return this.quick.read(row);
    this.countUse();
    const values = { ...this.blank };
    for (const cells of this.cells) values[cells.name] = cells.read(row);
    return values;
  }

  /** Throws unless `write` can take the values. A field that is undefined counts as not given. */
  check(values: unknown): asserts values is FieldValues {
    if (this.quick?.put(-1, values)) return;
    this.countUse();
    if (!isRecord(values)) demand(false, `set ${this.layout.name}`, values, 'an object of field values');
    for (const name in values) {
      const cells = this.cellsByName.get(name);
      if (cells === undefined) throw unknownField(this.layout, name);
      const value = values[name];
      if (value !== undefined && !cells.accepts(value)) {
        throw badValue(`set ${this.layout.name}.${name}`, value, cells.codec);
      }
    }
  }

  write(row: number, values: FieldValues): void {
    for (let i = 0; i < this.memos.length; i++) {
      const memo = this.memos[i];
      if (values[memo.codec.memoOf!] !== undefined) memo.write(row, memo.codec.default);
    }
    if (this.quick?.put(row, values)) return;
    for (const name in values) {
      const value = values[name];
      if (value !== undefined) this.cellsByName.get(name)?.write(row, value);
    }
  }

  /** Checks, then writes. */
  update(row: number, values: unknown): void {
    if (this.isPlain && this.quick?.put(row, values)) return;
    this.check(values);
    if (!this.isPlain) this.checkLimits?.(row, values);
    this.write(row, values);
  }

  protected checkLimits?(row: number, values: FieldValues): void;

  private countUse(): void {
    if (this.uses < HOT && ++this.uses === HOT) this.quick = compileRows(this.cells, this.compile);
  }
}
