import { BufferImageSource } from 'pixi.js';
import { AbleError } from '../../src/checks/errors.ts';

export const ROW_BITS = 11;
const ROW_TEXELS = 1 << ROW_BITS;
const ROW_WORDS = ROW_TEXELS * 4;

/** The rows of a texture with room for so many words, and some to spare. */
export function rowsFor(words: number, maxRows: number): number {
  const rows = Math.ceil(words / ROW_WORDS);
  if (rows <= maxRows) return Math.min(maxRows, Math.ceil(rows * 1.5));
  const limit = (maxRows * ROW_TEXELS) / 2;
  throw new AbleError('LIMIT_EXCEEDED', `Cannot draw over ${limit} quads on this device. Skip those out of view.`);
}

/** A texture over words that fill whole rows. */
export function createTexelSource({ buffer, byteOffset, length }: Int32Array): BufferImageSource {
  return new BufferImageSource({
    resource: new Uint32Array(buffer, byteOffset, length),
    width: ROW_TEXELS,
    height: length / ROW_WORDS,
    scaleMode: 'nearest',
  });
}

export function uploadWords(source: BufferImageSource, words: number): void {
  if (words > 0) source.update(0, Math.ceil(words / ROW_WORDS) * ROW_TEXELS);
}

/** A growing array of 32-bit words that shaders read as a texture, four words a texel. */
export class TexelBuffer {
  /** Words in use. */
  length = 0;
  integers = new Int32Array(ROW_WORDS);
  floats = new Float32Array(this.integers.buffer);
  source = createTexelSource(this.integers);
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
    uploadWords(this.source, this.length);
  }

  private grow(words: number): void {
    const grown = new Int32Array(rowsFor(words, this.maxRows) * ROW_WORDS);
    grown.set(this.integers);
    this.integers = grown;
    this.floats = new Float32Array(grown.buffer);
    this.source.destroy();
    this.source = createTexelSource(grown);
  }
}
