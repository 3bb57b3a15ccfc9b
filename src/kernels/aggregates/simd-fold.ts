import type { NumberType } from '../../ecs/fields/field.ts';
import type { Routine } from '../simd/assemble.ts';
import { loadLanes } from '../simd/lanes.ts';
import { DOUBLE } from '../simd/opcodes.ts';
import { LOOP_LOCALS, repeat, wordLoop } from '../simd/word-loop.ts';
import type { Fold } from './fold.ts';

/** Takes addresses, and leaves the eight lanes at `lanes`. */
export type SimdFold = (
  firstBlock: number,
  endBlock: number,
  words: number,
  blockCounts: number,
  column: number,
  lanes: number,
) => void;

/** The high half of the double that changes nothing: 0, Infinity or -Infinity. */
const NEUTRAL: Readonly<Record<Fold, number>> = { sum: 0, minimum: 0x7ff00000, maximum: 0xfff00000 };

/** Two neighbouring entities of the word at `$at`, as doubles. */
function loadPair(type: NumberType, pair: number, width: number): string {
  if (type === 'f64') return `local.get $at  v128.load offset=${pair * 16}`;
  if (type === 'f32') return `local.get $at  v128.load64_zero offset=${pair * 8}  f64x2.promote_low_f32x4`;
  const four = loadLanes(type === 'u32' ? 'i32' : type, (pair >> 1) * 4 * width);
  const upper = pair & 1 ? 'v128.const i32x4 0x0b0a0908 0x0f0e0d0c 0 0  i8x16.swizzle' : '';
  return `local.get $at  ${four}  ${upper}  f64x2.convert_low_i32x4_${type === 'u32' ? 'u' : 's'}`;
}

/** `$bits` holds the word in every lane, doubled in those of a pair's first entity, so one shift lifts both bits to the top. */
function pairMask(pair: number): string {
  return `local.get $bits  i32.const ${30 - pair * 2}  i32x4.shl  i32.const 31  i32x4.shr_s`;
}

export function compileFold(fold: Fold, type: NumberType): Routine {
  const width = Number(type.slice(1)) / 8;
  // pmin and pmax keep a NaN that is in the lanes, and the `or` puts one there.
  const combine =
    fold === 'sum'
      ? 'f64x2.add'
      : `local.tee $value  f64x2.${fold === 'minimum' ? 'pmin' : 'pmax'}  local.get $value  local.get $value  f64x2.ne  v128.or`;
  const blend = (pair: number): string =>
    fold === 'sum' ? `${pairMask(pair)}  v128.and` : `local.get $neutral  ${pairMask(pair)}  v128.bitselect`;
  const foldWord = (masked: boolean): string =>
    repeat(
      16,
      (pair) =>
        `local.get $lanes${pair & 3}  ${loadPair(type, pair, width)}  ${masked ? blend(pair) : ''}  ${combine}  local.set $lanes${pair & 3}`,
    );
  const visit = `
    local.get $index  i32.const ${32 * width}  i32.mul  local.get $column  i32.add  local.set $at
    local.get $word  i32.const -1  i32.eq
    if
      ${foldWord(false)}
    else
      local.get $word  i32x4.splat  local.get $spread  i32x4.mul  local.set $bits
      ${foldWord(true)}
    end`;

  return {
    parameters: ['$block', '$end', '$words', '$blockCounts', '$column', '$out'],
    integers: [...LOOP_LOCALS, '$at'],
    vectors: ['$bits', '$spread', '$neutral', '$value', '$lanes0', '$lanes1', '$lanes2', '$lanes3'],
    opcodes: DOUBLE,
    code: `
      v128.const i32x4 2 2 1 1  local.set $spread
      v128.const i32x4 0 ${NEUTRAL[fold]} 0 ${NEUTRAL[fold]}  local.set $neutral
      ${repeat(4, (i) => `local.get $neutral  local.set $lanes${i}`)}
      ${wordLoop('local.get $words', 'local.get $blockCounts', visit)}
      ${repeat(4, (i) => `local.get $out  local.get $lanes${i}  v128.store offset=${i * 16}`)}`,
  };
}
