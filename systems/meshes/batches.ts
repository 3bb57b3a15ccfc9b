import { vouch } from '../../src/ecs/entities/proof.ts';
import type { Arena } from '../../src/ecs/memory/arena.ts';
import type { Parts } from '../../src/ecs/parts.ts';
import { matchesOf, type Query } from '../../src/ecs/queries/query.ts';
import { bindPortable } from '../../src/kernels/portable/engine.ts';
import { instantiate } from '../../src/kernels/simd/assemble.ts';
import { compileKernel, fillMasks } from '../../src/kernels/simd/compile.ts';
import { bitsAgree, isFloatColumn } from '../../src/kernels/simd/reachable.ts';
import { type Batch, LANES, recordInterpolation } from './batch-kernel.ts';
import { compileGather, gatherFace, type SimdGather } from './gather.ts';
import type { Topology } from './topology.ts';

/** As many as a block of a query has ids. A batch then stays in the cache from gathering to scattering. */
const BATCH = 1024;

/** Interpolates each face at its own point, and calls `redo` for those that need doubles or the nearest edge. */
export type InterpolateBatches = (
  results: Float32Array,
  channel: Float32Array,
  x: Float32Array,
  y: Float32Array,
  redo: (face: number) => void,
) => void;

/** Gives a function that runs the kernel over the first lanes of the batch. */
function bindSolver(arena: Arena, batch: Batch): (count: number) => void {
  const recording = recordInterpolation();
  const columns = recording.columns.map(([, lane]) => batch[vouch<keyof Batch>(lane)]);
  const blockCounts = arena.allocate(Int32Array, 1);
  if (arena.memory === null) {
    const lanes = Int32Array.from({ length: BATCH }, (_, lane) => lane);
    const run = bindPortable(recording, columns, new Float32Array(1), blockCounts);
    return (count) => run(lanes, (blockCounts[0] = count));
  }
  const words = arena.allocate(Int32Array, BATCH / 32);
  const routine = compileKernel(recording, {
    columns: columns.map(({ byteOffset }) => byteOffset),
    words: words.byteOffset,
    blockCounts: blockCounts.byteOffset,
    dt: 0,
    masks: fillMasks(arena.allocate(Int32Array, 64)).byteOffset,
  });
  const { run } = instantiate<(firstBlock: number, endBlock: number) => void>(routine, arena.memory);
  return (count) => {
    blockCounts[0] = count;
    for (let i = 0; i < words.length; i++) words[i] = i * 32 < count ? -1 : 0;
    run(0, 1);
  };
}

/** Gathers faces side by side, so that a kernel can solve four at once. Both engines give the same bits. */
export function bindBatches({ arena, stores }: Parts, mesh: Topology, faces: Query): InterpolateBatches {
  const lanes = Object.fromEntries(LANES.map((lane) => [lane, arena.allocate(Float32Array, BATCH)]));
  const batch = vouch<Batch>({ ...lanes, fourth: arena.allocate(Int32Array, BATCH) });
  const { result } = batch;
  const matches = matchesOf(faces);
  const solve = bindSolver(arena, batch);
  const simd = arena.memory && instantiate<SimdGather>(compileGather(mesh, matches, batch), arena.memory).run;

  function gather(start: number, length: number, channel: Float32Array, x: Float32Array, y: Float32Array): void {
    const { ids } = faces;
    for (let lane = 0; lane < length; lane++) {
      const face = ids[start + lane];
      batch.x[lane] = x[face];
      batch.y[lane] = y[face];
      gatherFace(mesh, face, channel, batch, lane);
    }
  }

  function scatter(start: number, length: number, results: Float32Array, redo: (face: number) => void): void {
    const { ids } = faces;
    for (let lane = 0; lane < length; lane++) {
      const value = result[lane];
      if (Number.isNaN(value)) redo(ids[start + lane]);
      else results[ids[start + lane]] = value;
    }
  }

  return (results, channel, x, y, redo) => {
    const { ids, count } = faces;
    const reachable = simd !== null && isFloatColumn(stores, x) && isFloatColumn(stores, y) && bitsAgree(faces);
    for (let start = 0, length = 0; start < count; start += length) {
      const block = ids[start] >> 10;
      length = reachable ? matches.blockCounts[block] : Math.min(BATCH, count - start);
      if (reachable) simd(block, block + 1, mesh.vertices.count, channel.byteOffset, x.byteOffset, y.byteOffset);
      else gather(start, length, channel, x, y);
      solve(length);
      scatter(start, length, results, redo);
    }
  };
}
