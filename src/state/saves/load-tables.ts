import { eventTimes } from '../../ecs/events/event.ts';
import { type Field, fieldOf, same } from '../../ecs/fields/field.ts';
import { Arena } from '../../ecs/memory/arena.ts';
import type { Parts } from '../../ecs/parts.ts';
import { STEP } from '../../ecs/schedule/last-step.ts';
import { TableRows } from '../../ecs/stores/table.ts';
import { convert, type Lives } from './convert.ts';
import { fillRows } from './fill-rows.ts';
import type { Losses } from './losses.ts';
import type { SavedField, SavedSection } from './saved.ts';

/** Checks a saved table or resource against the real one, and returns what fills that. */
export function prepareTable(section: SavedSection, table: TableRows, lives: Lives, losses: Losses): () => void {
  const { layout, capacity } = table;
  if (section.rows.length > capacity) {
    const problem = `it has ${section.rows.length} rows, and its capacity is ${capacity}`;
    losses.accept(layout.name, null, problem, 'Raise its capacity');
  }
  const rows = section.rows.subarray(0, capacity);
  const converted = convert({ ...section, rows }, layout, lives, losses);
  return () => {
    if (converted === null) return;
    table.count = rows.length;
    fillRows(table, rows, converted, lives.generations);
  };
}

function codecFor({ type, array, min, max, choices }: SavedField): Field {
  const decode = type === 'choice' ? (index: unknown) => choices[Number(index)] : same;
  const codec = {
    type,
    array,
    min,
    max,
    choices,
    default: null,
    expected: '',
    accepts: () => true,
    encode: same,
    decode,
  };
  return fieldOf(codec);
}

/** Holds a table or resource that the world has not met, as it was saved. It is hashed and saved like a real one. */
export class StandIn extends TableRows {
  readonly #section: SavedSection;
  readonly #remake: (section: SavedSection) => StandIn;

  constructor(parts: Parts, section: SavedSection, lives: Lives, losses: Losses) {
    const { kind, name, version, hashed, rows } = section;
    const fields = Object.fromEntries(section.fields.map((field) => [field.name, codecFor(field)]));
    const layout = { name, fields, version, migrate: {}, cosmetic: !hashed };
    super(kind === 'table' ? kind : 'resource', layout, rows.length, new Arena(null), parts.entities);
    this.count = rows.length;
    fillRows(this, rows, new Map(section.fields.map((field) => [field.name, field.values])), lives.generations);
    this.handOver = (heir) => prepareTable(section, heir, lives, losses)();
    this.#section = section;
    this.#remake = (changed) => new StandIn(parts, changed, lives, losses);
  }

  /** Another, without the first rows, and with the values changed if `change` is given. None if no row is left. */
  without(count: number, change?: (value: unknown) => number): StandIn[] {
    const section = this.#section;
    if (count >= this.count) return [];
    const fields = section.fields.map((field) => {
      const values = field.values.slice(count);
      return { ...field, values: change ? Array.from<unknown>(values).map(change) : values };
    });
    return [this.#remake({ ...section, rows: section.rows.subarray(0, this.count - count), fields })];
  }
}

/** Events that nobody has opened the queue of still last for one step only, as they did in the world that was saved. */
export function ageWaitingEvents({ tables, stepper }: Parts): void {
  const timesIn = (rows: TableRows) => (rows.kind === 'table' ? eventTimes(rows) : undefined);
  stepper.hooks.on('end', () => {
    if (!tables.waiting.some(timesIn)) return;
    const expired = new Map<string, number>();
    for (const standIn of tables.waiting) {
      const times = timesIn(standIn);
      const count = times?.moments.filter((moment) => moment < 0).length ?? 0;
      if (times) expired.set(standIn.layout.name, count).set(times.events, count);
    }
    tables.waiting = (tables.waiting as StandIn[]).flatMap((standIn) => {
      const count = standIn.kind === 'table' ? expired.get(standIn.layout.name) : undefined;
      if (count === undefined) return standIn;
      return standIn.without(count, timesIn(standIn) && ((moment) => Number(moment) - STEP));
    });
  });
}
