import type { TiledImage, TiledMap, TiledTile } from '../../formats/maps.ts';
import { lateNames, perWorld, show } from '../../src/extend.ts';
import { AbleError, type ImageAsset } from '../../src/index.ts';

/** A map, and where its pictures are among the assets. */
export interface MapAsset {
  /** The file's content, which no world changes. */
  readonly data: TiledMap;
  /** The image and frame of each tile, and the image of each image layer, as a `Sprite` names them. */
  readonly pictures: ReadonlyMap<TiledTile | TiledImage, { readonly image: string; readonly frame: number | '' }>;
}

/** What `loadMaps` gives: a scene's assets, or a part of them. */
export interface MapAssets {
  /** By the name that each was loaded under. */
  readonly maps: Readonly<Record<string, MapAsset>>;
  /** The images that the maps use. */
  readonly images: Readonly<Record<string, ImageAsset>>;
}

/** The maps that a world can spawn, by name. */
export const knownMaps = perWorld(() => new Map<string, MapAsset>());

/** The maps that a loaded save has spawned, and that the game has yet to add. */
export const lateMaps = perWorld((world) => lateNames(world, 'map', knownMaps(world)));

export function requireMap(maps: ReadonlyMap<string, MapAsset>, name: string): MapAsset {
  const map = maps.get(name);
  if (map !== undefined) return map;
  const known = [...maps.keys()].join(', ') || 'none';
  const message = `Cannot find the map ${show(name)}: this world has ${known}. Load it with loadMaps, and pass the assets to tileMapPlugin.`;
  throw new AbleError('UNKNOWN_ASSET', message);
}
