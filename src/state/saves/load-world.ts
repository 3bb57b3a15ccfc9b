import { checkOptions, demand } from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import { MAX_COMPONENTS } from '../../checks/limits.ts';
import type { EventType } from '../../ecs/events/event.ts';
import { type Parts, partsOf } from '../../ecs/parts.ts';
import type { Prefab } from '../../ecs/prefabs/prefab.ts';
import type { RelationType } from '../../ecs/relations/relation.ts';
import type { ComponentType } from '../../ecs/stores/component.ts';
import type { ResourceType } from '../../ecs/stores/resource.ts';
import type { TableType } from '../../ecs/stores/table.ts';
import type { World } from '../../ecs/world.ts';
import { restore } from '../restore.ts';
import { checkCapacity, snapshotOfEntities } from './load-entities.ts';
import { loadWithHooks } from './load-hooks.ts';
import { holdsPairs, preparePairs } from './load-pairs.ts';
import { StoreLoader } from './load-stores.ts';
import { ageWaitingEvents, prepareTable, StandIn } from './load-tables.ts';
import { Losses } from './losses.ts';
import { meet } from './meet.ts';
import { readSave } from './read-save.ts';
import { recollectionOf, wordsOf } from './recollections.ts';
import { isOfPrefab, isTable, type Saved } from './saved.ts';

/** The third argument of `loadWorld`. */
export interface LoadWorldOptions {
  /**
   * The components and relations that the world has not met yet, or prefabs that list them. Resources, tables and events need not be
   * listed: they are kept until the world meets them. Listing one has it checked now.
   */
  readonly components?: readonly (ComponentType | RelationType | Prefab | ResourceType | TableType | EventType)[];
  /** What may be lost: names such as `'Wings'` or `'Body.length'`, or true for anything. Nothing by default. */
  readonly drop?: boolean | readonly string[];
}

/**
 * Replaces the contents of a world with a save, between steps. Systems, queries and columns stay bound, and no handler
 * runs. If it throws, the world is as it was. Returns the names of what it dropped.
 */
export function loadWorld(world: World, bytes: Uint8Array, options: LoadWorldOptions = {}): { dropped: string[] } {
  const parts = partsOf(world);
  checkOptions(options, ['components', 'drop'], 'load a save');
  parts.demandIdle('load a save');
  parts.settle();
  const { components = [], drop = false } = options;
  const saved = readSave(bytes);
  const losses = new Losses(drop, saved.lastStep.engine);
  checkCapacity(parts, saved);
  demand(Array.isArray(components), 'list the components of a save', components, 'an array');
  for (const definition of components) meet(world, definition);
  checkLimits(parts, saved);

  const { tables } = parts;
  const lives = { generations: saved.generations, living: saved.living };
  const stores = new StoreLoader(parts, saved, losses);
  const fills = preparePairs(parts, saved, losses);
  const waiting: StandIn[] = [];
  const recollections: unknown[] = [];
  for (const section of saved.sections.filter((one) => isTable(one.kind) && !holdsPairs(one))) {
    const table = (section.kind === 'table' ? tables.tablesByName : tables.resourcesByName).get(section.name);
    const place = recollectionOf(parts, section);
    if (place >= 0) recollections[place] = wordsOf(section);
    else if (table) fills.push(prepareTable(section, table, lives, losses));
    else if (losses.names(section.name)) losses.dropped.add(section.name);
    else waiting.push(new StandIn(parts, section, lives, losses));
  }

  loadWithHooks(parts, saved, losses, () => {
    const copies = snapshotOfEntities(parts, saved);
    copies.waiting = waiting;
    Object.assign(copies.recollections, recollections);
    copies.lastStep = saved.lastStep;
    stores.addTo(copies);
    restore(parts, copies);
    stores.fill();
    for (const fill of fills) fill();
    for (const plan of parts.plans.byName.values()) if (plan.pool?.reserved) parts.spawning.reserve(plan);
  });
  if (waiting.length > 0) parts.extension(ageWaitingEvents, ageWaitingEvents);
  return { dropped: [...losses.dropped] };
}

/** The members and the pool of a prefab are loaded whether or not the world has met it. */
function checkLimits({ stores, plans }: Parts, { sections, pools }: Saved): void {
  const prefabs = sections.filter(isOfPrefab);
  const unmet = new Set(prefabs.map(({ name }) => name).filter((name) => !stores.prefabsByName.has(name)));
  const poolCount = new Set([...plans.pools.keys(), ...pools.keys()]).size;
  const readerCount = sections.filter(({ reader }) => reader).length;
  if (Math.max(stores.list.length + unmet.size, poolCount, readerCount) <= MAX_COMPONENTS) return;
  const message = `Cannot load the save: the world would hold more than ${MAX_COMPONENTS} components and prefabs, pools, or change queries. Load it into a fresh world.`;
  throw new AbleError('LIMIT_EXCEEDED', message);
}
