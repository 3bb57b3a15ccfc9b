import { show } from '../../src/checks/errors.ts';
import { refuseForeign } from './foreign.ts';
import { FORMAT_LIMITS } from './limits.ts';
import { bytesOf, isContent, type FileContent } from './read.ts';
import { badFile, tooLarge } from './refusals.ts';

/** A file's text, without a byte-order mark and with line feeds alone. */
export function decodeText(content: FileContent, path: string): string {
  if (!isContent(content)) throw badFile(path, `its content must be bytes or text, and is ${show(content)}`);
  refuseForeign(content, path);
  const size = typeof content === 'string' ? content.length : content.byteLength;
  if (size > FORMAT_LIMITS.fileBytes) throw tooLarge(path, 'bytes in a file', FORMAT_LIMITS.fileBytes);
  const decoded = typeof content === 'string' ? content : decodeBytes(bytesOf(content));
  // The XML parser would normalise line ends too, but in quadratic time.
  const text = decoded.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
  if (text.trim() === '') throw badFile(path, 'it is empty');
  return text;
}

function decodeBytes(bytes: Uint8Array): string {
  // Without a mark, the zero half of the first character, which is always ASCII, gives UTF-16 away.
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) {
    return new TextDecoder('utf-16le').decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) {
    return new TextDecoder('utf-16be').decode(bytes);
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeLegacy(bytes);
  }
}

/** Text that is not UTF-8 is in the encoding that its XML declaration names, or else in Western Windows'. */
function decodeLegacy(bytes: Uint8Array): string {
  const western = new TextDecoder('windows-1252');
  const label = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(western.decode(bytes.subarray(0, 200)))?.[1];
  try {
    return (label === undefined ? western : new TextDecoder(label)).decode(bytes);
  } catch {
    return western.decode(bytes);
  }
}
