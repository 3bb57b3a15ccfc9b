import { AbleError, isAbleError, messageOf, show } from '../../src/checks/errors.ts';

/** A file's bytes, or its text. */
export type FileContent = Uint8Array | ArrayBuffer | string;

/** Fetches a file, and throws or rejects if it cannot. Paths have forward slashes and are not URL-encoded. */
export type ReadContent = (path: string) => FileContent | Promise<FileContent>;

/** Calls `read`, and turns a failure into an error that names the file and the one that asked for it. */
export async function readContent(read: ReadContent, path: string, referrer?: string): Promise<FileContent> {
  try {
    const content: unknown = await read(path);
    if (isContent(content)) return content;
    throw new TypeError(`read gave ${show(content)} instead of bytes or text`);
  } catch (cause) {
    const role = referrer === undefined ? '' : `, which ${referrer} refers to`;
    // A scene's `read` has put the same into words already.
    const reason = isAbleError(cause) && cause.code === 'LOAD_FAILED' ? (cause.cause ?? cause) : cause;
    const message = `Cannot open ${path}${role}: ${messageOf(reason)}. Check that the file is there.`;
    throw new AbleError('LOAD_FAILED', message, { cause });
  }
}

/** Tells bytes and text from anything else, also bytes made in another realm. */
export function isContent(value: unknown): value is FileContent {
  if (typeof value === 'string' || ArrayBuffer.isView(value)) return true;
  return Object.prototype.toString.call(value) === '[object ArrayBuffer]';
}

/** A view of the content's bytes. Text is encoded as UTF-8. */
export function bytesOf(content: FileContent): Uint8Array {
  if (typeof content === 'string') return new TextEncoder().encode(content);
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  return new Uint8Array(content);
}
