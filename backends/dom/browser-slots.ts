import { demand } from '../../src/checks/definitions.ts';
import { guardSlots, type SaveSlot, type SaveSlots } from '../../src/state/saves/slots.ts';

/** Two stores, so that a list does not read every save. */
const STORES = ['contents', 'slots'];

function connect(name: string): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(name, 1);
    request.addEventListener('upgradeneeded', () => STORES.forEach((store) => request.result.createObjectStore(store)));
    request.addEventListener('success', () => resolve(request.result));
    request.addEventListener('error', () => reject(request.error));
  });
}

/** Resolves once the transaction is on disk. If it fails, the browser undoes all of it. */
async function transact<T>(
  name: string,
  mode: IDBTransactionMode,
  work: (contents: IDBObjectStore, slots: IDBObjectStore) => IDBRequest<T>,
): Promise<T> {
  const database = await connect(name);
  try {
    return await new Promise((resolve, reject) => {
      const transaction = database.transaction(STORES, mode, { durability: 'strict' });
      transaction.addEventListener('abort', () => reject(failureOf(transaction)));
      try {
        const request = work(transaction.objectStore(STORES[0]), transaction.objectStore(STORES[1]));
        transaction.addEventListener('complete', () => resolve(request.result));
      } catch (error) {
        reject(error);
        transaction.abort();
      }
    });
  } finally {
    database.close();
  }
}

/** A full disk gives an error with a name and no message. */
function failureOf({ error }: IDBTransaction): Error {
  return new Error(error?.message || error?.name || 'the browser gave up', { cause: error });
}

/** Save slots in the browser's IndexedDB. `game` keeps them apart from those of other games on the same site. */
export function browserSlots(game: string): SaveSlots {
  demand(typeof game === 'string' && game !== '', 'open save slots', game, "the game's name");
  const database = `able-ecs saves of ${game}`;
  const storage: SaveSlots = {
    async write(name, bytes) {
      await transact(database, 'readwrite', (contents, slots) => {
        contents.put(bytes, name);
        return slots.put({ name, bytes: bytes.length, time: Date.now() } satisfies SaveSlot, name);
      });
    },
    async read(name) {
      return (await transact<Uint8Array | undefined>(database, 'readonly', (contents) => contents.get(name))) ?? null;
    },
    async remove(name) {
      await transact(database, 'readwrite', (contents, slots) => {
        contents.delete(name);
        return slots.delete(name);
      });
    },
    list: () => transact<SaveSlot[]>(database, 'readonly', (_, slots) => slots.getAll()),
  };
  return guardSlots(storage, 'The slots are as they were. Free some space, or let this site store data.');
}
