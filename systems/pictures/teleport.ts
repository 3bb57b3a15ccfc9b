import { PreviousPose } from '../../components/pictures.ts';
import { Position } from '../../components/transforms.ts';
import { entitiesOf, type EntityIndex } from '../../src/extend.ts';
import type { EntityRef, Has, World } from '../../src/index.ts';

/** Puts an entity somewhere else at once: neither it nor its descendants are drawn on the way there. */
export function teleport(world: World, entity: Has<'Position'> & EntityRef, x: number, y: number): void {
  const entities = entitiesOf(world);
  world.set(entity, Position, { x, y });
  forget(entities, world.store(PreviousPose).step, world.id(entity));
}

function forget(hierarchy: EntityIndex, steps: Int32Array, id: number): void {
  steps[id] = 0;
  for (let child = hierarchy.firstChild(id); child !== 0; child = hierarchy.nextSibling(child))
    forget(hierarchy, steps, child);
}
