import { plainLine } from './plain-text.ts';

/** A cell of a table. Numbers get separators. */
export type Cell = string | number;

const FIGURE = /^(?:[-+−]?\d|–$|$)/;

/** A number as people read it. */
export const figure = (value: number): string => value.toLocaleString('en-US', { maximumFractionDigits: 4 });

/** An amount of something, such as `1 entity` or `1,200 entities`. */
export function counted(amount: number, one: string, many = `${one}s`): string {
  return `${figure(amount)} ${amount === 1 ? one : many}`;
}

/** Whether a column holds only figures. The first holds names, whatever they look like. */
export function isFigureColumn(rows: readonly (readonly string[])[], column: number): boolean {
  return column > 0 && rows.every((row) => FIGURE.test(row[column]));
}

/** Lines up rows for a terminal. Columns of figures go to the right. Cells may hold any text. */
export function table(rows: readonly (readonly Cell[])[], head?: readonly string[]): string {
  const body = rows.map((row) => row.map((cell) => (typeof cell === 'number' ? figure(cell) : plainLine(cell))));
  const all = head ? [head.map(plainLine), ...body] : body;
  const columns = (all[0] ?? []).map((_, column) => ({
    width: all.reduce((widest, row) => Math.max(widest, row[column].length), 0),
    right: isFigureColumn(body, column),
  }));
  const rule = columns.map(({ width }) => '─'.repeat(width));
  if (head) all.splice(1, 0, rule);
  const pad = (cell: string, column: number): string => {
    const { width, right } = columns[column];
    return right ? cell.padStart(width) : cell.padEnd(width);
  };
  return all.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
