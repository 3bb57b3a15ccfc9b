import { messageOf, show } from '../../src/checks/errors.ts';
import { decodeBase64 } from '../files/base64.ts';
import { type Fields, toNumber } from '../files/fields.ts';
import { checksumMatches, inflate } from './inflate.ts';
import { unzstd } from './zstd.ts';

/** How a layer's cells are written. */
export interface CellFormat {
  encoding: 'csv' | 'base64';
  compression: '' | 'zlib' | 'gzip' | 'zstd';
}

/** Reads the format that a tile layer names. */
export function readCellFormat(layer: Fields): CellFormat {
  return {
    encoding: layer.choice('encoding', ['csv', 'base64'], 'csv'),
    compression: layer.choice('compression', ['', 'zlib', 'gzip', 'zstd'], ''),
  };
}

/** The `data` of a layer or chunk, which must hold exactly `count` cells. */
export function decodeCells(holder: Fields, format: CellFormat, count: number): Uint32Array {
  const data = holder.get('data');
  if (Array.isArray(data)) return fromList(holder, data, count);
  if (typeof data !== 'string') throw holder.wrong('data', 'an array or text');
  if (format.encoding === 'csv') return fromList(holder, data.trim().replace(/,$/, '').split(','), count);

  const packed = decodeBase64(data);
  if (packed === null) throw holder.error('has data that is cut off, or not base64');
  const bytes = format.compression === '' ? packed : decompress(holder, packed, format, count * 4);
  if (bytes.length !== count * 4) throw wrongCount(holder, bytes.length / 4, count);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const cells = new Uint32Array(count);
  for (let i = 0; i < count; i++) cells[i] = view.getUint32(i * 4, true);
  return cells;
}

function fromList(holder: Fields, values: unknown[], count: number): Uint32Array {
  if (values.length !== count) throw wrongCount(holder, values.length, count);
  const cells = new Uint32Array(count);
  for (let i = 0; i < count; i++) {
    const cell = toNumber(values[i]);
    // Some tools write a flipped cell as a signed number.
    if (cell !== cell >>> 0 && cell !== (cell | 0)) {
      throw holder.error(`has ${show(values[i])} in cell ${i}, which must be a 32-bit tile id`);
    }
    cells[i] = cell;
  }
  return cells;
}

/** Never holds much more than `size` bytes, whatever the data would expand to. */
function decompress(holder: Fields, packed: Uint8Array, { compression }: CellFormat, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let length = 0;
  const take = (piece: Uint8Array): void => {
    if (length + piece.length > size) throw new Error(`it decompresses to more than the ${size} bytes of its cells`);
    bytes.set(piece, length);
    length += piece.length;
  };
  try {
    if (compression === 'zstd') {
      unzstd(packed, size, take);
    } else {
      inflate(packed, take);
      if (!checksumMatches(packed, bytes.subarray(0, length))) throw new Error('wrong checksum');
    }
  } catch (cause) {
    throw holder.error(`has ${compression} data that is cut off or damaged (${messageOf(cause)})`, cause);
  }
  return bytes.subarray(0, length);
}

function wrongCount(holder: Fields, found: number, count: number): Error {
  return holder.error(`has data for ${found} cells, but its width and height make ${count}`);
}
