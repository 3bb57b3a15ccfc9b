import type { Store } from '../src/stores/store.ts';
import { partsOf } from '../src/world/parts.ts';
import type { World } from '../src/world/world.ts';

/** The components and prefabs whose contacts some system reads. */
export function contactSides(world: World): Set<Store> {
  return partsOf(world).extension('contact sides', () => new Set<Store>());
}
