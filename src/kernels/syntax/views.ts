import type { FieldValue } from '../graph/field-value.ts';
import type { Value } from '../graph/value.ts';
import type { Cell } from './recorder.ts';
import { asInteger, Bits, describe, indexIn, Name, numeric, recast, refuse, truth } from './values.ts';

function cellOf(field: FieldValue): Cell {
  const { choices } = field.slot.field;
  const shown = (value: Value): unknown => (choices ? new Name(value, choices) : value);

  function stored(input: unknown): Value {
    if (choices) return field.lift(indexIn(choices, input));
    if (field.kind === 'mask') return field.lift(truth(input));
    if (field.kind === 'float') return field.convert(numeric(input));
    const isBits = input instanceof Bits && field.kind === 'unsigned';
    return recast(isBits ? input : field.convert(asInteger(numeric(input))), field.kind);
  }

  function convert(input: unknown): unknown {
    if (!field.slot.writable)
      refuse(`${field.slot.label} is of a resource, which a kernel only reads. Set it in a system.`);
    return shown(stored(input));
  }

  return { value: shown(recast(field, field.kind)), depth: 0, convert };
}

/** Components and resources with plain fields, over those that `defineKernel` gives. */
export class Views {
  readonly #views = new Map<object, object>();
  readonly #finders = new Map<unknown, (key: string) => Cell>();
  readonly #opened: [FieldValue, Cell, initial: unknown][] = [];

  of(fields: Record<string, FieldValue>): object {
    const cells = new Map<string, Cell>();
    const find = (key: string): Cell => cells.get(key) ?? cells.set(key, this.#open(fields[key])).get(key)!;
    const view =
      this.#views.get(fields) ??
      new Proxy({}, { get: (_, key) => (typeof key === 'string' ? find(key).value : undefined) });
    if (!this.#finders.has(view)) this.#finders.set(view, find);
    this.#views.set(fields, view);
    return view;
  }

  cell(view: unknown, key: unknown): Cell {
    const find = this.#finders.get(view);
    if (!find) refuse(`it assigns to a property of ${describe(view)}. Assign to a field of a component, or to a let.`);
    if (typeof key !== 'string') refuse('a field picks the field to assign to. Use if.');
    return find(key);
  }

  /** Stores each field that was assigned to, once. */
  store(): void {
    const written = this.#opened.filter(([, { value }, initial]) => value !== initial);
    if (written.length === 0) refuse('it sets no field. Store a result, as in p.x += 1.');
    for (const [field, { value }] of written) field.write(value instanceof Name ? value.index : (value as Value));
  }

  #open(field: FieldValue): Cell {
    const cell = cellOf(field);
    this.#opened.push([field, cell, cell.value]);
    return cell;
  }
}
