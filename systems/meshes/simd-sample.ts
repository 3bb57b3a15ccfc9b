import type { Arena } from '../../src/ecs/memory/arena.ts';
import type { Matches } from '../../src/ecs/queries/matches.ts';
import { instantiate, type Routine } from '../../src/kernels/simd/assemble.ts';
import { blockCountOf, LOOP_LOCALS, wordLoop } from '../../src/kernels/simd/word-loop.ts';
import type { Topology } from './topology.ts';

type Run = (firstBlock: number, endBlock: number, vertexCount: number, channel: number, results: number) => void;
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

/** `sampleFaces` in WebAssembly. It takes one face at a time, since SIMD cannot gather from scattered vertices. */
function compileSample(mesh: Topology, { words, blockCounts }: Matches, weights: Float32Array): Routine {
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
    parameters: ['$block', '$end', '$count', '$channel', '$results'],
    integers: [...LOOP_LOCALS, '$base', '$at', '$kind', '$a', '$b', '$c', '$d'],
    vectors: [],
    code: wordLoop(`i32.const ${words.byteOffset | 0}`, `i32.const ${blockCounts.byteOffset | 0}`, visit),
  };
}

/** For a channel and results that lie in the arena. It is compiled at first use. Null on the portable engine. */
export function bindSimdSample(arena: Arena, mesh: Topology, matches: Matches): Sample | null {
  const { memory } = arena;
  if (memory === null) return null;
  const singles = arena.allocate(Float32Array, 8);
  let run: Run | undefined;
  return (channel, weights, results) => {
    run ??= instantiate<Run>(compileSample(mesh, matches, singles), memory).run;
    for (let i = 0; i < 8; i++) singles[i] = weights[i];
    run(0, blockCountOf(matches), mesh.vertices.count, channel.byteOffset, results.byteOffset);
  };
}
