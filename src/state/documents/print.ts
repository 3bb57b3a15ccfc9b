import { AbleError, show } from '../../checks/errors.ts';
import { type Cells, EntityCells } from '../../ecs/stores/cells.ts';
import type { Rows } from '../../ecs/stores/rows.ts';

/** A key, and its value as JSON. */
export type Member = readonly [key: string, json: string];

/** The members of an object, less those that are undefined. */
export function members(object: Readonly<Record<string, unknown>>): Member[] {
  return Object.entries(object).flatMap(([key, value]) => (value === undefined ? [] : [[key, JSON.stringify(value)]]));
}

function printMember([key, json]: Member): string {
  return `${JSON.stringify(key)}: ${json}`;
}

/** An object on one line. */
export function inline(list: readonly Member[]): string {
  return list.length === 0 ? '{}' : `{ ${list.map(printMember).join(', ')} }`;
}

/** An object with one member a line, that is `depth` levels in. */
export function block(list: readonly Member[], depth: number): string {
  const margin = `\n${'  '.repeat(depth)}`;
  return list.length === 0 ? '{}' : `{${list.map((one) => `${margin}  ${printMember(one)}`).join(',')}${margin}}`;
}

/** The fewest digits that give the same f32, so that 0.1 is not written as 0.10000000149011612. */
function shortest(value: number): number {
  for (let digits = 1; digits < 9; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
  return Number(value.toPrecision(9));
}

function printField(
  owner: string,
  cells: Cells,
  row: number,
  numbers: ReadonlyMap<number, number>,
  id: number,
): string {
  if (cells instanceof EntityCells) return String(numbers.get(cells.target(row)) ?? null);
  const value = cells.read(row);
  const { type, expected } = cells.codec;
  if (!cells.accepts(value)) {
    const place = id === 0 ? '' : ` of entity ${id}`;
    const message = `Cannot write ${owner}.${cells.name}${place}: it holds ${show(value)}, which could not be read back. Set it to ${expected}.`;
    throw new AbleError('BAD_VALUE', message);
  }
  if (typeof value !== 'number') return JSON.stringify(value);
  if (type === 'color') return `"#${value.toString(16).padStart(6, '0')}"`;
  if (!Number.isFinite(value)) return `"${value}"`;
  if (Object.is(value, -0)) return '-0';
  return String(type === 'f32' ? shortest(value) : value);
}

/** Every field of one row. `numbers` gives the document's id for each entity in it. */
export function printRow({ layout, cells }: Rows, row: number, numbers: ReadonlyMap<number, number>, id = row): string {
  return inline(cells.map((one) => [one.name, printField(layout.name, one, row, numbers, id)]));
}
