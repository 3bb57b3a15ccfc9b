import type { Parts } from '../../ecs/parts.ts';
import type { ComponentType } from '../../ecs/stores/component.ts';
import type { Store } from '../../ecs/stores/store.ts';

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

/** Makes a whole of a component and those that it requires. */
export function undoAsWhole(parts: Parts, component: ComponentType): void {
  const store = parts.stores.of(component);
  if (!wholesOf(parts).has(component)) wholesOf(parts).set(component, new Whole([store, ...store.requires]));
}
