import { vouch } from '../entities/proof.ts';
import type { Prefab } from '../prefabs/prefab.ts';
import type { ResourceType } from '../stores/resource.ts';
import { partsOf } from '../world/parts.ts';
import type { World } from '../world/world.ts';

const byName = (a: { name: string }, b: { name: string }): number => (a.name < b.name ? -1 : 1);

/** The resources that the world has met, by name. */
export function listResources(world: World): ResourceType[] {
  const resources = [...partsOf(world).tables.resourcesByName.values()];
  return resources.map(({ layout }) => vouch<ResourceType>(layout)).sort(byName);
}

/** The prefabs that the world has met, by name. */
export function listPrefabs(world: World): Prefab[] {
  return [...partsOf(world).plans.byName.values()].map(({ prefab }) => prefab).sort(byName);
}
