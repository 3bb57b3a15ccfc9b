import { memoryOf, type QueryBits, type Routine } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import type { Topology } from './topology.ts';

type Sample = (channel: Float32Array, weights: Float64Array, results: Float32Array) => void;

export const CORNERS = ['a', 'b', 'c', 'd'] as const;

/**
 * Code that takes the lowest face of `$word`, and sets `$at` to its offset in a column, `$kind` to 1 for a triangle,
 * and `$a` to `$d` to its vertices. A triangle repeats its third. It branches to `$skip` unless the face is whole.
 */
export function loadCorners(mesh: Topology): string {
  return `
    local.get $word  i32.ctz  i32.const 2  i32.shl  local.get $base  i32.or  local.set $at
    ${CORNERS.map((name) => `local.get $at  i32.load offset=${mesh[name].byteOffset}  local.set $${name}`).join('\n')}
    local.get $d  i32.const 1  i32.add  local.get $count  i32.gt_u  br_if $skip
    ${['$a', '$b', '$c'].map((name) => `local.get ${name}  local.get $count  i32.ge_u  br_if $skip`).join('\n')}
    local.get $d  i32.const 31  i32.shr_u  local.tee $kind
    local.get $c  i32.const 1  i32.add  i32.mul  local.get $d  i32.add  local.set $d`;
}

/** `sampleFaces` in WebAssembly. Written by hand, a face at a time: no kernel can gather from scattered vertices. */
function compileSample(mesh: Topology, weights: Float32Array): Routine {
  const term = (corner: number): string => `
    local.get $${CORNERS[corner]}  i32.const 2  i32.shl  local.get $channel  i32.add  v128.load32_zero offset=0
    local.get $kind  v128.load32_zero offset=${weights.byteOffset + corner * 4}  f32x4.mul`;
  const visit = `
    local.get $index  i32.const 7  i32.shl  local.set $base
    loop $faces
      block $skip
        ${loadCorners(mesh)}
        local.get $kind  i32.const 4  i32.shl  local.set $kind
        local.get $at  local.get $results  i32.add
        ${term(0)}  ${term(1)}  f32x4.add  ${term(2)}  ${term(3)}  f32x4.add  f32x4.add
        v128.store32_lane offset=0 0
      end
      local.get $word  i32.const -1  i32.add  local.get $word  i32.and  local.tee $word
      br_if $faces
    end`;
  return {
    parameters: ['$count', '$channel', '$results'],
    integers: ['$base', '$at', '$kind', '$a', '$b', '$c', '$d'],
    vectors: [],
    code: visit,
  };
}

/** For a channel and results that lie in the world's memory. It is compiled at first use. */
export function bindSimdSample(world: World, mesh: Topology, matches: QueryBits): Sample {
  const memory = memoryOf(world);
  const singles = memory.allocate(Float32Array, 8);
  let run: ((...integers: number[]) => void) | undefined;
  return (channel, weights, results) => {
    run ??= memory.compile(compileSample(mesh, singles), matches);
    for (let i = 0; i < 8; i++) singles[i] = weights[i];
    run(0, (matches.wordCount + 31) >> 5, mesh.vertices.count, channel.byteOffset, results.byteOffset);
  };
}
