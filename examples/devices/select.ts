import type { Id, World } from 'able-ecs';
import { Selected, Trace } from './components.ts';

/** Makes this the one device that the panel shows. */
export function select(world: World, device: Id): void {
  if (world.isEnabled(device, Selected)) return;
  for (const id of world.query(Selected)) world.remove(id, Selected);
  world.add(device, Selected);
  world.table(Trace).truncate(0);
}
