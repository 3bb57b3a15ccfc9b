import { lowestId } from '../memory/bits.ts';
import type { Namer } from '../views/hot.ts';
import type { CellArray, Cells } from './cells.ts';

/**
 * Fixed values for a set of cells, written to any row without allocating. Arrays are grouped by how they are written,
 * so that each loop sees few array types and V8 boxes nothing.
 */
export class RowTemplate {
  /** Every 4-byte column, seen as integers, and the bits to write to each. */
  private readonly words: Int32Array[] = [];
  private readonly bits: Int32Array;
  private readonly doubles: Float64Array[] = [];
  private readonly doubleValues: Float64Array;
  private readonly others: CellArray[] = [];
  private readonly otherValues: unknown[] = [];

  constructor(entries: readonly (readonly [Cells, unknown])[]) {
    this.bits = new Int32Array(entries.length * 2);
    this.doubleValues = new Float64Array(entries.length);
    const floats = new Float32Array(this.bits.buffer);
    for (const [{ arrays, codec }, value] of entries) {
      const stored = codec.encode(value);
      for (const array of arrays) {
        if (array instanceof Float64Array) {
          this.doubleValues[this.doubles.push(array) - 1] = Number(stored);
        } else if (!Array.isArray(array) && array.BYTES_PER_ELEMENT === 4) {
          const slot = this.words.push(new Int32Array(array.buffer, array.byteOffset, array.length)) - 1;
          (array instanceof Float32Array ? floats : this.bits)[slot] = Number(stored);
        } else {
          this.others.push(array);
          this.otherValues.push(stored);
        }
      }
    }
  }

  write(row: number): void {
    const { words, bits, doubles, others } = this;
    for (let i = 0; i < words.length; i++) words[i][row] = bits[i];
    for (let i = 0; i < doubles.length; i++) doubles[i][row] = this.doubleValues[i];
    for (let i = 0; i < others.length; i++) others[i][row] = this.otherValues[i];
  }

  /** Source that does what `write` does for the row `r`. `name` gives a constant for a value. */
  source(name: Namer): string {
    const values = [
      ...this.bits.subarray(0, this.words.length),
      ...this.doubleValues.subarray(0, this.doubles.length),
      ...this.otherValues,
    ];
    return [...this.words, ...this.doubles, ...this.others]
      .map((array, i) => `${name(array)}[r]=${name(values[i])};`)
      .join('');
  }

  /** Takes its values from a row. */
  read(row: number): void {
    const { words, doubles, others } = this;
    for (let i = 0; i < words.length; i++) this.bits[i] = words[i][row];
    for (let i = 0; i < doubles.length; i++) this.doubleValues[i] = doubles[i][row];
    for (let i = 0; i < others.length; i++) this.otherValues[i] = others[i][row];
  }

  /** Like `write`, for a word of ids. */
  writeAll(id: number, word: number): void {
    const { words, bits } = this;
    if (this.doubles.length + this.others.length > 0)
      for (; word !== 0; word &= word - 1) this.write(lowestId(id, word));
    for (let i = 0; i < words.length; i++) {
      const column = words[i];
      const value = bits[i];
      for (let rest = word; rest !== 0; rest &= rest - 1) column[lowestId(id, rest)] = value;
    }
  }
}
