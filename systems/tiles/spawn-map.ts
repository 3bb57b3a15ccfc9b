import { Solid } from '../../components/physics.ts';
import { Layer, Opacity } from '../../components/pictures.ts';
import { MapObject, TileLayer, TileMap } from '../../components/tiles.ts';
import { Position } from '../../components/transforms.ts';
import { stackedObjects } from '../../formats/layout/objects.ts';
import type { TiledLayer, TiledObject, TiledObjectLayer } from '../../formats/tiled/types.ts';
import { checkKind, checkOptions, demand, show } from '../../src/extend.ts';
import type { Component, Entity, Ingredient, Prefab, Schema, World } from '../../src/index.ts';
import { AbleError, isAbleError } from '../../src/index.ts';
import { terrainOf } from '../physics/terrain-slot.ts';
import { flagOf, layerFlag } from './flags.ts';
import { wrapperOf } from '../text/wrapper-slot.ts';
import { blendOf } from './layer-blend.ts';
import { knownMaps, requireMap } from './map-assets.ts';
import { extentOf } from './map-extent.ts';
import { type Setting, settingsOf } from './object-fields.ts';
import { roughObjects } from './rough-objects.ts';
import { colliderOf, hasTileShapes, missingOption, needsColliderSize } from './object-colliders.ts';
import { looksOf, type Placing } from './object-looks.ts';

/** The third argument of `spawnMap`. */
export interface SpawnMapOptions {
  /** An object becomes the prefab whose name is its class. Given this list, a class that is not in it is an error. */
  readonly prefabs?: readonly Prefab[];
  /** Where the map's origin lies in the world. */
  readonly x?: number;
  /** Where the map's origin lies in the world, downwards. */
  readonly y?: number;
  /** A tile that is placed as an object collides by the tile's shapes, and not as its whole picture. */
  readonly tileShapes?: boolean;
}

type MapPlace = Pick<Placing, 'data' | 'name' | 'x' | 'y'>;

/** One entity to be. */
interface Part {
  /** Where it is in the map, for an error. */
  readonly place: string;
  readonly objectId: number;
  readonly ingredients: Ingredient[];
  readonly references: Setting[];
}

/** Spawns a map's layers and objects as children of the entity that it returns. Despawn that to remove them all. */
export function spawnMap(world: World, name: string, options: SpawnMapOptions = {}): Entity<'TileMap'> {
  const operation = `spawn the map ${show(name)}`;
  checkOptions(options, ['prefabs', 'x', 'y', 'tileShapes'], operation);
  const { prefabs, x = 0, y = 0, tileShapes = false } = options;
  demand(typeof tileShapes === 'boolean', operation, tileShapes, 'true or false as tileShapes');
  for (const value of [x, y]) demand(Number.isFinite(value), operation, value, 'numbers as x and y');
  demand(prefabs === undefined || Array.isArray(prefabs), operation, prefabs, 'an array of prefabs');
  for (const prefab of prefabs ?? []) checkKind(prefab, 'prefab', operation);
  const map: Placing = {
    ...requireMap(knownMaps(world), name),
    name,
    x,
    y,
    tileShapes,
    missingOptions: new Set(),
    textBox: wrapperOf(world).box,
    hasSlopes: terrainOf(world).hasSlopes,
  };
  const { layers } = map.data;
  const objectIds = new Set(
    layers.flatMap((layer) => (layer.kind === 'objects' ? layer.objects.map(({ id }) => id) : [])),
  );

  const parts = layers.flatMap((layer, index) => {
    const depth = depthOf(map, index);
    if (layer.kind !== 'objects') return [planLayer(map, layer, index, depth)];
    return stackedObjects(map.data, layer).map((object, order) =>
      planObject(map, layer, object, Layer({ index: depth, order }), prefabs, objectIds),
    );
  });
  if (world.count + parts.length >= world.capacity) {
    const message = `Cannot ${operation}: its ${parts.length + 1} entities do not fit a capacity of ${world.capacity}. Despawn something, or raise capacity.`;
    throw new AbleError('CAPACITY_FULL', message);
  }

  const root = world.spawn(TileMap({ map: name, ...extentOf(map.data, x, y) }));
  try {
    spawnParts(world, root, parts);
  } catch (error) {
    world.despawn(root);
    throw error;
  }
  roughObjects(world).set(name, map.missingOptions);
  return root;
}

/** Spawns one tile layer or image layer. */
export function spawnLayer(world: World, map: MapPlace, index: number): Entity {
  return spawnPart(world, planLayer(map, map.data.layers[index], index, depthOf(map, index)));
}

