import type { Routine } from '../../src/extend.ts';
import type { Batch } from './batch-kernel.ts';
import { CORNERS, loadCorners } from './simd-sample.ts';
import { isWhole, type Topology } from './topology.ts';

/** Copies a face to one lane of a batch. One that is not whole gets NaN as its point. */
export function gatherFace(mesh: Topology, face: number, channel: Float32Array, batch: Batch, lane: number): void {
  if (!isWhole(mesh, face)) {
    batch.x[lane] = NaN;
    return;
  }
  const { x, y } = mesh;
  const a = mesh.a[face];
  const b = mesh.b[face];
  const c = mesh.c[face];
  const d = mesh.d[face] + (mesh.d[face] >>> 31) * (c + 1);
  batch.fourth[lane] = mesh.d[face];
  batch.ax[lane] = x[a];
  batch.ay[lane] = y[a];
  batch.aValue[lane] = channel[a];
  batch.bx[lane] = x[b];
  batch.by[lane] = y[b];
  batch.bValue[lane] = channel[b];
  batch.cx[lane] = x[c];
  batch.cy[lane] = y[c];
  batch.cValue[lane] = channel[c];
  batch.dx[lane] = x[d];
  batch.dy[lane] = y[d];
  batch.dValue[lane] = channel[d];
}

/** The same in WebAssembly, points included, for all matches of one block. No kernel can gather. */
export function compileGather(mesh: Topology, batch: Batch): Routine {
  const put = (lane: Float32Array | Int32Array, value: string): string =>
    `local.get $lane  ${value}  v128.store32_lane offset=${lane.byteOffset} 0`;
  const read = (at: string, base: string): string =>
    `local.get ${at}  local.get ${base}  i32.add  v128.load32_zero offset=0`;
  const corner = (name: (typeof CORNERS)[number]): string => `
    local.get $${name}  i32.const 2  i32.shl  local.set $${name}
    ${put(batch[`${name}x`], `local.get $${name}  v128.load32_zero offset=${mesh.x.byteOffset}`)}
    ${put(batch[`${name}y`], `local.get $${name}  v128.load32_zero offset=${mesh.y.byteOffset}`)}
    ${put(batch[`${name}Value`], read(`$${name}`, '$channel'))}`;
  const visit = `
    local.get $index  i32.const 7  i32.shl  local.set $base
    loop $faces
      block $next
        block $skip
          ${loadCorners(mesh)}
          ${put(batch.fourth, `local.get $at  v128.load32_zero offset=${mesh.d.byteOffset}`)}
          ${put(batch.x, read('$at', '$x'))}
          ${put(batch.y, read('$at', '$y'))}
          ${CORNERS.map(corner).join('\n')}
          br $next
        end
        ${put(batch.x, 'v128.const i32x4 -1 -1 -1 -1')}
      end
      local.get $lane  i32.const 4  i32.add  local.set $lane
      local.get $word  i32.const -1  i32.add  local.get $word  i32.and  local.tee $word
      br_if $faces
    end`;
  return {
    parameters: ['$count', '$channel', '$x', '$y'],
    integers: ['$base', '$at', '$kind', '$lane', '$a', '$b', '$c', '$d'],
    vectors: [],
    code: visit,
  };
}
