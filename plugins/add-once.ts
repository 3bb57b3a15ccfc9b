import type { System, SystemOptions } from '../src/schedule/system.ts';
import { partsOf } from '../src/world/parts.ts';
import type { World } from '../src/world/world.ts';

/** Adds a system unless the world has it, which makes a plugin harmless to call twice. */
export function addOnce(world: World, system: System, options?: SystemOptions): void {
  if (!partsOf(world).schedule.find(system)) world.addSystem(system, options);
}
