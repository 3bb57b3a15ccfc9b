import type { Entities } from '../entities/entities.ts';
import { clearBit, hasBit, lowestBit, setBit } from '../memory/bits.ts';
import type { Store } from '../stores/store.ts';
import type { Stores } from '../stores/stores.ts';

// Enabling and disabling flip bits, and nothing else.

export function switchEntity(
  { enabled, pristine }: Entities,
  { list, signatures }: Stores,
  id: number,
  on: boolean,
): void {
  clearBit(pristine, id);
  if (on) enabled.add(id);
  else enabled.delete(id);
  for (let block = 0; block < signatures.length; block++) {
    for (let word = signatures[block][id]; word !== 0; word &= word - 1) {
      const { members, active, disabled } = list[(block << 5) | lowestBit(word)];
      if (on && hasBit(members, id) && !hasBit(disabled, id)) active.add(id);
      else active.delete(id);
    }
  }
}

export function enableComponent({ enabled }: Entities, store: Store, id: number): void {
  if (!hasBit(store.disabled, id)) return;
  clearBit(store.disabled, id);
  if (hasBit(enabled.words, id)) store.active.add(id);
}

export function disableComponent({ pristine }: Entities, store: Store, id: number): void {
  if (!hasBit(store.members, id)) return;
  clearBit(pristine, id);
  setBit(store.disabled, id);
  store.active.delete(id);
}
