import type { Matches } from '../../src/ecs/queries/matches.ts';
import { instantiate, type Routine } from '../../src/kernels/simd/assemble.ts';
import { blockCountOf, LOOP_LOCALS, repeat, wordLoop } from '../../src/kernels/simd/word-loop.ts';

/** `results[id] = factor × first[id] × second[id]` for each match, rounded to 32 bits after each product. */
export interface Product {
  readonly factor: number;
  readonly first: Float32Array;
  readonly second: Float32Array;
}

function compileProduct({ factor, first, second }: Product, { words, blockCounts }: Matches): Routine {
  const [factorBits] = new Int32Array(Float32Array.of(factor).buffer);
  // `$bits` holds the word shifted up by 3, 2, 1 and 0, so that one more shift lifts each lane's own bit to the top.
  const group = (index: number): string => `
    local.get $out
    local.get $factor  local.get $at  v128.load offset=${first.byteOffset + index * 16}  f32x4.mul
    local.get $at  v128.load offset=${second.byteOffset + index * 16}  f32x4.mul
    local.get $out  v128.load offset=${index * 16}
    local.get $bits  i32.const ${28 - index * 4}  i32x4.shl  i32.const 31  i32x4.shr_s
    v128.bitselect  v128.store offset=${index * 16}`;
  const visit = `
    local.get $index  i32.const 7  i32.shl  local.tee $at  local.get $results  i32.add  local.set $out
    local.get $word  i32x4.splat  v128.const i32x4 8 4 2 1  i32x4.mul  local.set $bits
    ${repeat(8, group)}`;
  return {
    parameters: ['$block', '$end', '$results'],
    integers: [...LOOP_LOCALS, '$at', '$out'],
    vectors: ['$factor', '$bits'],
    code: `
      i32.const ${factorBits}  i32x4.splat  local.set $factor
      ${wordLoop(`i32.const ${words.byteOffset | 0}`, `i32.const ${blockCounts.byteOffset | 0}`, visit)}`,
  };
}

/** The product as SIMD, for results that lie in `memory`. It is compiled at first use. */
export function bindSimdProduct(
  memory: WebAssembly.Memory,
  product: Product,
  matches: Matches,
): (results: Float32Array) => void {
  let run: ((firstBlock: number, endBlock: number, results: number) => void) | undefined;
  return (results) => {
    run ??= instantiate<NonNullable<typeof run>>(compileProduct(product, matches), memory).run;
    run(0, blockCountOf(matches), results.byteOffset);
  };
}
