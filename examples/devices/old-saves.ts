import { defineComponent, entity, type World } from 'able-ecs';
import { onStep } from 'able-ecs/extend';
import { WiredTo } from './components.ts';

/** How earlier saves hold a wire. */
export const Wired = defineComponent('Wired', { to: entity() });

/** Turns those into pairs, whenever a save is loaded. */
export function rewireOldSaves(world: World): void {
  onStep(world, 'load', () => {
    for (let id = 1; id <= world.capacity; id++) {
      const to = world.tryGet(id, Wired)?.to;
      if (to === undefined) continue;
      if (to !== null) world.add(id, WiredTo(to));
      world.remove(id, Wired);
    }
  });
}
