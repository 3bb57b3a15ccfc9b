import { plainLine } from '../runner/plain-text.ts';
import { table, type Cell } from '../runner/table.ts';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function cellOf(value: unknown): Cell {
  if (value === null || value === undefined) return '–';
  return typeof value === 'number' || typeof value === 'string' ? value : JSON.stringify(value);
}

const isRows = (value: unknown): value is Record<string, unknown>[] =>
  Array.isArray(value) && value.length > 0 && value.every(isRecord);

/** Any JSON value for a person, under a title: lists of objects become tables. */
export function describeData(data: unknown, title: string): string {
  if (isRows(data)) {
    const keys = [...new Set(data.flatMap((row) => Object.keys(row)))];
    const rows = data.map((row) => keys.map((key) => cellOf(Object.hasOwn(row, key) ? row[key] : null)));
    return `${plainLine(title)}\n${table(rows, keys)}`;
  }
  if (!isRecord(data)) return table([[title, cellOf(data)]]);

  const isNested = ([, value]: [string, unknown]): boolean => isRows(value) || isRecord(value);
  const entries = Object.entries(data);
  const plain = entries.filter((entry) => !isNested(entry)).map(([key, value]) => [`  ${key}`, cellOf(value)]);
  const sections = entries.filter(isNested).map(([key, value]) => describeData(value, `${title}.${key}`));
  if (plain.length > 0) sections.unshift(`${plainLine(title)}\n${table(plain)}`);
  return sections.join('\n\n');
}
