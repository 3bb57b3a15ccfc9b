import { data } from '../../ecs/fields/data.ts';
import { codecOf } from '../../ecs/fields/field.ts';

/** Whether a `data()` field could hold it. */
export function isPlainData(value: unknown): boolean {
  return codecOf(data({ default: null })).accepts(value);
}

/** Like `JSON.stringify` for plain data, but it keeps the sign of -0, as `JSON.parse` does. */
export function toJson(value: unknown): string {
  if (Object.is(value, -0)) return '-0';
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(toJson).join()}]`;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${entries.map(([key, item]) => `${JSON.stringify(key)}:${toJson(item)}`).join()}}`;
}
