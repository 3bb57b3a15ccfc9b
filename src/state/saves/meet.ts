import { KIND } from '../../checks/definitions.ts';
import { events } from '../../ecs/events/event.ts';
import { partsOf } from '../../ecs/parts.ts';
import type { World } from '../../ecs/world.ts';
import type { LoadWorldOptions } from './load-world.ts';

/** Makes a definition known to the world, so that a load finds it by its name. */
export function meet(world: World, definition: NonNullable<LoadWorldOptions['components']>[number]): void {
  if (definition?.[KIND] === 'prefab') partsOf(world).plans.of(definition);
  else if (definition?.[KIND] === 'resource') world.resource(definition);
  else if (definition?.[KIND] === 'table') world.table(definition);
  else if (definition?.[KIND] === 'event') events(world, definition);
  else partsOf(world).stores.of(definition);
}
