import { partsOf } from '../parts.ts';
import type { ComponentType } from '../stores/component.ts';
import type { World } from '../world.ts';

/** One bit for each id that has the component enabled: for a loop that treats a component as optional. */
export function activeBits(world: World, component: ComponentType): Int32Array {
  return partsOf(world).stores.of(component).active.words;
}
