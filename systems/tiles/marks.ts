import type { MapMarks, SolidMarks } from '../../components/tiles.ts';
import type {
  TiledGroup,
  TiledMap,
  TiledObject,
  TiledProperties,
  TiledTile,
  TiledTileLayer,
} from '../../formats/maps.ts';
import { flagOf, layerFlag } from './flags.ts';

type Kind = keyof MapMarks;

const NO = new Set<unknown>([false, 0, null, '', '0', 'false']);

/** Whether a property says yes, however its author typed it. Undefined if there is none. */
export function isSet(properties: TiledProperties, name: string): boolean | undefined {
  return name in properties ? !NO.has(properties[name].value) : undefined;
}

function byProperties(properties: TiledProperties, marks?: SolidMarks): boolean | undefined {
  const flags = (marks?.properties ?? []).map((name) => isSet(properties, name));
  return flags.includes(true) || (flags.includes(false) ? false : undefined);
}

/** The values that are marked in a layer. */
export function valuesIn({ name }: TiledGroup, { values = [] }: SolidMarks = {}): readonly (string | number)[] {
  if (isList(values)) return values;
  return Object.hasOwn(values, name) ? values[name] : [];
}

export function isList(values: NonNullable<SolidMarks['values']>): values is readonly (string | number)[] {
  return Array.isArray(values);
}

/** Whether a name or number stands for a tile. The global ids of an LDtk project are ours, and no designer knows them. */
export function standsFor(value: string | number, tile: TiledTile, map: TiledMap, layer: TiledGroup): boolean {
  if (typeof value === 'string') return value !== '' && value === tile.className;
  return value === tile.gid && (map.place === undefined || (layer as TiledTileLayer).values !== undefined);
}

/** Whether a layer is solid, or one-way, by the options of `spawnMap` or else by our own property. Undefined if neither says. */
export function layerMark(layer: TiledGroup, kind: Kind, marks: MapMarks | null): boolean | undefined {
  const own = marks?.[kind];
  const nested = [...layer.groups, layer];
  if (nested.some(({ name }) => own?.layers?.includes(name))) return true;
  const flags = nested.map(({ properties }) => byProperties(properties, own));
  return flags.findLast((flag) => flag !== undefined) ?? layerFlag(layer, kind);
}

/** As `layerMark`, for a tile in a layer. */
export function tileMark(
  map: TiledMap,
  layer: TiledGroup,
  tile: TiledTile,
  kind: Kind,
  marks: MapMarks | null,
): boolean | undefined {
  const own = marks?.[kind];
  if (own && valuesIn(layer, own).some((value) => standsFor(value, tile, map, layer))) return true;
  return (own && byProperties(tile.properties, own)) ?? flagOf(tile.properties, kind);
}

/** As `layerMark`, for an object or else its layer. */
export function objectMark(
  layer: TiledGroup,
  object: TiledObject,
  kind: Kind,
  marks: MapMarks | null,
): boolean | undefined {
  const own = marks?.[kind];
  if (object.className !== '' && valuesIn(layer, own).includes(object.className)) return true;
  if (object.tags?.some((tag) => own?.properties?.includes(tag))) return true;
  return byProperties(object.properties, own) ?? flagOf(object.properties, kind) ?? layerMark(layer, kind, marks);
}

/** Each spawn and each load has a copy of its own. */
export function areSameMarks(one: MapMarks | null, other: MapMarks | null): boolean {
  return one === other || JSON.stringify(one) === JSON.stringify(other);
}
