import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, readFile, rename, rm, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { demand } from '../../src/checks/definitions.ts';
import { guardSlots, type SaveSlot, type SaveSlots } from '../../src/state/saves/slots.ts';

const EXTENSION = '.save';
const UNFINISHED = /^\.[\da-f-]{36}\.unfinished$/;
/** In milliseconds. An unfinished file of this age was left by a crash: no other process is still writing it. */
const ABANDONED = 3_600_000;

/** Escapes all but small letters, digits, `-` and `_`: so no name leaves the folder, or meets another that differs in case. */
function fileNameOf(name: string): string {
  const escape = (text: string): string => Buffer.from(text).toString('hex').replace(/../g, '%$&');
  // Windows keeps some names for devices.
  return name.replace(/^(?=(?:con|prn|aux|nul|com\d|lpt\d)$).|[^a-z\d_-]/gu, escape) + EXTENSION;
}

function slotNameOf(file: string): string | null {
  try {
    const name = decodeURIComponent(file.slice(0, -EXTENSION.length));
    return name !== '' && fileNameOf(name) === file ? name : null;
  } catch {
    return null;
  }
}

function nullIfMissing(error: NodeJS.ErrnoException): null {
  if (error.code === 'ENOENT') return null;
  throw error;
}

async function flush(path: string, flags: string, bytes?: Uint8Array): Promise<void> {
  const file = await open(path, flags);
  try {
    if (bytes) await file.writeFile(bytes);
    await file.sync();
  } finally {
    await file.close();
  }
}

async function sweep(folder: string): Promise<void> {
  for (const file of (await readdir(folder)).filter((name) => UNFINISHED.test(name))) {
    if (Date.now() - (await stat(join(folder, file))).mtimeMs > ABANDONED) await rm(join(folder, file));
  }
}

/** The bytes reach the disk under another name, and a rename then puts them in place at one stroke. */
async function write(folder: string, name: string, bytes: Uint8Array): Promise<void> {
  await mkdir(folder, { recursive: true });
  await sweep(folder).catch(() => {});
  const unfinished = join(folder, `.${randomUUID()}.unfinished`);
  try {
    await flush(unfinished, 'wx', bytes);
    await rename(unfinished, join(folder, fileNameOf(name)));
  } finally {
    await rm(unfinished, { force: true });
  }
  // Not every system can flush a folder.
  await flush(folder, 'r').catch(() => {});
}

async function list(folder: string): Promise<SaveSlot[]> {
  const slots = [];
  for (const file of (await readdir(folder).catch(nullIfMissing)) ?? []) {
    const name = slotNameOf(file);
    const stats = name === null ? null : await stat(join(folder, file)).catch(nullIfMissing);
    if (name !== null && stats?.isFile()) slots.push({ name, bytes: stats.size, time: Math.round(stats.mtimeMs) });
  }
  return slots;
}

/** Save slots as files in a folder, which the first write makes. The slot `quick` is the file `quick.save`. */
export function fileSlots(folder: string): SaveSlots {
  demand(typeof folder === 'string' && folder !== '', 'open save slots', folder, 'the path of a folder');
  const root = resolve(folder);
  const storage: SaveSlots = {
    write: (name, bytes) => write(root, name, bytes),
    read: (name) => readFile(join(root, fileNameOf(name))).then((bytes) => new Uint8Array(bytes), nullIfMissing),
    remove: (name) => rm(join(root, fileNameOf(name)), { force: true }),
    list: () => list(root),
  };
  return guardSlots(storage, 'The slots are as they were. Check the folder, and the space on its disk.');
}
