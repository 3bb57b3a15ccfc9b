import { vouch } from '../../ecs/entities/proof.ts';
import { STEP } from '../../ecs/events/event.ts';
import { same, type Schema } from '../../ecs/fields/field.ts';
import { Arena } from '../../ecs/memory/arena.ts';
import type { Parts } from '../../ecs/parts.ts';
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

function codecFor({ type, array, min, max, choices }: SavedField): object {
  const decode = type === 'choice' ? (index: number) => choices[index] : same;
  return { type, array, min, max, choices, default: null, accepts: () => true, encode: same, decode };
}

/** Holds a table or resource that the world has not met, as it was saved. It is hashed and saved like a real one. */
export class StandIn extends TableRows {
  readonly #section: SavedSection;
  readonly #remake: (section: SavedSection) => StandIn;

  constructor(parts: Parts, section: SavedSection, lives: Lives, losses: Losses) {
    const { kind, name, version, hashed, rows } = section;
    const fields = vouch<Schema>(Object.fromEntries(section.fields.map((field) => [field.name, codecFor(field)])));
    const layout = { name, fields, version, migrate: {}, cosmetic: !hashed };
    super(vouch(kind), layout, rows.length, new Arena(null), parts.entities);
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

const TIMES = ' event times';

function holdsTimes({ kind, layout, cellsByName }: TableRows): boolean {
  return kind === 'table' && layout.name.endsWith(TIMES) && cellsByName.get('moment')?.codec.type === 'i32';
}

/** Events that nobody has opened the queue of still last for one step only, as they did in the world that was saved. */
export function ageWaitingEvents({ tables, afterStep }: Parts): void {
  afterStep.push(() => {
    if (!tables.waiting.some(holdsTimes)) return;
    const expired = new Map<string, number>();
    for (const { layout, columns } of tables.waiting.filter(holdsTimes)) {
      const count = vouch<Int32Array>(columns.moment).filter((moment) => moment < 0).length;
      expired.set(layout.name, count).set(`${layout.name.slice(0, -TIMES.length)} events`, count);
    }
    tables.waiting = vouch<StandIn[]>(tables.waiting).flatMap((standIn) => {
      const count = standIn.kind === 'table' ? expired.get(standIn.layout.name) : undefined;
      if (count === undefined) return standIn;
      return standIn.without(count, holdsTimes(standIn) ? (moment) => Number(moment) - STEP : undefined);
    });
  });
}
