import type { SolidMarks } from '../../components/tiles.ts';
import {
  GID_MASK,
  type TiledMap,
  type TiledProperties,
  type TiledTile,
  type TiledTileLayer,
} from '../../formats/maps.ts';
import { show } from '../../src/extend.ts';
import { AbleError } from '../../src/index.ts';
import type { MapAsset } from './map-assets.ts';
import { isList, isSet } from './marks.ts';

type Found = Record<keyof SolidMarks, Set<string | number>>;

/** Names that authors give their ground come first in a list. */
const TELLING = /solid|colli|block|wall|ground|terrain|platform|obstacle|floor/i;
const LISTED = 8;

/** The tiles that lie in a layer. */
export function placedTiles(map: TiledMap, layer: TiledTileLayer): TiledTile[] {
  const gids = new Set<number>();
  for (const block of layer.blocks.values()) {
    for (let i = 0; i < block.length; i++) if (i === 0 || block[i] !== block[i - 1]) gids.add(block[i] & GID_MASK);
  }
  return [...gids].flatMap((gid) => (layer.values ?? map.tiles).get(gid) ?? []);
}

/** What could be marked in a map: among the tiles that it uses or, for `everything`, all that it knows. */
function marksIn(map: TiledMap, everything: boolean): Found {
  const found: Found = { layers: new Set(), properties: new Set(), values: new Set() };
  function note({ properties, className }: { properties: TiledProperties; className?: string }): void {
    for (const name in properties) {
      const { value } = properties[name];
      const isFlag = isSet(properties, name) && (value === true || value === 'true' || TELLING.test(name));
      if (everything || isFlag) found.properties.add(name);
    }
    if (className) found.values.add(className);
  }
  if (everything) for (const tile of map.tiles.values()) note(tile);
  for (const layer of map.layers) {
    if (layer.kind === 'image') continue;
    const isUsed = everything || (layer.kind === 'tiles' ? layer.bounds !== null : layer.objects.length > 0);
    for (const { name, properties } of isUsed ? [...layer.groups, layer] : []) {
      found.layers.add(name);
      note({ properties });
    }
    if (layer.kind === 'objects') {
      for (const object of layer.objects) {
        if (everything || TELLING.test(object.className)) note(object);
        else note({ properties: object.properties, className: '' });
        for (const tag of object.tags ?? []) if (everything || TELLING.test(tag)) found.properties.add(tag);
      }
      continue;
    }
    for (const tile of everything ? (layer.values?.values() ?? []) : placedTiles(map, layer)) {
      note(tile);
      if (layer.values && (everything || tile.className === '')) found.values.add(tile.gid);
    }
  }
  return found;
}

/** The marks that a map's author may have meant, as options of `spawnMap`. Empty if it has none. */
export function likelyMarks(map: TiledMap): string {
  const options = Object.entries(marksIn(map, false)).flatMap(([key, names]) => {
    const telling = (name: string | number): number => +TELLING.test(String(name));
    const sorted = [...names].filter((name) => name !== '').sort((a, b) => telling(b) - telling(a));
    const shown = [...sorted.slice(0, LISTED).map((name) => show(name)), ...(sorted.length > LISTED ? ['…'] : [])];
    return sorted.length > 0 ? [`${key}: [${shown.join(', ')}]`] : [];
  });
  return options.join(', ');
}

/** Refuses marks of which no map knows any. One set of options may serve many maps, so each need not have all. */
export function checkMarks(marks: SolidMarks, map: TiledMap, others: Iterable<MapAsset>, operation: string): void {
  const { layers = [], properties = [], values = [] } = marks;
  const wanted = { layers, properties, values: isList(values) ? values : Object.values(values).flat() };
  const isIn = (data: TiledMap): boolean => {
    if (wanted.values.some((gid) => typeof gid === 'number' && !data.place && data.tiles.has(gid))) return true;
    const found = marksIn(data, true);
    if (!isList(values) && !Object.keys(values).some((name) => found.layers.has(name))) found.values.clear();
    return (['layers', 'properties', 'values'] as const).some((key) =>
      wanted[key].some((name) => found[key].has(name)),
    );
  };
  const names = Object.values(wanted).flat();
  if (names.length === 0 || isIn(map) || [...others].some(({ data }) => isIn(data))) return;
  const message = `Cannot ${operation}: no map has the mark ${show(names[0])}. This one has { ${likelyMarks(map)} }.`;
  throw new AbleError('BAD_VALUE', message);
}
