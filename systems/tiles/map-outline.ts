import { GID_MASK } from '../../formats/maps.ts';
import type { MapAsset } from './map-assets.ts';

/** What the places in a save refer to: the order of a map's layers, and where each tileset's ids begin. */
export type MapOutline = {
  readonly layers: readonly { readonly kind: string; readonly id: number; readonly name: string }[];
  readonly tilesets: readonly { readonly name: string; readonly image: string; readonly firstGid: number }[];
  readonly size: readonly number[];
};

export function outlineOf({ data, pictures }: MapAsset): MapOutline {
  const images = new Map([...data.tiles.values()].reverse().map((tile) => [tile.tileset, pictures.get(tile)?.image]));
  return {
    layers: data.layers.map(({ kind, id, name }) => ({ kind, id, name })),
    tilesets: data.tilesets.map((one) => ({ name: one.name, image: images.get(one) ?? '', firstGid: one.firstGid })),
    size: [data.width, data.height, data.tileWidth, data.tileHeight],
  };
}

/** For each old one, its place among the new, or -1. Each key in turn pairs off those that are left; '' pairs none. */
function pair<T>(olds: readonly T[], news: readonly T[], ...keys: ((one: T) => string)[]): number[] {
  const places = olds.map(() => -1);
  for (const key of keys) {
    const free = news.map((one, place) => (places.includes(place) ? '' : key(one)));
    olds.forEach((old, index) => {
      if (places[index] < 0 && key(old) !== '' && (places[index] = free.indexOf(key(old))) >= 0)
        free[places[index]] = '';
    });
  }
  return places;
}

/** For each layer then, its index now, or -1. Tiled's id follows a layer that was renamed. */
export function layerPlaces(then: MapOutline, now: MapOutline): number[] {
  return pair(
    then.layers,
    now.layers,
    ({ kind, id, name }) => `${kind} ${id} ${name}`,
    ({ kind, name }) => `${kind} ${name}`,
    ({ kind, id }) => (id > 0 ? `${kind} ${id}` : ''),
  );
}

/** From a cell then to the same tile now, with its flips. Undefined if the map no longer has it. */
export function cellMover(then: MapOutline, now: MapOutline, { data }: MapAsset): (cell: number) => number | undefined {
  const places = pair(
    then.tilesets,
    now.tilesets,
    ({ name, image }) => `${name} ${image}`,
    ({ name }) => name,
    ({ image }) => image,
  );
  const sets = then.tilesets.map(({ firstGid }, index) => ({ firstGid, now: data.tilesets[places[index]] }));
  sets.sort((a, b) => b.firstGid - a.firstGid);
  return (cell) => {
    const gid = cell & GID_MASK;
    if (gid === 0) return cell;
    const set = sets.find(({ firstGid }) => firstGid <= gid);
    if (set?.now === undefined) return undefined;
    const shift = set.now.firstGid - set.firstGid;
    return data.tiles.get(gid + shift)?.tileset === set.now ? cell + shift : undefined;
  };
}
