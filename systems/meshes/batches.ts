import { columnKernel, matchesOf, memoryOf } from '../../src/extend.ts';
import type { Query, World } from '../../src/index.ts';
import { type Batch, LANES, solveFace } from './batch-kernel.ts';
import { compileGather, gatherFace } from './gather.ts';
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

/** Gathers faces side by side, so that a kernel can solve four at once. Both engines give the same bits. */
export function bindBatches(world: World, mesh: Topology, faces: Query): InterpolateBatches {
  const memory = memoryOf(world);
  const lanes = Object.fromEntries(LANES.map((lane) => [lane, memory.allocate(Float32Array, BATCH)]));
  const batch = { ...lanes, fourth: memory.allocate(Int32Array, BATCH) } as Batch;
  const { result } = batch;
  const matches = matchesOf(faces);
  const solve = columnKernel(world, batch, solveFace);
  const simd = world.kernels === 'simd' ? memory.compile(compileGather(mesh, batch), matches) : null;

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
    const reachable = simd !== null && memory.holds(x) && memory.holds(y) && matches.agreesWith(faces);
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
