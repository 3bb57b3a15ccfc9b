import { Position } from '../components/position.ts';
import { PreviousPose } from '../components/previous-pose.ts';
import type { EntityRef, Has } from '../src/entities/proof.ts';
import { partsOf, type Parts } from '../src/world/parts.ts';
import type { World } from '../src/world/world.ts';

/** Puts an entity somewhere else at once: neither it nor its descendants are drawn on the way there. */
export function teleport(world: World, entity: Has<'Position'> & EntityRef, x: number, y: number): void {
  const { hierarchy } = partsOf(world);
  world.set(entity, Position, { x, y });
  forget(hierarchy, world.store(PreviousPose).step, world.id(entity));
}

function forget(hierarchy: Parts['hierarchy'], steps: Int32Array, id: number): void {
  steps[id] = 0;
  for (let child = hierarchy.firstChild(id); child !== 0; child = hierarchy.nextSibling(child))
    forget(hierarchy, steps, child);
}
