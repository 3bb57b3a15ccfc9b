import { refuseForeign } from '../files/foreign.ts';
import { imageSize, type Size } from '../files/image-size.ts';
import { bytesOf, readContent, type ReadContent } from '../files/read.ts';
import { rootOf } from './documents.ts';
import { startLoading } from './loading.ts';
import { readMap } from './map.ts';
import type { TiledImage, TiledMap } from './types.ts';

/**
 * Reads a parsed map, and the bytes of its images by path. As in Tiled, an image has its real size, whatever size was
 * recorded when the map or tileset was last saved.
 */
export async function loadMapWithImages(
  file: string,
  json: unknown,
  read: ReadContent,
): Promise<{ map: TiledMap; files: Map<string, Uint8Array> }> {
  const root = rootOf(json, file, 'map');
  const loading = startLoading(file, read, true);
  const stated = await readMap(loading, root);

  // The images are fetched together, and the map is read again only if one has changed.
  const images = imagesOf(stated);
  const opening = [...new Set(images.map((image) => image.path))].map(async (image) => {
    const bytes = bytesOf(await readContent(read, image, file));
    refuseForeign(bytes, image);
    return [image, bytes] as const;
  });
  const files = new Map(await Promise.all(opening));
  const sizes = new Map<string, Size>();
  for (const { path: image, width, height } of images) {
    const size = imageSize(files.get(image)!);
    if (size && (size[0] !== width || size[1] !== height)) sizes.set(image, size);
  }
  if (sizes.size === 0) return { map: stated, files };
  return {
    map: await readMap({ ...startLoading(file, read, true), documents: loading.documents, sizes }, root),
    files,
  };
}

function imagesOf({ tilesets, tiles, layers }: TiledMap): TiledImage[] {
  const owners = [...tilesets, ...tiles.values(), ...layers.filter((layer) => layer.kind === 'image')];
  return [...new Set(owners.map(({ image }) => image))].filter((image) => image !== null);
}
