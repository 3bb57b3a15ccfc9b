import type { TileMap } from '../../components/tiles.ts';
import { MapObject } from '../../components/tiles.ts';
import { AbleError, type Entity, type Ingredient, isAbleError, type World } from '../../src/index.ts';
import type { Setting } from './object-fields.ts';

/** One entity to be. */
export interface Part {
  /** Where it is in the map, for an error. */
  readonly place: string;
  readonly objectId?: number;
  readonly ingredients: Ingredient[];
  readonly references?: Setting[];
}

/** Spawns a map's entity with the parts as its children: all of them, or none. */
export function spawnParts(
  world: World,
  map: ReturnType<typeof TileMap>,
  parts: readonly Part[],
  operation: string,
): Entity<'TileMap'> {
  if (world.count + parts.length >= world.capacity) {
    const message = `Cannot ${operation}: its ${parts.length + 1} entities do not fit a capacity of ${world.capacity}. Despawn something, or raise capacity.`;
    throw new AbleError('CAPACITY_FULL', message);
  }
  const root = world.spawn(map);
  try {
    spawnChildren(world, root, parts);
  } catch (error) {
    world.despawn(root);
    throw error;
  }
  return root;
}

function spawnChildren(world: World, root: Entity, parts: readonly Part[]): void {
  const byObjectId = new Map<unknown, Entity>();
  const entities = parts.map((part) => {
    const entity = spawnPart(world, part);
    if (world.isAlive(entity)) world.setParent(entity, root);
    if (part.objectId) byObjectId.set(part.objectId, entity);
    return entity;
  });
  // An LDtk entity may refer to one of another level, which is found if it is there by now.
  const named = (name: string): Entity | undefined => {
    const id = world.store(MapObject).name.findIndex((one, id) => one === name && world.has(id, MapObject));
    return id > 0 ? world.entity(id) : undefined;
  };
  parts.forEach(({ references = [] }, i) => {
    for (const { component, field, value } of references) {
      const target = (typeof value === 'string' ? named(value) : byObjectId.get(value)) ?? null;
      if (world.isAlive(entities[i]) && world.isAlive(target))
        world.set(entities[i] as Entity<string>, component, { [field]: target });
    }
  });
}

export function spawnPart(world: World, { place, ingredients }: Part): Entity {
  try {
    return world.spawn(...ingredients);
  } catch (cause) {
    if (!isAbleError(cause) || cause.code !== 'BAD_VALUE') throw cause;
    throw new AbleError('BAD_MAP_OBJECT', `Cannot spawn ${place}. ${cause.message}`, { cause });
  }
}
