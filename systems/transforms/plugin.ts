import { LocalTransform } from '../../components/transforms.ts';
import { provideSystem, rowsOf } from '../../src/extend.ts';
import { defineSystem, type EntityRef, type Has, type Inputs, type World } from '../../src/index.ts';
import { placeChildren } from './place-children.ts';
import { placerSlot } from './placer-slot.ts';
import { placerOf } from './placer.ts';

/** Makes `LocalTransform` work: at the start of each step, for what changed between steps, and in the late phase. */
export function transformPlugin(world: World): void {
  provideSystem(world, defineSystem('placeChildrenEarly', placeChildren.setup), {
    phase: 'early',
    before: 'rememberPoses',
  });
  provideSystem(world, placeChildren, { phase: 'late' });
  placerSlot(world).placer = placerOf(world);
}

/** Gives the child a parent and a `LocalTransform`, and puts it in its place at once. */
export function attachTo<E extends EntityRef>(
  world: World,
  child: E,
  parent: EntityRef,
  local: Inputs<typeof LocalTransform.fields> = {},
): E & Has<'LocalTransform' | 'Position' | 'Rotation' | 'Scale'> {
  rowsOf(world, LocalTransform).check(local);
  world.setParent(child, parent);
  const attached = world.add(child, LocalTransform(local));
  placerOf(world).placeTree(world.id(child));
  return attached;
}
