/** The number of blocks of 1,024 ids that may hold a match. */
export function blockCountOf(matches: { readonly wordCount: number }): number {
  return (matches.wordCount + 31) >> 5;
}

/** `n` pieces of code in a row. */
export function repeat(n: number, piece: (index: number) => string): string {
  return Array.from({ length: n }, (_, index) => piece(index)).join('\n');
}

/** The locals that `wordLoop` needs, besides the parameters `$block` and `$end`. */
export const LOOP_LOCALS: readonly string[] = ['$occupied', '$index', '$word'];

/**
 * Runs `visit` for each word that is not zero, with the word in `$word` and its place in `$index`. It covers the blocks
 * of 1,024 ids from `$block` up to `$end`. `words` and `blockCounts` are code that gives an address.
 */
export function wordLoop(words: string, blockCounts: string, visit: string): string {
  const emptyWords = (four: number): string => `
    local.get $index  v128.load offset=${four * 16}  v128.const i32x4 0 0 0 0  i32x4.eq
    i32x4.bitmask  i32.const ${four * 4}  i32.shl  i32.xor`;
  return `
    block $done  loop $blocks
      local.get $block  local.get $end  i32.ge_u  br_if $done
      local.get $block  i32.const 2  i32.shl  ${blockCounts}  i32.add  i32.load offset=0
      if
        local.get $block  i32.const 7  i32.shl  ${words}  i32.add  local.set $index
        i32.const -1  ${repeat(8, emptyWords)}  local.set $occupied
        loop $words
          local.get $block  i32.const 5  i32.shl  local.get $occupied  i32.ctz  i32.or  local.tee $index
          i32.const 2  i32.shl  ${words}  i32.add  i32.load offset=0  local.set $word
          ${visit}
          local.get $occupied  i32.const -1  i32.add  local.get $occupied  i32.and  local.tee $occupied
          br_if $words
        end
      end
      local.get $block  i32.const 1  i32.add  local.set $block
      br $blocks
    end  end`;
}
