import { hasBit } from '../memory/bits.ts';
import type { Parts } from '../parts.ts';

/** Takes an id out of every store, without telling observers. A dead pooled id may still be in some. */
export function strip({ entities, stores, membership }: Parts, id: number): void {
  for (const store of stores.list) if (hasBit(store.members, id)) store.leave(id);
  membership.match(id, []);
  entities.pristine[id] = 0;
  entities.dormant.delete(id);
}

/** Starts an entity without components, in an id that the caller has taken from the free ones. */
export function beginBlank(parts: Parts, id: number): void {
  parts.membership.issue(id);
  strip(parts, id);
  parts.entities.begin(id);
  parts.entities.enabled.add(id);
}
