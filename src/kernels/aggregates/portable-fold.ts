import type { NumberArray } from '../../ecs/memory/arena.ts';
import { lowestBit } from '../../ecs/memory/bits.ts';
import type { QueryBits } from '../../ecs/queries/matches.ts';
import { type Fold, LANES } from './fold.ts';

/** Copies the values of the 32 ids from `first`. */
type Gather = (column: NumberArray, first: number, out: Float64Array) => void;

// Three copies, because V8 boxes what it reads in a loop that has met more than four types of array.
const gatherFloats: Gather = (column, first, out) => {
  for (let bit = 0; bit < 32; bit++) out[bit] = column[first + bit];
};
const gatherWide: Gather = (column, first, out) => {
  for (let bit = 0; bit < 32; bit++) out[bit] = column[first + bit];
};
const gatherNarrow: Gather = (column, first, out) => {
  for (let bit = 0; bit < 32; bit++) out[bit] = column[first + bit];
};

/** Gives a function that folds the matches into `lanes` without WebAssembly. */
export function bindPortableFold(fold: Fold, column: NumberArray, matches: QueryBits, lanes: Float64Array): () => void {
  const floats = column instanceof Float32Array || column instanceof Float64Array;
  const gather = floats ? gatherFloats : column.BYTES_PER_ELEMENT === 4 ? gatherWide : gatherNarrow;
  const neutral = { sum: 0, minimum: Infinity, maximum: -Infinity }[fold];
  const values = new Float64Array(32);
  const adds = fold === 'sum';
  const least = fold === 'minimum';

  return () => {
    const { words, blockCounts, wordCount } = matches;
    for (let lane = 0; lane < LANES; lane++) lanes[lane] = neutral;
    for (let index = 0; index < wordCount; index++) {
      let word = words[index];
      if (word !== 0) gather(column, index << 5, values);
      else if (blockCounts[index >> 5] === 0) index |= 31;
      for (; word !== 0; word &= word - 1) {
        const bit = lowestBit(word);
        const lane = bit & (LANES - 1);
        const value = values[bit];
        if (adds) lanes[lane] += value;
        else if ((least ? value < lanes[lane] : value > lanes[lane]) || Number.isNaN(value)) lanes[lane] = value;
      }
    }
  };
}
