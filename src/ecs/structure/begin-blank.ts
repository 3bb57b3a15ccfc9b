import { clearBit } from '../memory/bits.ts';
import type { Parts } from '../parts.ts';

/** Takes an id out of every store, without telling observers. A dead pooled id may still be in some. */
export function strip({ entities, stores }: Parts, id: number): void {
  stores.strip(id);
  clearBit(entities.pristine, id);
  entities.dormant.delete(id);
}

/** Starts an entity without components, in an id that the caller has taken from the free ones. */
export function beginBlank(parts: Parts, id: number): void {
  strip(parts, id);
  parts.entities.begin(id);
  parts.entities.enabled.add(id);
}
