import { checkOptions, demand } from '../../checks/definitions.ts';
import { type Field, makeField, same } from './field.ts';

const MAX_NESTING = 100;

function isPlain(value: unknown, depth: number): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object') return typeof value === 'string' || typeof value === 'boolean';
  if (value === null) return true;
  if (depth === MAX_NESTING) return false;
  if (Array.isArray(value)) return value.findIndex((item) => !isPlain(item, depth + 1)) < 0;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return false;
  return Object.values(value).every((item) => item === undefined || isPlain(item, depth + 1));
}

function isFrozen(value: unknown): boolean {
  return (
    typeof value !== 'object' || value === null || (Object.isFrozen(value) && Object.values(value).every(isFrozen))
  );
}

/** The value itself when nothing in it can change, so that entities share it. Otherwise a frozen copy. */
export function frozen(value: unknown): unknown {
  if (isFrozen(value)) return value;
  if (Array.isArray(value)) return Object.freeze(value.map(frozen));
  const entries = Object.entries(value as object).filter(([, item]) => item !== undefined);
  return Object.freeze(Object.fromEntries(entries.map(([key, item]) => [key, frozen(item)])));
}

/**
 * Plain data of any size, such as the points of a polygon: whatever JSON can hold. It is kept frozen, so a snapshot
 * only needs the reference. To change it, write a new value.
 */
export function data<T>(options: { readonly default: T }): Field<T, T[], T, 'data'> {
  demand(options !== undefined, 'define data()', options, 'its default, as in data({ default: [] })');
  checkOptions(options, ['default'], 'define data()');
  return makeField({
    type: 'data',
    array: null,
    default: options.default,
    expected: `finite numbers, strings, booleans, null, arrays and plain objects, at most ${MAX_NESTING} deep`,
    accepts: (value) => isPlain(value, 0),
    encode: frozen,
    decode: same,
  });
}
