import { type Parts, partsOf } from '../../ecs/parts.ts';
import type { ComponentType } from '../../ecs/stores/component.ts';
import type { Store } from '../../ecs/stores/store.ts';
import type { World } from '../../ecs/world.ts';

/**
 * Components that a system moves on between a change and its undoing, and whose fields only make sense together. Undo
 * puts back all of their fields, and whether each tag among them is enabled. They have no `entity()` field.
 */
export class Whole {
  readonly stores: readonly Store[];

  constructor(stores: readonly Store[]) {
    this.stores = stores;
  }
}

/** The wholes of a world, by their first component. */
export function wholesOf(parts: Parts): Map<ComponentType, Whole> {
  return parts.extension(Whole, () => new Map());
}

/** Has undo put back every field of a component and of those that it requires, for one that a system moves on. */
export function undoAsWhole(world: World, component: ComponentType): void {
  const parts = partsOf(world);
  const store = parts.stores.of(component);
  if (!wholesOf(parts).has(component)) wholesOf(parts).set(component, new Whole([store, ...store.requires]));
}
