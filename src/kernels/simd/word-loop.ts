/** `n` pieces of code in a row. */
export function repeat(n: number, piece: (index: number) => string): string {
  return Array.from({ length: n }, (_, index) => piece(index)).join('\n');
}

/** The mask of the four entities that start at bit `first` of the word in every lane of `$bits`. */
export function laneMask(first: number): string {
  return `local.get $bits  i32.const ${28 - first}  i32x4.shl  local.get $laneBits  v128.and  local.get $laneBits  i32x4.eq`;
}

/** Sets `$laneBits`: for each lane, the bit that `laneMask` moves its entity to. */
export const LANE_BITS = 'v128.const i32x4 0x10000000 0x20000000 0x40000000 0x80000000  local.set $laneBits';

/**
 * Runs `visit` for each word that is not zero, from `$index` up to `$end`, with the word in `$word`. A block of 1,024
 * ids without a match is passed in one go. The arguments are code that turns an offset into a load.
 */
export function wordLoop(loadWord: string, loadBlockCount: string, visit: string): string {
  return `
    block $done  loop $words
      local.get $index  local.get $end  i32.ge_u  br_if $done
      local.get $index  i32.const 2  i32.shl  ${loadWord}  local.tee $word
      if
        ${visit}
      else
        local.get $index  i32.const 5  i32.shr_u  i32.const 2  i32.shl  ${loadBlockCount}  i32.eqz
        if  local.get $index  i32.const 31  i32.or  local.set $index  end
      end
      local.get $index  i32.const 1  i32.add  local.set $index
      br $words
    end  end`;
}
