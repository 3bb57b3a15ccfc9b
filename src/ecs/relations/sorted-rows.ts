import { i32 } from '../fields/numbers.ts';
import { Arena } from '../memory/arena.ts';
import { Rows } from '../stores/rows.ts';
import type { Pairs } from './pairs.ts';

// Hashes and saves hold a relation's pairs as a table, under these names.
export const PAIRS = 'able:pairs:';
export const SOURCE = 'able:source';
export const TARGET = 'able:target';

/** A row for each pair, by source and then by target: the same whatever the history. */
export function sortedRows({ relation, table, parts }: Pairs): Rows {
  const { name, fields, version, migrate, cosmetic } = relation;
  const layout = { name: PAIRS + name, version, migrate, cosmetic };
  const slots = table.sorted();
  const ends = { [SOURCE]: i32(), [TARGET]: i32() };
  const rows = new Rows({ ...layout, fields: { ...fields, ...ends } }, slots.length, new Arena(null), parts.entities);
  for (const [i, from] of [...table.rows.arrays, table.sources.ids, table.targets.ids].entries()) {
    const to = rows.arrays[i];
    for (let row = 0; row < slots.length; row++) to[row] = from[slots[row]];
  }
  return rows;
}
