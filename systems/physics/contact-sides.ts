import { partsOf } from '../../src/ecs/parts.ts';
import type { Store } from '../../src/ecs/stores/store.ts';
import type { World } from '../../src/ecs/world.ts';

/** The components and prefabs whose contacts some system reads. */
export function contactSides(world: World): Set<Store> {
  return partsOf(world).extension('contact sides', () => new Set<Store>());
}
