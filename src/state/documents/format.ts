import { isRecord } from '../../checks/definitions.ts';
import { AbleError, show } from '../../checks/errors.ts';
import type { FieldValues } from '../../ecs/fields/layout.ts';

export const FORMAT = 'able-ecs document';
export const VERSION = 1;
/** In characters, or in bytes when given bytes. */
export const MAX_LENGTH = 64 * 1024 * 1024;

/** A path one key further, as JavaScript would write it. */
export function within(path: string, key: string): string {
  if (!/^[A-Za-z_$][\w$]{0,59}$/.test(key)) return `${path}[${show(key)}]`;
  return path === '' ? key : `${path}.${key}`;
}

export function refusal(path: string, problem: string, code = 'BAD_DOCUMENT', cause?: unknown): AbleError {
  return new AbleError(code, `Cannot read the document${path && ` at ${path}`}: ${problem}.`, { cause });
}

export function unexpected(path: string, value: unknown, expected: string): AbleError {
  return refusal(path, `got ${value === undefined ? 'nothing' : show(value)}. Write ${expected}`);
}

/** An object, which if `keys` are given has no others. */
export function objectAt(path: string, value: unknown, keys?: readonly string[]): FieldValues {
  if (!isRecord(value)) throw unexpected(path, value, 'an object');
  const stray = keys && Object.keys(value).find((key) => !keys.includes(key));
  if (keys && stray !== undefined) {
    throw refusal(
      within(path, stray),
      `there is no such field. Write ${keys.length ? `only ${keys.join(', ')}` : '{}'}`,
    );
  }
  return value;
}

export function arrayAt(path: string, value: unknown): readonly unknown[] {
  if (!Array.isArray(value)) throw unexpected(path, value, 'an array');
  return value;
}
