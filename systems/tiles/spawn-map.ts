import { Solid } from '../../components/physics.ts';
import { Layer, Opacity } from '../../components/pictures.ts';
import { isSolidMarks, MapObject, type SolidMarks, TileLayer, TileMap } from '../../components/tiles.ts';
import { Position } from '../../components/transforms.ts';
import { stackedObjects, type TiledLayer, type TiledObject, type TiledObjectLayer } from '../../formats/maps.ts';
import { checkKind, checkOptions, demand, show } from '../../src/extend.ts';
import type { Component, Entity, Ingredient, Prefab, Schema, World } from '../../src/index.ts';
import { AbleError } from '../../src/index.ts';
import { terrainOf } from '../physics/terrain-slot.ts';
import { wrapperOf } from '../text/wrapper-slot.ts';
import { entitySettings } from './entity-fields.ts';
import { layerFlag } from './flags.ts';
import { blendOf } from './layer-blend.ts';
import { checkMarks } from './likely-marks.ts';
import { knownMaps, requireMap } from './map-assets.ts';
import { extentOf } from './map-extent.ts';
import { objectMark } from './marks.ts';
import { colliderOf, hasTileShapes, missingOption, needsColliderSize } from './object-colliders.ts';
import { settingsOf } from './object-fields.ts';
import { looksOf, type Placing } from './object-looks.ts';
import { roughObjects } from './rough-objects.ts';
import { type Part, spawnPart, spawnParts } from './spawn-parts.ts';

/** The third argument of `spawnMap`. */
export interface SpawnMapOptions {
  /** An object becomes the prefab whose name is its class. Given this list, a class that is not in it is an error. */
  readonly prefabs?: readonly Prefab[];
  /** For a map that holds more than the game uses: a class with no prefab, or a property with no field, is no error. */
  readonly ignoreUnknown?: boolean;
  /** Where the map's origin lies in the world. */
  readonly x?: number;
  /** Where the map's origin lies in the world, downwards. */
  readonly y?: number;
  /** A tile that is placed as an object collides by the tile's shapes, and not as its whole picture. */
  readonly tileShapes?: boolean;
  /** What else is solid, in a map whose author marked it another way than by the property `solid`. */
  readonly solid?: SolidMarks;
  /** What else stops only what comes from above. */
  readonly oneWay?: SolidMarks;
}

type MapPlace = Pick<Placing, 'data' | 'name' | 'x' | 'y' | 'marks'>;

/** Spawns a map's layers and objects as children of the entity that it returns. Despawn that to remove them all. */
export function spawnMap(world: World, name: string, options: SpawnMapOptions = {}): Entity<'TileMap'> {
  const operation = `spawn the map ${show(name)}`;
  checkOptions(options, ['prefabs', 'ignoreUnknown', 'x', 'y', 'tileShapes', 'solid', 'oneWay'], operation);
  const { prefabs, ignoreUnknown = false, x = 0, y = 0, tileShapes = false, solid, oneWay } = options;
  demand(typeof tileShapes === 'boolean', operation, tileShapes, 'true or false as tileShapes');
  demand(typeof ignoreUnknown === 'boolean', operation, ignoreUnknown, 'true or false as ignoreUnknown');
  for (const value of [x, y]) demand(Number.isFinite(value), operation, value, 'numbers as x and y');
  demand(prefabs === undefined || Array.isArray(prefabs), operation, prefabs, 'an array of prefabs');
  for (const prefab of prefabs ?? []) checkKind(prefab, 'prefab', operation);
  const asset = requireMap(knownMaps(world), name);
  for (const marks of [solid, oneWay]) {
    if (marks === undefined) continue;
    checkOptions(marks, ['layers', 'properties', 'values'], operation);
    demand(isSolidMarks(marks), operation, marks, "arrays of names as marks, such as { layers: ['Walls'] }");
    checkMarks(marks, asset.data, knownMaps(world).values(), operation);
  }
  const map: Placing = {
    ...asset,
    marks: (solid ?? oneWay) ? { solid, oneWay } : null,
    name,
    x,
    y,
    tileShapes,
    ignoreUnknown,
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
  const root = spawnParts(world, TileMap({ map: name, ...extentOf(map.data, x, y) }), parts, operation);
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

function within({ name, data }: MapPlace): string {
  return `in the map ${show(name)} (${data.path.slice(-200)})`;
}

function planLayer(map: MapPlace, layer: TiledLayer, index: number, depth: number): Part {
  const ingredients: Ingredient[] = [
    TileLayer({ map: map.name, index, visible: layer.visible, tint: layer.tint.color, marks: map.marks }),
    Position({ x: map.x, y: map.y }),
    Layer({ index: depth, ySort: layerFlag(layer, 'ySort') }),
    Opacity({ alpha: layer.opacity * layer.tint.alpha }),
    ...blendOf(layer),
  ];
  if (layer.kind === 'tiles' && map.data.orientation === 'orthogonal') ingredients.push(Solid);
  return { place: `the layer ${show(layer.name)} ${within(map)}`, ingredients };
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
  if (prefabs !== undefined && prefab === undefined && className !== '' && !map.ignoreUnknown) {
    const known = prefabs.map((candidate) => candidate.name).join(', ') || 'none';
    const message = `Cannot spawn ${place}: its class ${show(className)} is not among the prefabs (${known}). List a prefab of that name, or pass { ignoreUnknown: true }.`;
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
    const oneWay = objectMark(layer, object, 'oneWay', map.marks) ?? false;
    if (objectMark(layer, object, 'solid', map.marks) ?? (oneWay || hasTileShapes(map, layer, object))) {
      ingredients.push(Solid({ oneWay }));
      addCollider();
    }
    return { place, objectId: id, ingredients, references: [] };
  }

  if (needsColliderSize(prefab)) addCollider();
  const inherited = map.data.tiles.get(object.gid)?.properties;
  const context = { place, prefab, objectIds, inherited, ignoreUnknown: map.ignoreUnknown };
  const settings = map.data.place ? entitySettings(properties, map, context) : settingsOf(properties, context);
  for (const { component, field, value, isReference } of settings) {
    if (!isReference) ingredients.push((component as Component<string, Schema>)({ [field]: value }));
  }
  return { place, objectId: id, ingredients, references: settings.filter(({ isReference }) => isReference) };
}
