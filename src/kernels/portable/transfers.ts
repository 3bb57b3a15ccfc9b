import type { NumberArray } from '../../ecs/memory/arena.ts';
import type { Register } from './loops.ts';

/** The lanes of a register, and the ids in one block of a query's bitset. */
export const BLOCK = 1024;

/** The matches that are worked on together: `count` of them, from `ids[start]`. */
export interface Chunk {
  ids: ArrayLike<number>;
  start: number;
  count: number;
  /** Each id of one block has the lane `id % BLOCK`, matching or not. Otherwise the matches are packed together. */
  inPlace: boolean;
  /** How many lanes to compute. */
  lanes: number;
}

export type ChunkStep = (chunk: Chunk) => void;

export function viewRegister(buffer: ArrayBufferLike, offset: number, length: number): Register {
  return {
    floats: new Float32Array(buffer, offset, length),
    ints: new Int32Array(buffer, offset, length),
    unsigned: new Uint32Array(buffer, offset, length),
  };
}

/** A 32-bit column as its bits. With the narrow ones that makes five types, of which no loop here meets all. */
function bitsOf(column: NumberArray): Int32Array {
  return new Int32Array(column.buffer, column.byteOffset, column.length);
}

/** Loads a column. With `mayBorrow`, a chunk that is in place points the register at the column, and copies nothing. */
export function load(column: NumberArray, register: Register, mayBorrow: boolean): ChunkStep {
  const own = { ...register };
  const out = own.ints;
  if (column.BYTES_PER_ELEMENT < 4) {
    return ({ ids, start, count, inPlace }) => {
      for (let i = 0; i < count; i++) out[inPlace ? ids[start + i] & (BLOCK - 1) : i] = column[ids[start + i]];
    };
  }
  const bits = bitsOf(column);
  const blocks = Array.from({ length: Math.ceil(column.length / BLOCK) }, (_, block) =>
    viewRegister(column.buffer, column.byteOffset + block * BLOCK * 4, Math.min(BLOCK, column.length - block * BLOCK)),
  );
  return ({ ids, start, count, inPlace }) => {
    const source = inPlace && mayBorrow ? blocks[ids[start] >> 10] : own;
    register.floats = source.floats;
    register.ints = source.ints;
    register.unsigned = source.unsigned;
    if (source !== own) return;
    for (let i = 0; i < count; i++) out[inPlace ? ids[start + i] & (BLOCK - 1) : i] = bits[ids[start + i]];
  };
}

export function store(column: NumberArray, values: Int32Array): ChunkStep {
  if (column.BYTES_PER_ELEMENT < 4) {
    return ({ ids, start, count, inPlace }) => {
      for (let i = 0; i < count; i++) column[ids[start + i]] = values[inPlace ? ids[start + i] & (BLOCK - 1) : i];
    };
  }
  const bits = bitsOf(column);
  // A float whose bits, sign aside, are above those of Infinity is a NaN.
  const magnitude = column instanceof Float32Array ? 0x7fffffff : 0;
  return ({ ids, start, count, inPlace }) => {
    const target = bits;
    const source = values;
    const mask = magnitude | 0;
    for (let i = 0; i < count; i++) {
      const id = ids[start + i];
      const value = source[inPlace ? id & (BLOCK - 1) : i];
      target[id] = (value & mask) > 0x7f800000 ? -1 : value;
    }
  };
}

/** Copies the one row of a column to every lane. */
export function broadcast(cell: NumberArray, out: Int32Array): ChunkStep {
  if (cell.BYTES_PER_ELEMENT < 4) return ({ lanes }) => void out.fill(cell[0], 0, lanes);
  const bits = bitsOf(cell);
  return ({ lanes }) => {
    for (let i = 0; i < lanes; i++) out[i] = bits[0];
  };
}
