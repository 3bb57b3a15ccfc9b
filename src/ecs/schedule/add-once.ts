import { partsOf } from '../parts.ts';
import type { World } from '../world.ts';
import type { System, SystemOptions } from './system.ts';

/** Adds a system unless the world has it, which makes a plugin harmless to call twice. */
export function addOnce(world: World, system: System, options?: SystemOptions): void {
  if (!partsOf(world).schedule.find(system)) world.addSystem(system, options);
}
