import { vouch } from '../entities/proof.ts';
import type { Prefab } from '../prefabs/prefab.ts';
import { byName } from '../state/sections.ts';
import type { ResourceType } from '../stores/resource.ts';
import { partsOf } from '../world/parts.ts';
import type { World } from '../world/world.ts';

/** The resources that the world has met, by name. */
export function listResources(world: World): ResourceType[] {
  return byName(partsOf(world).tables.resourcesByName).map(([, { layout }]) => vouch<ResourceType>(layout));
}

/** The prefabs that the world has met, by name. */
export function listPrefabs(world: World): Prefab[] {
  return byName(partsOf(world).plans.byName).map(([, { prefab }]) => prefab);
}
