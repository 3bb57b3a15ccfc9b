import { AbleError } from '../../checks/errors.ts';

/** The column of a number field. */
export type NumberArray =
  Float32Array | Float64Array | Int32Array | Uint32Array | Int16Array | Uint16Array | Int8Array | Uint8Array;

export interface NumberArrayType<T extends NumberArray = NumberArray> {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

const WASM_PAGE = 65_536;
const CPU_PAGE = 4096;
const CACHE_LINE = 64;
/** Columns that start at the same place in a page evict each other from the cache, so each starts this much later. */
const STAGGER = 576;
/**
 * V8 collects garbage whenever its buffers have grown by 64 MB, and counts a whole memory anew each time that it grows.
 * Untouched pages cost nothing, so once an arena has handed out this much it doubles, by at most `MOST_SPARE`.
 */
const PLENTY = 1 << 25;
const MOST_SPARE = 1 << 28;

/** A module whose one function is `i8x16.popcnt(i8x16.splat(0))`: it compiles only where SIMD is allowed. */
const SIMD_PROBE =
  '\0asm\x01\0\0\0\x01\x05\x01\x60\0\x01\x7b\x03\x02\x01\0\x0a\x0a\x01\x08\0\x41\0\xfd\x0f\xfd\x62\x0b';

/** A shared memory grows without detaching its views. Null where one, or SIMD, cannot be had. */
export function createSimdMemory(): WebAssembly.Memory | null {
  // Small devices refuse to reserve 4 GB of addresses, but may grant 512 MB.
  for (const maximum of [65_536, 8192]) {
    try {
      // oxlint-disable-next-line no-new -- `validate` passes under a content security policy that forbids compiling.
      new WebAssembly.Module(Uint8Array.from(SIMD_PROBE, (byte) => byte.charCodeAt(0)));
      return new WebAssembly.Memory({ initial: 1, maximum, shared: true });
    } catch {
      continue;
    }
  }
  return null;
}

/** Hands out zeroed arrays that never move: views of `memory`, or of plain buffers when there is none. */
export class Arena {
  readonly memory: WebAssembly.Memory | null;
  /** The arrays that lie in `memory`. */
  readonly shared = new WeakSet<object>();
  /** Without a memory, the buffer that is being handed out. */
  private slab = new ArrayBuffer(0);
  /** The bytes taken from the memory or the slab, and all that were handed out. */
  private used = 0;
  private total = 0;
  private phase = 0;

  constructor(memory: WebAssembly.Memory | null) {
    this.memory = memory;
  }

  allocate<T extends NumberArray>(Type: NumberArrayType<T>, length: number): T {
    const bytes = length * Type.BYTES_PER_ELEMENT;
    const isLarge = bytes >= CPU_PAGE;
    if (isLarge) this.phase = (this.phase + STAGGER) % CPU_PAGE;
    let offset = Math.ceil(this.used / CACHE_LINE) * CACHE_LINE;
    if (isLarge) offset += (this.phase - (offset % CPU_PAGE) + CPU_PAGE) % CPU_PAGE;
    const { memory } = this;
    try {
      const { byteLength } = memory?.buffer ?? this.slab;
      const missing = offset + bytes - byteLength;
      const wanted = this.total < PLENTY ? 0 : Math.min(this.total, MOST_SPARE);
      if (missing > 0 && memory !== null) {
        withSpare(wanted || byteLength / 8, (spare) => memory.grow(Math.ceil((missing + spare) / WASM_PAGE)));
      } else if (missing > 0) {
        offset = isLarge ? this.phase : 0;
        this.slab = withSpare(wanted, (spare) => new ArrayBuffer(offset + bytes + spare));
      }
      const array = new Type(memory?.buffer ?? this.slab, offset, length);
      this.used = offset + bytes;
      this.total += bytes;
      if (memory !== null) this.shared.add(array);
      return array;
    } catch (cause) {
      const message = `Cannot allocate ${bytes} bytes: the world's memory is full. Lower capacity, or use fewer fields.`;
      throw new AbleError('OUT_OF_MEMORY', message, { cause });
    }
  }
}

function withSpare<T>(spare: number, reserve: (spare: number) => T): T {
  try {
    return reserve(spare);
  } catch {
    return reserve(0);
  }
}
