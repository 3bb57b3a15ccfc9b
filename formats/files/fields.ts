import { show } from '../../src/checks/errors.ts';
import { badFile } from './refusals.ts';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const LARGEST_INTEGER = 2 ** 31 - 1;

/** Tells a JSON object from an array, null and the rest. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A number, or text that spells one, as a number. Anything else gives NaN. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && DECIMAL.test(value.trim()) ? Number(value) : NaN;
}

/**
 * Checked access to one object of a file. Values may be text, as XML attributes always are.
 * A getter without a fallback requires its field.
 */
export class Fields {
  readonly path: string;
  /** What errors call this object, such as `layer "Ground"`. */
  readonly label: string;
  readonly values: Record<string, unknown>;

  constructor(values: unknown, path: string, label: string) {
    this.path = path;
    this.label = label;
    if (!isRecord(values)) throw this.error(`must be an object, and is ${show(values)}`);
    this.values = values;
  }

  /** An error about this object; `predicate` follows its label. */
  error(predicate: string, cause?: unknown): Error {
    return badFile(this.path, `${this.label} ${predicate}`, cause);
  }

  /** The unchecked value. Null counts as absent. */
  get(key: string): unknown {
    return Object.hasOwn(this.values, key) ? (this.values[key] ?? undefined) : undefined;
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  text(key: string, fallback?: string): string {
    const value = this.get(key) ?? fallback;
    if (typeof value !== 'string' && typeof value !== 'number') throw this.wrong(key, 'text');
    return String(value);
  }

  number(key: string, fallback?: number, min = -Infinity): number {
    const value = toNumber(this.get(key) ?? fallback);
    if (Math.abs(value) <= Number.MAX_VALUE && value >= min) return value;
    throw this.wrong(key, min === -Infinity ? 'a number' : `a number of at least ${min}`);
  }

  integer(key: string, fallback?: number, min = 0, max = LARGEST_INTEGER): number {
    const value = toNumber(this.get(key) ?? fallback);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    throw this.wrong(key, `a whole number from ${min} to ${max}`);
  }

  flag(key: string, fallback: boolean): boolean {
    const value = this.get(key) ?? fallback;
    const word = typeof value === 'string' ? value.trim().toLowerCase() : value;
    if (word === true || word === 1 || word === '1' || word === 'true') return true;
    if (word === false || word === 0 || word === '0' || word === 'false') return false;
    throw this.wrong(key, 'true or false');
  }

  choice<const Choice extends string>(key: string, choices: readonly Choice[], fallback?: Choice): Choice {
    const value = this.text(key, fallback) || fallback;
    const found = choices.find((choice) => choice === value);
    if (found !== undefined) return found;
    throw this.error(`has the unknown ${key} ${show(this.get(key))} (known: ${choices.filter(Boolean).join(', ')})`);
  }

  /** A nested object. An absent one reads as empty. */
  child(key: string): Fields {
    return new Fields(this.get(key) ?? {}, this.path, `"${key}" in ${this.label}`);
  }

  /** A nested array of objects, each of which errors call a `noun`. An absent one reads as empty. */
  list(key: string, noun: string): Fields[] {
    const items = this.get(key) ?? [];
    if (!Array.isArray(items)) throw this.wrong(key, 'an array');
    return items.map((item: unknown, index) => {
      const name = isRecord(item)
        ? item.name || item.filename || item.id || item.identifier || item.__identifier
        : undefined;
      return new Fields(item, this.path, name === undefined ? `${noun} ${index + 1}` : `${noun} ${show(name)}`);
    });
  }

  /** The error for a field that is absent, or is not what was `expected`. */
  wrong(key: string, expected: string): Error {
    if (!this.has(key)) return this.error(`has no ${key}`);
    return this.error(`has the ${key} ${show(this.get(key))}, which must be ${expected}`);
  }
}
