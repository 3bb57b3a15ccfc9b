import { checkWhole, demand } from '../checks/definitions.ts';
import { f32, i32, type NumberField } from '../ecs/fields/numbers.ts';
import { partsOf } from '../ecs/parts.ts';
import { bitsBehind, type Query } from '../ecs/queries/query.ts';
import { defineComponent } from '../ecs/stores/component.ts';
import type { World } from '../ecs/world.ts';
import { bindProgram } from './bind.ts';
import { record } from './graph/record.ts';
import type { KernelFields } from './kernel.ts';

/** Arrays by name, each from `world.store` or `memoryOf(world).allocate`. */
export type KernelColumns = Readonly<Record<string, Float32Array | Int32Array>>;

/** One row of such arrays, as a kernel sees it. */
export type KernelRow<C extends KernelColumns> = KernelFields<{
  [Name in keyof C]: C[Name] extends Float32Array ? NumberField<Float32Array, 'f32'> : NumberField<Int32Array, 'i32'>;
}>;

/**
 * A kernel over arrays that are only known at run time. The result runs it on either engine: for the matches of `query`,
 * whose `ids` must be up to date, or without one for the first `count` rows.
 */
export function columnKernel<C extends KernelColumns>(
  world: World,
  columns: C,
  body: (row: KernelRow<C>) => void,
  query?: Query,
): (count?: number) => void {
  const parts = partsOf(world);
  const { arena } = parts;
  const least = query ? parts.entities.rows : 32;
  const arrays = Object.values(columns);
  for (const array of arrays) {
    const fits = array.length >= least && array.length % 32 === 0 && (!arena.memory || arena.shared.has(array));
    demand(fits, 'make a column kernel', array, 'columns, or allocated arrays of a multiple of 32 rows');
  }
  const fields = Object.entries(columns).map(([name, array]) => [name, array instanceof Float32Array ? f32() : i32()]);
  const layout = defineComponent('Row', Object.fromEntries(fields));
  const recording = record('columns', [['row', layout]], (views) => body((views as { row: KernelRow<C> }).row));
  const used = recording.columns.map(([, name]) => columns[name]);
  if (query) {
    const step = bindProgram(parts, recording, used, bitsBehind(query), query);
    return () => step(0);
  }

  const length = Math.min(...arrays.map((array) => array.length));
  const blockCounts = arena.allocate(Int32Array, Math.ceil(length / 1024));
  const words = arena.allocate(Int32Array, blockCounts.length * 32);
  const ids = Int32Array.from({ length: arena.memory ? 0 : length }, (_, row) => row);
  const rows = { words, blockCounts, ids, wordCount: words.length, count: 0, refresh() {} };
  const step = bindProgram(parts, recording, used, rows, rows);
  return (count = length) => {
    if (!(count >= 0 && count <= length)) checkWhole(count, 0, length, 'run a column kernel');
    rows.count = count;
    for (let i = 0; i < words.length; i++) words[i] = i < count >> 5 ? -1 : i === count >> 5 ? ~(-1 << count) : 0;
    for (let i = 0; i < blockCounts.length; i++) blockCounts[i] = Math.max(0, Math.min(1024, count - i * 1024));
    step(0);
  };
}
