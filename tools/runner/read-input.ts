import { readFileSync, statSync } from 'node:fs';
import { AbleError } from 'able-ecs';

const MAX_BYTES = 2 ** 30;

/** Reads a file that a user named, or that such a file refers to. A device or a pipe might never end. */
export function readInput(path: string): Uint8Array {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error('there is no such file');
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  if (stats.size > MAX_BYTES) throw new Error('it is larger than 1 GiB');
  return readFileSync(path);
}

/** Reads the replay that a user named. */
export function readReplay(path: string): Uint8Array {
  try {
    return readInput(path);
  } catch (cause) {
    const message = `Cannot read the replay ${path}: ${(cause as Error).message}. Pass a file that recordReplay made.`;
    throw new AbleError('LOAD_FAILED', message, { cause });
  }
}
