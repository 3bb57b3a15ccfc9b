import { BufferImageSource } from 'pixi.js';
import { AbleError } from '../../src/errors.ts';

export const ROW_BITS = 11;
const ROW_TEXELS = 1 << ROW_BITS;
const ROW_WORDS = ROW_TEXELS * 4;

/** A growing array of 32-bit words that shaders read as a texture, four words a texel. */
export class TexelBuffer {
  /** Words in use. */
  length = 0;
  integers = new Int32Array(ROW_WORDS);
  floats = new Float32Array(this.integers.buffer);
  source = this.createSource();
  private readonly maxRows: number;

  constructor(maxRows: number) {
    this.maxRows = maxRows;
  }

  /** Makes room for more words, which may replace the arrays. */
  reserve(words: number): void {
    if (this.length + words > this.integers.length) this.grow(this.length + words);
  }

  /** Takes words from the end, and gives the index of the first. */
  take(words: number): number {
    this.reserve(words);
    this.length += words;
    return this.length - words;
  }

  upload(): void {
    if (this.length > 0) this.source.update(0, Math.ceil(this.length / ROW_WORDS) * ROW_TEXELS);
  }

  private grow(words: number): void {
    const rows = Math.ceil(words / ROW_WORDS);
    if (rows > this.maxRows) {
      const limit = (this.maxRows * ROW_TEXELS) / 2;
      throw new AbleError('LIMIT_EXCEEDED', `Cannot draw over ${limit} quads on this device. Skip those out of view.`);
    }
    const grown = new Int32Array(Math.min(this.maxRows, Math.ceil(rows * 1.5)) * ROW_WORDS);
    grown.set(this.integers);
    this.integers = grown;
    this.floats = new Float32Array(grown.buffer);
    this.source.destroy();
    this.source = this.createSource();
  }

  private createSource(): BufferImageSource {
    return new BufferImageSource({
      resource: new Uint32Array(this.integers.buffer),
      width: ROW_TEXELS,
      height: this.integers.length / ROW_WORDS,
      scaleMode: 'nearest',
    });
  }
}
