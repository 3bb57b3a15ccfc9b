import type { NumberArray } from '../../ecs/memory/arena.ts';

/** An empty stretch of a set that is at most this many bytes long is cheaper to write than to skip. */
const BRIDGED = 2;

/** Appends the primitives of our file formats to a buffer that grows. */
export class ByteWriter {
  length = 0;
  #bytes = new Uint8Array(1024);

  /** A view, good until the next write. */
  get written(): Uint8Array {
    return this.#bytes.subarray(0, this.length);
  }

  byte(value: number): void {
    if (this.length === this.#bytes.length) this.reserve(1);
    this.#bytes[this.length++] = value;
  }

  /** From 0 to 2^31 - 1, seven bits a byte. */
  whole(value: number): void {
    for (; value > 127; value >>>= 7) this.byte(value | 128);
    this.byte(value);
  }

  float(value: number): void {
    this.array(Float64Array.of(value));
  }

  array({ buffer, byteOffset, byteLength }: NumberArray): void {
    this.reserve(byteLength);
    this.#bytes.set(new Uint8Array(buffer, byteOffset, byteLength), this.length);
    this.length += byteLength;
  }

  /** As UTF-16 code units, for UTF-8 cannot hold a lone surrogate. */
  text(text: string): void {
    this.whole(text.length);
    for (let i = 0; i < text.length; i++) this.whole(text.charCodeAt(i));
  }

  /** The stretches of a bitset that hold anything. */
  set(words: Int32Array): void {
    const bytes = new Uint8Array(words.buffer, words.byteOffset, words.byteLength);
    let done = 0;
    for (let start = 0; start < bytes.length; start++) {
      if (bytes[start] === 0) continue;
      let end = start + 1;
      for (let at = end; at < bytes.length && at <= end + BRIDGED; at++) if (bytes[at] !== 0) end = at + 1;
      this.whole(end - start);
      this.whole(start - done);
      this.array(bytes.subarray(start, end));
      start = done = end;
    }
    this.whole(0);
  }

  /** Makes room for that many more bytes. */
  reserve(count: number): void {
    if (this.length + count <= this.#bytes.length) return;
    const larger = new Uint8Array(Math.max(this.length + count, 2 * this.#bytes.length));
    larger.set(this.written);
    this.#bytes = larger;
  }
}
