import { readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';

export const fixture = (name) => new Uint8Array(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));

/** Puts the length and the checksum right, by the manual and with zlib's CRC. */
export function repaired(bytes) {
  const copy = Uint8Array.from(bytes);
  if (copy.length < 20) return copy;
  const view = new DataView(copy.buffer);
  view.setUint32(12, copy.length, true);
  view.setUint32(copy.length - 4, crc32(copy.subarray(0, -4)), true);
  return copy;
}

export const ascii = (text) => [...Buffer.from(text, 'latin1')];

/** A file of format 1 around a body. */
export const sealed = (magic, body) => repaired([...ascii(magic), 1, 0, 0, 0, 0, 0, 0, 0, ...body, 0, 0, 0, 0]);

/** The code and the message of what a call throws. */
export function refusal(call) {
  try {
    call();
  } catch (error) {
    return `${error.code}: ${error.message}`;
  }
  return 'nothing was thrown';
}
