import { countBits } from '../../ecs/memory/bits.ts';
import { partsOf } from '../../ecs/parts.ts';
import { bitsBehind, type Query } from '../../ecs/queries/query.ts';
import type { Store } from '../../ecs/stores/store.ts';
import type { World } from '../../ecs/world.ts';
import { byName } from '../../state/sections.ts';

function countIn(world: World, stores: ReadonlyMap<string, Store>, among?: Query): Record<string, number> {
  const { entities } = partsOf(world);
  const matches = among === undefined ? null : bitsBehind(among);
  matches?.refresh();
  const wanted = matches?.words ?? entities.alive;
  const counts = byName(stores).map(([name, { active }]) => {
    let count = 0;
    for (let index = 0; index < entities.wordCount; index++) count += countBits(active.words[index] & wanted[index]);
    return [name, count] as const;
  });
  return Object.fromEntries(counts.filter(([, count]) => count > 0));
}

/** How many entities a query for each component would list, in all or `among` a query. Counts of 0 are left out. */
export function countByCapability(world: World, among?: Query): Record<string, number> {
  return countIn(world, partsOf(world).stores.componentsByName, among);
}

/** The same for each prefab. An entity counts for its own prefab, and for those that it extends. */
export function countByPrefab(world: World, among?: Query): Record<string, number> {
  return countIn(world, partsOf(world).stores.prefabsByName, among);
}

/** How often the world has been restored or loaded. When that changes, drop whatever you keep about it outside it. */
export function countRestores(world: World): number {
  return partsOf(world).restores;
}
