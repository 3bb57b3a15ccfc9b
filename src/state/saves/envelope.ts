import { demand } from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import { badFile, ByteReader, type FileKind } from './byte-reader.ts';
import { crc32 } from './crc32.ts';

// What saves and replays share: eight letters, the format, the length of the file, a body and a checksum.

export const FORMAT = 1;
const MAGIC = { save: 'ABLESAVE', replay: 'ABLEPLAY' };
const HEADER = 16;
const CHECKSUM = 4;
const MAX_BYTES = 0x7fff_ffff;

/** Makes a file of a body, given in pieces. */
export function seal(kind: FileKind, ...pieces: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const length = pieces.reduce((sum, piece) => sum + piece.length, HEADER + CHECKSUM);
  if (length > MAX_BYTES) {
    throw new AbleError('LIMIT_EXCEEDED', `Cannot write a ${kind} of ${length} bytes: the limit is 2 GB. Keep less.`);
  }
  const file = new Uint8Array(length);
  const view = new DataView(file.buffer);
  file.set(Array.from(MAGIC[kind], (letter) => letter.charCodeAt(0)));
  view.setUint32(8, FORMAT, true);
  view.setUint32(12, length, true);
  let at = HEADER;
  for (const piece of pieces) {
    file.set(piece, at);
    at += piece.length;
  }
  view.setUint32(at, crc32(file.subarray(0, at)), true);
  return file;
}

function kindOfFile(bytes: Uint8Array): FileKind | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  return (['save', 'replay'] as const).find((kind) => MAGIC[kind] === start);
}

/** Checks a file, and returns a reader of its body. */
export function unseal(kind: FileKind, file: Uint8Array): ByteReader {
  demand(ArrayBuffer.isView(file) && file.BYTES_PER_ELEMENT === 1, `read a ${kind}`, file, 'a Uint8Array');
  const bytes = new Uint8Array(file.buffer, file.byteOffset, file.length);
  const found = kindOfFile(bytes);
  if (found !== kind) throw badFile(kind, found ? `it is a ${found}` : `it does not start with ${MAGIC[kind]}`);
  if (bytes.length < HEADER + CHECKSUM) throw badFile(kind, `it is cut off after ${bytes.length} bytes`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const format = view.getUint32(8, true);
  if (format > FORMAT) {
    const message = `Cannot read the ${kind}: its format version is ${format}, and this release reads up to ${FORMAT}. Update able-ecs.`;
    throw new AbleError('NEWER_VERSION', message);
  }
  const length = view.getUint32(12, true);
  if (length !== bytes.length) {
    const problem = length > bytes.length ? 'it is cut off' : 'something follows its end';
    throw badFile(kind, `${problem}: it claims ${length} bytes, and has ${bytes.length}`);
  }
  const end = length - CHECKSUM;
  if (format === 0 || view.getUint32(end, true) !== crc32(bytes.subarray(0, end))) {
    throw badFile(kind, 'its checksum does not match, so it was altered or damaged');
  }
  return new ByteReader(bytes.subarray(HEADER, end), kind);
}
