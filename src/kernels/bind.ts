import { kindOf } from '../checks/definitions.ts';
import type { NumberArray } from '../ecs/memory/arena.ts';
import { type Parts, partsOf } from '../ecs/parts.ts';
import type { QueryBits } from '../ecs/queries/matches.ts';
import { bitsBehind } from '../ecs/queries/query.ts';
import { isPair, type Term } from '../ecs/queries/terms.ts';
import type { LentColumn } from '../ecs/relations/lent-column.ts';
import type { Step } from '../ecs/schedule/system.ts';
import type { ComponentType } from '../ecs/stores/component.ts';
import type { ResourceType } from '../ecs/stores/resource.ts';
import type { World } from '../ecs/world.ts';
import type { RecordedKernel } from './graph/record.ts';
import { bindPortable } from './portable/engine.ts';
import { instantiate } from './simd/assemble.ts';
import { compileKernel, fillMasks } from './simd/compile.ts';
import { blockCountOf } from './simd/word-loop.ts';
import { type RunBlocks, ThreadPool } from './threads/pool.ts';

/** Entities times operations. Below this, waking a worker on a busy machine can cost more than it saves. */
const WORTH_THREADS = 16_000_000;

/** The work for one entity, counted in additions. */
function costOf({ nodes, stores }: RecordedKernel): number {
  const varying = nodes.filter((node) => node.varies);
  return varying.reduce((cost, { operation }) => cost + (/div|sqrt/.test(operation) ? 4 : 1), stores.size);
}

function createPool({ arena, threads, cleanups }: Parts): ThreadPool {
  const pool = new ThreadPool(arena, threads);
  cleanups.add(() => pool.stop());
  return pool;
}

/** Kernels read `dt` from memory: workers see it there, and no call has to box it. */
function createTimeCell({ arena }: Parts): Float32Array {
  return arena.allocate(Float32Array, 1);
}

function createMasks({ arena }: Parts): Int32Array {
  return fillMasks(arena.allocate(Int32Array, 64));
}

/** Ties a recorded kernel to the columns of one world, and gives its step. */
export function bindKernel(world: World, terms: readonly Term[], recording: RecordedKernel): Step {
  const parts = partsOf(world);
  const query = world.query(...terms);
  const loans: LentColumn[] = [];
  const columns = recording.columns.map(([layout, field]) => {
    if (isPair(layout)) return loans[loans.push(parts.stores.pairsOf(layout).lend(layout, field)) - 1].column;
    const rows =
      kindOf(layout) === 'resource'
        ? parts.tables.resource(layout as ResourceType)
        : parts.stores.of(layout as ComponentType);
    return rows.columns[field] as NumberArray;
  });
  const step = bindProgram(parts, recording, columns, bitsBehind(query), query);
  return loans[0]?.around(step, loans, query) ?? step;
}

/** The rows to work on: as bits for SIMD, and as a list for the portable engine. */
type RowBits = Pick<QueryBits, 'words' | 'wordCount' | 'blockCounts' | 'count' | 'refresh'>;
type RowList = { readonly ids: ArrayLike<number>; readonly count: number };

export function bindProgram(
  parts: Parts,
  recording: RecordedKernel,
  columns: readonly NumberArray[],
  matches: RowBits,
  query: RowList,
): Step {
  const time = parts.extension(createTimeCell, createTimeCell);
  const { memory } = parts.arena;

  if (memory === null) {
    const run = bindPortable(recording, columns, time, matches.blockCounts);
    return (dt) => {
      time[0] = dt;
      matches.refresh();
      run(query.ids, query.count);
    };
  }

  const routine = compileKernel(recording, {
    columns: columns.map((column) => column.byteOffset),
    words: matches.words.byteOffset,
    blockCounts: matches.blockCounts.byteOffset,
    dt: time.byteOffset,
    masks: parts.extension(createMasks, createMasks).byteOffset,
  });
  const { module, run } = instantiate<RunBlocks>(routine, memory);

  const pool = parts.threads.wanted > 1 ? parts.extension(createPool, createPool) : null;
  const kernel = pool?.share(module) ?? 0;
  const large = Math.ceil(WORTH_THREADS / costOf(recording));

  return (dt) => {
    time[0] = dt;
    matches.refresh();
    if (pool !== null && (matches.count >= large || pool.died)) pool.run(kernel, run, blockCountOf(matches));
    else run(0, blockCountOf(matches));
  };
}
