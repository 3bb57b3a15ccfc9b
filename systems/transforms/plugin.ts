import { LocalTransform } from '../../components/transforms.ts';
import type { EntityRef, Has } from '../../src/ecs/entities/proof.ts';
import type { Inputs } from '../../src/ecs/fields/field.ts';
import { partsOf } from '../../src/ecs/parts.ts';
import { addOnce } from '../../src/ecs/schedule/add-once.ts';
import { defineSystem } from '../../src/ecs/schedule/system.ts';
import type { Rows } from '../../src/ecs/stores/rows.ts';
import type { World } from '../../src/ecs/world.ts';
import { placeChildren } from './place-children.ts';
import { Placer } from './placer.ts';

/** Makes `LocalTransform` work: at the start of each step, for what changed between steps, and in the late phase. */
export function transformPlugin(world: World): void {
  addOnce(world, defineSystem('placeChildrenEarly', placeChildren.setup), { phase: 'early', before: 'rememberPoses' });
  addOnce(world, placeChildren, { phase: 'late' });
}

/** Gives the child a parent and a `LocalTransform`, and puts it in its place at once. */
export function attachTo<E extends EntityRef>(
  world: World,
  child: E,
  parent: EntityRef,
  local: Inputs<typeof LocalTransform.fields> = {},
): E & Has<'LocalTransform' | 'Position' | 'Rotation' | 'Scale'> {
  const parts = partsOf(world);
  const store: Rows = parts.stores.of(LocalTransform);
  store.check(local);
  world.setParent(child, parent);
  const attached = world.add(child, LocalTransform(local));
  parts.extension('placer', () => new Placer(world)).placeTree(world.id(child));
  return attached;
}
