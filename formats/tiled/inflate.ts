import { Gunzip, Unzlib } from 'fflate';

/** Deflate expands by about 1,000 at most, so a slice this long cannot overshoot by more than a few megabytes. */
const SLICE_BYTES = 4096;

/** Inflates zlib or gzip data piece by piece. `take` stops it by throwing. */
export function inflate(packed: Uint8Array, take: (piece: Uint8Array) => void): void {
  const stream = isGzip(packed) ? new Gunzip(take) : new Unzlib(take);
  for (let at = 0; at < packed.length; at += SLICE_BYTES) {
    stream.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
  }
}

/** Whether the trailer of zlib or gzip data agrees with what came out. The library does not look. */
export function checksumMatches(packed: Uint8Array, bytes: Uint8Array): boolean {
  if (packed.length < 8) return false;
  const trailer = new DataView(packed.buffer, packed.byteOffset + packed.length - 8, 8);
  return isGzip(packed) ? trailer.getUint32(0, true) === crc32(bytes) : trailer.getUint32(4) === adler32(bytes);
}

// Tiled goes by the header too, whichever of the two the layer names.
function isGzip(packed: Uint8Array): boolean {
  return packed[0] === 0x1f && packed[1] === 0x8b;
}

function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let i = 0; i < bytes.length; i++) {
    low = (low + bytes[i]) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

function crc32(bytes: Uint8Array): number {
  const table = new Int32Array(256);
  for (let byte = 0; byte < 256; byte++) {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    table[byte] = remainder;
  }
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ table[(crc ^ bytes[i]) & 255];
  return ~crc >>> 0;
}
