import { checkKind } from '../../checks/definitions.ts';
import { asEntity, type Entity } from '../../ecs/entities/proof.ts';
import type { FieldValues, Layout } from '../../ecs/fields/layout.ts';
import { type Parts, partsOf } from '../../ecs/parts.ts';
import { beginBlank } from '../../ecs/structure/begin-blank.ts';
import type { World } from '../../ecs/world.ts';
import { type EntityDraft, lookUp, readEntities } from './entities.ts';
import { type Draft, FieldReader } from './fields.ts';
import { arrayAt, objectAt, refusal, within } from './format.ts';
import { parseDocument } from './parse.ts';
import type { Registry } from './registry.ts';

function tooMany(count: number, { entities }: Parts): Error {
  const problem = `its ${count} entities do not fit in what is free of a capacity of ${entities.capacity}. Raise capacity`;
  return refusal('entities', problem, 'CAPACITY_FULL');
}

/** An id for each entity, or none at all. A name that clashes with the world's shows here, before anything changes. */
function takeIds(parts: Parts, drafts: readonly EntityDraft[]): number[] {
  const { entities, plans, stores } = parts;
  const pools = drafts.map(({ prefabs, components, pairs }) => {
    for (const { layout } of [...components, ...pairs]) stores.of(layout);
    return prefabs.map((prefab) => plans.of(prefab).pool).find((pool) => pool !== null);
  });
  const ids = pools.map((pool) => (pool && entities.take(pool.free)) || entities.takeOrdinary());
  if (!ids.includes(0)) return ids;
  for (const id of ids) if (id !== 0) entities.homes[entities.homeOf[id]].put(id);
  throw tooMany(drafts.length, parts);
}

function valuesOf({ values, targets }: Draft<Layout>, ids: readonly number[]): FieldValues {
  return { ...values, ...Object.fromEntries(targets.map(([field, place]) => [field, ids[place] ?? null])) };
}

/** Joins stores directly, so that no observer sees the entity before the whole document is in place. */
function fill(world: World, parts: Parts, draft: EntityDraft, id: number, ids: readonly number[]): void {
  const { stores, plans, structure } = parts;
  for (const prefab of draft.prefabs) {
    for (const [store, values] of plans.of(prefab).values) {
      if (store.component && draft.without.includes(store.component)) continue;
      structure.attach(store, id);
      store.write(id, values);
    }
  }
  for (const component of draft.components) {
    const store = stores.of(component.layout);
    structure.attach(store, id);
    store.write(id, valuesOf(component, ids));
  }
  for (const pair of draft.pairs) {
    const pairs = stores.of(pair.layout).pairs!;
    const slot = pairs.link(id, ids[pair.target]);
    pairs.table.rows.write(slot, valuesOf(pair, ids));
    structure.attach(pairs.store, id);
  }
  for (const component of draft.disabledComponents) world.disable(id, component);
  if (draft.disabled) world.disable(id);
  if (draft.parent >= 0) parts.hierarchy.link(id, ids[draft.parent]);
}

/**
 * Adds the entities of a JSON document to a world, sets the resources that it holds, and returns the entities in its
 * order. `onAdd` handlers run once all are in place. An error gives the path of the bad value, and changes nothing.
 */
export function readDocument(world: World, source: string | Uint8Array, registry: Registry): Entity[] {
  const parts = partsOf(world);
  const { entities, observers, tables } = parts;
  checkKind(registry, 'registry', 'read a document');
  const { versions, entities: listed, resources: named = {} } = parseDocument(source);
  const written = arrayAt('entities', listed);
  if (written.length > entities.capacity - entities.count) throw tooMany(written.length, parts);
  const fields = new FieldReader(versions);
  const drafts = readEntities(written, registry, fields);
  const resources = Object.entries(objectAt('resources', named)).map(([name, values]) => {
    const path = within('resources', name);
    return fields.read(path, 'resources', lookUp(path, registry.resources, name), values);
  });

  parts.settle();
  for (const { layout } of resources) tables.resource(layout);
  const ids = takeIds(parts, drafts);
  for (const id of ids) beginBlank(parts, id);
  const base = observers.depth;
  for (const [place, draft] of drafts.entries()) fill(world, parts, draft, ids[place], ids);
  for (const resource of resources) tables.resource(resource.layout).write(0, valuesOf(resource, ids));
  const handles = ids.map((id) => entities.handle(id));
  observers.flush(base);
  return handles.map(asEntity);
}
