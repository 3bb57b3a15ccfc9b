import { lowestBit } from '../ecs/memory/bits.ts';

/** A 64-bit hash in two 32-bit lanes. It tells states apart; it is no defence against forgery. */
export class Hasher {
  /** A typed array, as V8 would box the lanes in ordinary fields. */
  private readonly lanes = Int32Array.of(0x243f6a88, 0x13198a2e);

  word(word: number): void {
    const { lanes } = this;
    const a = Math.imul(lanes[0] ^ word, 0x9e3779b1);
    const b = Math.imul(lanes[1] + word, 0x85ebca6b);
    lanes[0] = ((a << 15) | (a >>> 17)) + b;
    lanes[1] = b ^ (b >>> 13) ^ lanes[0];
  }

  /** Like `word` for each row of a set, with the lanes in registers. Of floats, every NaN counts as the same one. */
  column(values: Int32Array, floats: boolean, rows: Int32Array): void {
    const infinity = floats ? 0x7f80_0000 : 0x7fff_ffff;
    let first = this.lanes[0];
    let second = this.lanes[1];
    for (let index = 0; index < rows.length; index++) {
      for (let word = rows[index]; word !== 0; word &= word - 1) {
        let value = values[(index << 5) | lowestBit(word)];
        if ((value & 0x7fff_ffff) > infinity) value = 0x7fc0_0000;
        const a = Math.imul(first ^ value, 0x9e3779b1);
        const b = Math.imul((second + value) | 0, 0x85ebca6b);
        first = (((a << 15) | (a >>> 17)) + b) | 0;
        second = b ^ (b >>> 13) ^ first;
      }
    }
    this.lanes[0] = first;
    this.lanes[1] = second;
  }

  text(text: string): void {
    this.word(text.length);
    for (let i = 0; i < text.length; i++) this.word(text.charCodeAt(i));
  }

  /** A set of ids, whatever the length of its array. */
  bits(words: Int32Array, wordCount: number): void {
    for (let index = 0; index < wordCount; index++) {
      if (words[index] === 0) continue;
      this.word(index);
      this.word(words[index]);
    }
    this.word(-1);
  }

  /** Sixteen hexadecimal digits. */
  digest(): string {
    for (let round = 0; round < 3; round++) this.word(round);
    return Array.from(this.lanes, (lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
  }
}
