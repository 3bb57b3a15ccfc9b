import { demand } from '../../checks/definitions.ts';
import { AbleError, messageOf, show } from '../../checks/errors.ts';

const MAX_NAME_BYTES = 64;

/** One slot that holds something. */
export interface SaveSlot {
  /** What it was written under. */
  readonly name: string;
  /** The length of what it holds. */
  readonly bytes: number;
  /** When it was written, in milliseconds since 1970. */
  readonly time: number;
}

/** Named places for saves and replays. Calls take effect in the order in which they were made. */
export interface SaveSlots {
  /** Replaces the slot as a whole, or not at all: a crash or a full disk leaves what was there. */
  write(name: string, bytes: Uint8Array): Promise<void>;
  /** Null for an empty slot. */
  read(name: string): Promise<Uint8Array | null>;
  /** Does nothing to an empty slot. */
  remove(name: string): Promise<void>;
  /** By name. */
  list(): Promise<SaveSlot[]>;
}

function checkSlotName(name: string): void {
  const ok =
    typeof name === 'string' && /^\P{Cs}+$/u.test(name) && new TextEncoder().encode(name).length <= MAX_NAME_BYTES;
  demand(ok, 'name a save slot', name, `text of 1 to ${MAX_NAME_BYTES} bytes in UTF-8`);
}

/** Gives a place to keep bytes the checks, the order and the errors that all slots share. */
export function guardSlots(storage: SaveSlots, remedy: string): SaveSlots {
  let last: Promise<unknown> = Promise.resolve();
  const inTurn = <T>(operation: string, run: () => Promise<T>): Promise<T> => {
    const result = last.then(run).catch((cause: unknown) => {
      throw new AbleError('STORAGE_FAILED', `Cannot ${operation}: ${messageOf(cause)}. ${remedy}`, { cause });
    });
    last = result.catch(() => {});
    return result;
  };
  return {
    async write(name, bytes) {
      checkSlotName(name);
      demand(ArrayBuffer.isView(bytes) && bytes.BYTES_PER_ELEMENT === 1, 'write a save slot', bytes, 'a Uint8Array');
      const copy = new Uint8Array(bytes);
      return inTurn(`write the slot ${show(name)}`, () => storage.write(name, copy));
    },
    async read(name) {
      checkSlotName(name);
      return inTurn(`read the slot ${show(name)}`, () => storage.read(name));
    },
    async remove(name) {
      checkSlotName(name);
      return inTurn(`remove the slot ${show(name)}`, () => storage.remove(name));
    },
    async list() {
      const slots = await inTurn('list the slots', () => storage.list());
      return slots.sort((a, b) => (a.name < b.name ? -1 : 1));
    },
  };
}
