import { partsOf } from '../../ecs/parts.ts';
import type { Prefab } from '../../ecs/prefabs/prefab.ts';
import type { RelationType } from '../../ecs/relations/relation.ts';
import type { ResourceType } from '../../ecs/stores/resource.ts';
import type { World } from '../../ecs/world.ts';
import { byName } from '../../state/sections.ts';

/** The resources that the world has met, by name. */
export function listResources(world: World): ResourceType[] {
  return byName(partsOf(world).tables.resourcesByName).map(([, { layout }]) => layout as ResourceType);
}

/** The prefabs that the world has met, by name. */
export function listPrefabs(world: World): Prefab[] {
  return byName(partsOf(world).plans.byName).map(([, { prefab }]) => prefab);
}

/** The relations that the world has met, by name. */
export function listRelations(world: World): RelationType[] {
  return partsOf(world).structure.relations?.list.map(({ relation }) => relation) ?? [];
}
