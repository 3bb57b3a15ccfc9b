// The library trusts a frame's headers: it allocates the window that they name, and moves all of it after each
// block. So the headers (RFC 8878) are checked against the size of the layer first.
import { Decompress } from 'fzstd';

const MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
const RLE_BLOCK = 1;
const COMPRESSED_BLOCK = 2;

/** Decompresses a zstd frame that should hold `size` bytes, block by block. `take` stops it by throwing. */
export function unzstd(packed: Uint8Array, size: number, take: (piece: Uint8Array) => void): void {
  if (MAGIC.some((byte, at) => packed[at] !== byte)) throw new Error('no zstd header');
  const flags = packed[4];
  if ((flags & 3) !== 0) throw new Error('it needs a dictionary');
  const isSingleSegment = (flags & 0x20) !== 0;
  const start = (isSingleSegment ? 5 : 6) + [isSingleSegment ? 1 : 0, 2, 4, 8][flags >> 6];
  const blocks = packed.subarray(start, endOfBlocks(packed, start, size));

  // No match reaches further back than the output is long. A window byte is 8 × (log2 of the size - 10).
  const sufficient = 8 * Math.max(0, 32 - Math.clz32(size) - 10);
  const frame = new Uint8Array(6 + blocks.length);
  frame.set([...MAGIC, 0, isSingleSegment ? sufficient : Math.min(packed[5], sufficient)]);
  frame.set(blocks, 6);
  new Decompress(take).push(frame, true);
}

function endOfBlocks(packed: Uint8Array, start: number, size: number): number {
  let at = start;
  let sequences = 0;
  for (let count = 0; count < 256 + size / 16_384; count++) {
    const header = packed[at] | (packed[at + 1] << 8) | (packed[at + 2] << 16);
    const type = (header >> 1) & 3;
    if (type === COMPRESSED_BLOCK) sequences += sequenceCount(packed, at + 3);
    at += 3 + (type === RLE_BLOCK ? 1 : header >> 3);
    if (at > packed.length) throw new Error('unexpected end');
    // Every sequence writes at least three bytes.
    if (sequences * 3 > size) throw new Error('more data than the layer has cells');
    if (header & 1) return at;
  }
  throw new Error('too many blocks');
}

function sequenceCount(packed: Uint8Array, block: number): number {
  const type = packed[block] & 3;
  const format = (packed[block] >> 2) & 3;
  const isHuffman = type >= 2;
  const headerBytes = (isHuffman ? [3, 3, 4, 5] : [1, 2, 1, 3])[format];
  let header = 0;
  for (let i = headerBytes - 1; i >= 0; i--) header = header * 256 + packed[block + i];
  const sizeShift = (isHuffman ? [14, 14, 18, 22] : [3, 4, 3, 4])[format];
  const at = block + headerBytes + (type === 1 ? 1 : Math.floor(header / (1 << sizeShift)));
  if (!(at < packed.length)) throw new Error('unexpected end');
  if (packed[at] < 128) return packed[at];
  if (packed[at] < 255) return ((packed[at] - 128) << 8) | packed[at + 1];
  return (packed[at + 1] | (packed[at + 2] << 8)) + 0x7f00;
}
