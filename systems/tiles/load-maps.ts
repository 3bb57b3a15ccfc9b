import { fileNameOf, loadMapFile, type TiledImage, type TiledMap, type TiledTile } from '../../formats/maps.ts';
import { demand } from '../../src/extend.ts';
import type { FrameAsset, ImageAsset, ReadFile } from '../../src/index.ts';
import type { MapAsset, MapAssets } from './map-assets.ts';

/**
 * Loads Tiled maps and LDtk projects with their tilesets and images, for a scene's `assets` function. `urls` gives each
 * a name. A project gives a map for each level, named `name/identifier`.
 */
export async function loadMaps(read: ReadFile, urls: Readonly<Record<string, string | URL>>): Promise<MapAssets> {
  demand(typeof read === 'function', 'load maps', read, 'the function that the assets function was given');
  demand(
    typeof urls === 'object' && urls !== null && !Array.isArray(urls),
    'load maps',
    urls,
    'an object of URLs by name',
  );
  const loading = Object.entries(urls).map(async ([name, url]) => {
    demand(typeof url === 'string' || url instanceof URL, `load the map ${name}`, url, 'a path or a URL');
    const { maps, files } = await loadMapFile(name, String(url), read);
    const { pictures, images } = namePictures(name, [...maps.values()]);
    return {
      maps: [...maps].map(([key, data]) => [key, { data, pictures }] as const),
      images: [...images].map(([key, image]) => [key, { ...image, bytes: files.get(image.url) }] as const),
    };
  });
  const loaded = await Promise.all(loading);
  return {
    maps: Object.fromEntries(loaded.flatMap(({ maps }) => maps)),
    images: Object.fromEntries(loaded.flatMap(({ images }) => images)),
  };
}

type Sheet = ImageAsset & { url: string; frames: FrameAsset[] };

/** Sprites keep the names of images, so a name must not depend on where the files were served from. */
function namePictures(
  prefix: string,
  maps: TiledMap[],
): { pictures: MapAsset['pictures']; images: Map<string, Sheet> } {
  const pictures = new Map<TiledTile | TiledImage, { image: string; frame: number | '' }>();
  const images = new Map<string, Sheet>();
  const names = new Map<string, string>();

  function nameOf({ path, width, height, transparentColor }: TiledImage): string {
    const key = `${path} ${width} ${height} ${transparentColor}`;
    let name = names.get(key);
    if (name !== undefined) return name;
    name = `${prefix}/${path.startsWith('data:') ? 'embedded' : fileNameOf(path)}`;
    if (images.has(name)) name += ` ${images.size}`;
    names.set(key, name);
    images.set(name, { url: path, width, height, transparentColor: transparentColor ?? undefined, frames: [] });
    return name;
  }

  // The maps of one file share their tiles.
  for (const tile of maps[0].tiles.values()) {
    const { x, y, width, height, frameName } = tile;
    const image = nameOf(tile.image);
    const frame = { x, y, width, height, ...(frameName !== undefined && { name: frameName }) };
    pictures.set(tile, { image, frame: images.get(image)!.frames.push(frame) - 1 });
  }
  for (const layer of maps.flatMap(({ layers }) => layers)) {
    if (layer.kind === 'image' && layer.image) pictures.set(layer.image, { image: nameOf(layer.image), frame: '' });
  }
  return { pictures, images };
}
