import { fileNameOf } from '../../formats/files/paths.ts';
import type { TiledImage, TiledMap, TiledTile } from '../../formats/tiled/types.ts';
import { loadMapWithImages } from '../../formats/tiled/with-images.ts';
import { demand } from '../../src/extend.ts';
import type { FrameAsset, ImageAsset, ReadFile } from '../../src/index.ts';
import type { MapAsset, MapAssets } from './map-assets.ts';

/** Loads Tiled maps with their tilesets and images, for a scene's `assets` function. `urls` gives each map a name. */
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
    const { map: data, files } = await loadMapWithImages(String(url), read);
    const { pictures, images } = namePictures(name, data);
    const withBytes = [...images].map(([key, image]) => [key, { ...image, bytes: files.get(image.url) }] as const);
    return { name, map: { data, pictures }, images: withBytes };
  });
  const loaded = await Promise.all(loading);
  return {
    maps: Object.fromEntries(loaded.map(({ name, map }) => [name, map])),
    images: Object.fromEntries(loaded.flatMap(({ images }) => images)),
  };
}

type Sheet = ImageAsset & { url: string; frames: FrameAsset[] };

/** Sprites keep the names of images, so a name must not depend on where the files were served from. */
function namePictures(mapName: string, map: TiledMap): { pictures: MapAsset['pictures']; images: Map<string, Sheet> } {
  const pictures = new Map<TiledTile | TiledImage, { image: string; frame: number | '' }>();
  const images = new Map<string, Sheet>();
  const names = new Map<string, string>();

  function nameOf({ path, width, height, transparentColor }: TiledImage): string {
    const key = `${path} ${width} ${height} ${transparentColor}`;
    let name = names.get(key);
    if (name !== undefined) return name;
    name = `${mapName}/${path.startsWith('data:') ? 'embedded' : fileNameOf(path)}`;
    if (images.has(name)) name += ` ${images.size}`;
    names.set(key, name);
    images.set(name, { url: path, width, height, transparentColor: transparentColor ?? undefined, frames: [] });
    return name;
  }

  for (const tile of map.tiles.values()) {
    const { x, y, width, height } = tile;
    const image = nameOf(tile.image);
    pictures.set(tile, { image, frame: images.get(image)!.frames.push({ x, y, width, height }) - 1 });
  }
  for (const layer of map.layers) {
    if (layer.kind === 'image' && layer.image) pictures.set(layer.image, { image: nameOf(layer.image), frame: '' });
  }
  return { pictures, images };
}
