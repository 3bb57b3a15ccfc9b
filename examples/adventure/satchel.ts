import { type Id, type World } from 'able-ecs';
import { HeldBy, Item } from './components.ts';
import type { Kind } from './items.ts';

/** An item of that kind among those that someone holds, or null. */
export function findHeld(world: World, holder: Id, kind: Kind): Id | null {
  for (const item of world.query(Item, HeldBy(holder))) if (world.ref(item, Item).kind === kind) return item;
  return null;
}
