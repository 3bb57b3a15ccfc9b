import { matchesOf, type Query } from '../../ecs/queries/query.ts';
import type { Stores } from '../../ecs/stores/stores.ts';

/** Whether an array is an f32 column of one of these components, and so lies where WebAssembly can reach it. */
export function isFloatColumn({ list }: Stores, array: unknown): array is Float32Array {
  if (!(array instanceof Float32Array)) return false;
  for (let i = 0; i < list.length; i++) if (list[i].arrays.includes(array)) return true;
  return false;
}

/** Whether a query's bitset names the same entities as its ids, which stay fixed within one run of a system. */
export function bitsAgree(query: Query): boolean {
  const matches = matchesOf(query);
  matches.refresh();
  return query.count === matches.count && matches.flips === 0;
}
