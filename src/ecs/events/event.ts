import { checkKind, checkOptions, definition, type KIND } from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import type { Columns, Inputs, Schema, Values } from '../fields/field.ts';
import { LAYOUT_OPTIONS, type LayoutOptions, makeLayout } from '../fields/layout.ts';
import { i32 } from '../fields/numbers.ts';
import { type Parts, partsOf } from '../parts.ts';
import { STEP } from '../schedule/last-step.ts';
import type { Stepper } from '../schedule/stepper.ts';
import type { Rows } from '../stores/rows.ts';
import { defineTable, type TableOptions, type TableRows, type TableType } from '../stores/table.ts';
import type { Compiler } from '../views/compiler.ts';
import { bindViews, type Fields } from '../views/view.ts';
import type { World } from '../world.ts';
import { bindReaders, type Reader } from './reader.ts';

/** The definition of an event. */
export interface EventType<S extends Schema = Schema> {
  readonly [KIND]: 'event';
  /** Names it in errors and saves. */
  readonly name: string;
  /** The values that each event carries. */
  readonly fields: S;
  /** @internal Where a world keeps the pending ones: their fields, and when each was sent. */
  readonly tables: readonly [TableType<S>, TableType];
}

/** The third argument of `defineEvent`. */
export interface EventOptions extends LayoutOptions {
  /** The most that two steps in a row can send, or a function from the world's capacity to it. 4,096 by default. */
  readonly capacity?: TableOptions['capacity'];
}

/**
 * The events of one type in one world. Each system sees each event exactly once: in the step that sent it if it runs
 * after the sender, otherwise in the next. Outside a step, it shows what the last step sent.
 */
export interface EventQueue<S extends Schema = Schema> extends Iterable<Values<S>> {
  /** One column a field, indexed by row. They never move. */
  readonly columns: Columns<S>;
  /** The first row that is there to be read. */
  readonly start: number;
  /** The row after the last. Sending does not move it. */
  readonly end: number;
  /** `end - start`. */
  readonly count: number;
  /** Like `for…of`, but it gives a view in place of a copy. It never allocates, if `visit` is made at set-up. */
  forEach(visit: (event: Readonly<Fields<S>>) => void): void;
  /** Adds an event and returns its row. Without `values` it allocates nothing: write the columns instead. */
  send(values?: Inputs<S>): number;
}

/** Defines a message between systems. Pending events are simulated state: they are hashed, rolled back and saved. */
export function defineEvent<S extends Schema = Record<never, never>>(
  name: string,
  fields?: S,
  options: EventOptions = {},
): EventType<S> {
  checkOptions(options, ['capacity', ...LAYOUT_OPTIONS], `define ${name}`);
  const layout = makeLayout('event', name, fields ?? {}, options);
  const { capacity = 4096, cosmetic } = options;
  const tables = [
    defineTable(`${name} events`, layout.fields, { ...options, capacity }),
    defineTable(name + TIMES, { moment: i32() }, { capacity, cosmetic }),
  ];
  return definition('event', { name, fields: layout.fields, tables });
}

/** The queue of one type of event. Always the same object, so a set-up can bind it. */
export function events<S extends Schema>(world: World, type: EventType<S>): EventQueue<S> {
  checkKind(type, 'event', 'open an event queue');
  return partsOf(world).extension(type, (parts) => new Queue(parts, type));
}

const TIMES = ' event times';

/** If this is where events keep their moments, those and the name of the table of their fields. */
export function eventTimes({ layout, columns }: Rows): { moments: Int32Array; events: string } | undefined {
  const { moment: moments } = columns;
  if (!layout.name.endsWith(TIMES) || !(moments instanceof Int32Array)) return undefined;
  return { moments, events: `${layout.name.slice(0, -TIMES.length)} events` };
}

class Queue<S extends Schema> implements EventQueue<S> {
  readonly columns: Columns<S>;
  private readonly rows: TableRows<S>;
  private readonly times: TableRows;
  private readonly moments: Int32Array;
  private readonly stepper: Stepper;
  private readonly name: string;
  private readonly compile: Compiler;
  private readonly place = { row: 0 };
  private view: Fields<S> | undefined;
  private reader: Reader<S> | undefined;
  private makeReader: (() => Reader<S>) | undefined;

  constructor(parts: Parts, { name, tables }: EventType<S>) {
    this.stepper = parts.stepper;
    this.name = name;
    this.compile = parts.entities.compile;
    this.rows = parts.tables.table(tables[0]);
    this.times = parts.tables.table(tables[1]);
    this.columns = this.rows.columns;
    this.moments = eventTimes(this.times)!.moments;
    parts.stepper.hooks.on('end', () => this.age());
  }

  get start(): number {
    return this.firstFrom(this.stepper.since);
  }

  get end(): number {
    return this.firstFrom(this.stepper.now);
  }

  get count(): number {
    return this.end - this.start;
  }

  send(values?: Inputs<S>): number {
    if (this.stepper.activity === 'draw') {
      throw new AbleError('DRAW_CHANGED_STATE', `Cannot send ${this.name} while drawing. Send it from another phase.`);
    }
    const row = this.rows.push(values);
    this.moments[this.times.push()] = this.stepper.now;
    return row;
  }

  [Symbol.iterator](): Iterator<Values<S>> {
    if (this.reader?.busy !== false) this.reader = (this.makeReader ??= bindReaders(this.rows, this.compile))();
    const { reader } = this;
    reader.row = this.start;
    reader.end = this.end;
    reader.busy = true;
    return reader;
  }

  forEach(visit: (event: Readonly<Fields<S>>) => void): void {
    const { place } = this;
    const outer = place.row;
    const view = (this.view ??= bindViews(this.rows, true, this.compile)(place) as Fields<S>);
    for (let row = this.start, end = this.end; row < end; row++) {
      place.row = row;
      visit(view);
    }
    place.row = outer;
  }

  private firstFrom(moment: number): number {
    let low = 0;
    for (let high = this.times.count; low < high;) {
      const middle = (low + high) >> 1;
      if (this.moments[middle] < moment) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Drops what was sent before this step. */
  private age(): void {
    const { rows, times, moments } = this;
    // They differ only after a load that dropped one of the two tables.
    const count = (times.count = Math.min(rows.count, times.count));
    // What a system missed because an earlier one threw waits for it, while that leaves room for new events.
    let old = this.firstFrom(this.stepper.overdue);
    if (count - old > rows.capacity >> 1) old = this.firstFrom(0);
    for (let field = 0; old > 0 && field < rows.cells.length; field++) {
      const { arrays } = rows.cells[field];
      for (let part = 0; part < arrays.length; part++) arrays[part].copyWithin(0, old, count);
    }
    for (let row = old; row < count; row++) moments[row - old] = moments[row] - STEP;
    rows.count = times.count = count - old;
  }
}
