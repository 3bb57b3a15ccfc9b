import { AbleError } from '../../checks/errors.ts';
import type { NumberArray, NumberArrayType } from '../../ecs/memory/arena.ts';
import { countBits, lowestBit } from '../../ecs/memory/bits.ts';

export type FileKind = 'save' | 'replay';

export function badFile(kind: FileKind, problem: string): AbleError {
  const code = kind === 'save' ? 'BAD_SAVE' : 'BAD_REPLAY';
  return new AbleError(code, `Cannot read the ${kind}: ${problem}. Use an intact ${kind} file.`);
}

/** Reads what `ByteWriter` wrote. Every count is checked against the bytes that are left before anything is made for it. */
export class ByteReader {
  #at = 0;
  readonly #bytes: Uint8Array;
  readonly #kind: FileKind;

  constructor(bytes: Uint8Array, kind: FileKind) {
    this.#bytes = bytes;
    this.#kind = kind;
  }

  get left(): number {
    return this.#bytes.length - this.#at;
  }

  /** Refuses the file unless `ok`. */
  expect(ok: boolean, problem: string): asserts ok {
    if (!ok) throw badFile(this.#kind, `it is damaged (${problem})`);
  }

  byte(): number {
    this.expect(this.#at < this.#bytes.length, 'it ends too soon');
    return this.#bytes[this.#at++];
  }

  whole(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.byte();
      this.expect(shift < 28 || byte < 8, 'a number is too large');
      value |= (byte & 127) << shift;
      if (byte < 128) return value;
    }
  }

  /** The number of things that follow, each of at least one byte. */
  count(): number {
    return this.claim(this.whole());
  }

  claim(bytes: number): number {
    if (bytes > this.left) this.expect(false, `it claims ${bytes} bytes where ${this.left} are left`);
    return bytes;
  }

  float(): number {
    return this.array(Float64Array, 1)[0];
  }

  /** A view of the file. */
  bytes(length: number): Uint8Array {
    this.#at += this.claim(length);
    return this.#bytes.subarray(this.#at - length, this.#at);
  }

  array<T extends NumberArray>(Type: NumberArrayType<T>, length: number): T {
    return new Type(new Uint8Array(this.bytes(length * Type.BYTES_PER_ELEMENT)).buffer, 0, length);
  }

  text(): string {
    let text = '';
    for (let left = this.count(); left > 0;) {
      const units = [];
      for (; left > 0 && units.length < 4096; left--) units.push(this.whole());
      text += String.fromCharCode(...units);
    }
    return text;
  }

  json(): unknown {
    const text = this.text();
    try {
      return JSON.parse(text);
    } catch {
      return this.expect(false, 'some JSON does not parse');
    }
  }

  /** The members of a set, ascending. All must be from `least` to `greatest`. */
  set(least: number, greatest: number): Int32Array {
    const start = this.#at;
    let count = 0;
    this.#stretches(greatest, (bytes) => {
      for (let i = 0; i < bytes.length; i++) count += countBits(bytes[i]);
    });
    this.#at = start;
    const ids = new Int32Array(count);
    let found = 0;
    this.#stretches(greatest, (bytes, offset) => {
      for (let i = 0; i < bytes.length; i++) {
        for (let bits = bytes[i]; bits !== 0; bits &= bits - 1) ids[found++] = 8 * (offset + i) + lowestBit(bits);
      }
    });
    this.expect(count === 0 || (ids[0] >= least && ids[count - 1] <= greatest), 'an id is out of range');
    return ids;
  }

  #stretches(greatest: number, visit: (bytes: Uint8Array, offset: number) => void): void {
    let offset = 0;
    for (let length = this.whole(); length > 0; length = this.whole()) {
      offset += this.whole();
      this.expect(8 * (offset + length - 1) <= greatest, 'an id is out of range');
      visit(this.bytes(length), offset);
      offset += length;
    }
  }
}
