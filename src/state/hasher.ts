/** A 64-bit hash in two 32-bit lanes. It tells states apart; it is no defence against forgery. */
export class Hasher {
  /** Typed arrays, as V8 would box the lanes in ordinary fields. */
  private readonly lanes = Int32Array.of(0x243f6a88, 0x13198a2e);
  private readonly float = new Float64Array(1);
  private readonly halves = new Int32Array(this.float.buffer);

  word(word: number): void {
    const { lanes } = this;
    const a = Math.imul(lanes[0] ^ word, 0x9e3779b1);
    const b = Math.imul(lanes[1] + word, 0x85ebca6b);
    lanes[0] = ((a << 15) | (a >>> 17)) + b;
    lanes[1] = b ^ (b >>> 13) ^ lanes[0];
  }

  /** Every NaN counts as the same one. */
  number(value: number): void {
    this.float[0] = value;
    const nan = Number.isNaN(value);
    this.word(nan ? 0 : this.halves[0]);
    this.word(nan ? 0x7ff80000 : this.halves[1]);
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