function depthOf({ data: { layers } }: MapPlace, index: number): number {
  const stated: unknown = layers[index].properties.layer?.value;
  return typeof stated === 'number' ? stated : index - layers.length;
}

function spawnParts(world: World, root: Entity, parts: readonly Part[]): void {
  const byObjectId = new Map<unknown, Entity>();
  const entities = parts.map((part) => {
    const { objectId } = part;
    const entity = spawnPart(world, part);
    if (world.isAlive(entity)) world.setParent(entity, root);
    if (objectId !== 0) byObjectId.set(objectId, entity);
    return entity;
  });
  parts.forEach(({ references }, i) => {
    for (const { component, field, value } of references) {
      const target = byObjectId.get(value) ?? null;
      if (world.isAlive(entities[i]) && world.isAlive(target))
        world.set(entities[i] as Entity<string>, component, { [field]: target });
    }
  });
}

function spawnPart(world: World, { place, ingredients }: Part): Entity {
  try {
    return world.spawn(...ingredients);
  } catch (cause) {
    if (!isAbleError(cause) || cause.code !== 'BAD_VALUE') throw cause;
    throw new AbleError('BAD_MAP_OBJECT', `Cannot spawn ${place}. ${cause.message}`, { cause });
  }
}

function within({ name, data }: MapPlace): string {
  return `in the map ${show(name)} (${data.path.slice(-200)})`;
}

function planLayer(map: MapPlace, layer: TiledLayer, index: number, depth: number): Part {
  const ingredients: Ingredient[] = [
    TileLayer({ map: map.name, index, visible: layer.visible, tint: layer.tint.color }),
    Position({ x: map.x, y: map.y }),
    Layer({ index: depth, ySort: layerFlag(layer, 'ySort') }),
    Opacity({ alpha: layer.opacity * layer.tint.alpha }),
    ...blendOf(layer),
  ];
  if (layer.kind === 'tiles' && map.data.orientation === 'orthogonal') ingredients.push(Solid);
  return { place: `the layer ${show(layer.name)} ${within(map)}`, objectId: 0, ingredients, references: [] };
}

function planObject(
  map: Placing,
  layer: TiledObjectLayer,
  object: TiledObject,
  depth: Ingredient,
  prefabs: readonly Prefab[] | undefined,
  objectIds: ReadonlySet<number>,
): Part {
  const { id, name, className, properties } = object;
  const place = `object ${id}${name && ` (${show(name)})`} ${within(map)}`;
  const prefab = prefabs?.find((candidate) => candidate.name === className);
  if (prefabs !== undefined && prefab === undefined && className !== '') {
    const known = prefabs.map((candidate) => candidate.name).join(', ') || 'none';
    const message = `Cannot spawn ${place}: its class ${show(className)} is not among the prefabs (${known}). List a prefab of that name.`;
    throw new AbleError('BAD_MAP_OBJECT', message);
  }

  const ingredients: Ingredient[] = [MapObject({ name, className }), ...blendOf(layer)];
  if (!prefab?.components.has(Layer)) {
    ingredients.push(depth);
    if (layerFlag(layer, 'ySort')) ingredients.push(Layer({ order: object.height / 2, ySort: true }));
  }
  ingredients.push(...(prefab ? [prefab] : []), ...looksOf(map, layer, object, prefab));
  function addCollider(): void {
    ingredients.push(...colliderOf(map, layer, object, prefab));
    const option = missingOption(map, layer, object, prefab);
    if (option !== undefined) map.missingOptions.add(option);
  }
  if (prefab === undefined) {
    const oneWay = flagOf(properties, 'oneWay') ?? layerFlag(layer, 'oneWay') ?? false;
    if (flagOf(properties, 'solid') ?? layerFlag(layer, 'solid') ?? (oneWay || hasTileShapes(map, layer, object))) {
      ingredients.push(Solid({ oneWay }));
      addCollider();
    }
    return { place, objectId: id, ingredients, references: [] };
  }

  if (needsColliderSize(prefab)) addCollider();
  const inherited = map.data.tiles.get(object.gid)?.properties;
  const settings = settingsOf(properties, { place, prefab, objectIds, inherited });
  for (const { component, field, value, isReference } of settings) {
    if (!isReference) ingredients.push((component as Component<string, Schema>)({ [field]: value }));
  }
  return { place, objectId: id, ingredients, references: settings.filter(({ isReference }) => isReference) };
}
