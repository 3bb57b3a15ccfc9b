import { PreviousPose } from '../../components/pictures.ts';
import { Position } from '../../components/transforms.ts';
import type { EntityRef, Has } from '../../src/ecs/entities/proof.ts';
import { type Parts, partsOf } from '../../src/ecs/parts.ts';
import type { World } from '../../src/ecs/world.ts';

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
