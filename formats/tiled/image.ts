import { decodeBase64 } from '../files/base64.ts';
import type { Fields } from '../files/fields.ts';
import { refuseForeign } from '../files/foreign.ts';
import { imageSize } from '../files/image-size.ts';
import { resolvePath } from '../files/paths.ts';
import { bytesOf, readContent } from '../files/read.ts';
import { readColor } from './color.ts';
import type { Loading } from './loading.ts';
import type { TiledImage } from './types.ts';

/** The image of a tileset, tile or image layer, if it has one. Its file is opened only if no size is stated. */
export async function readImage(loading: Loading, owner: Fields): Promise<TiledImage | null> {
  const source = owner.text('image', '');
  if (source === '') return null;
  const path = resolvePath(owner.path, source);
  let [width, height] = loading.sizes.get(path) ?? [
    owner.integer('imagewidth', 0, -1),
    owner.integer('imageheight', 0, -1),
  ];
  if ((width <= 0 || height <= 0) && loading.measuresImages) {
    const isEmbedded = path.startsWith('data:');
    const bytes = isEmbedded
      ? decodeBase64(path.slice(path.indexOf(',') + 1))
      : bytesOf(await readContent(loading.read, path, owner.path));
    if (bytes) refuseForeign(bytes, isEmbedded ? owner.path : path);
    const size = bytes && imageSize(bytes);
    if (size === null) {
      const name = isEmbedded ? 'its embedded image' : path;
      throw owner.error(`states no image size, and ${name} is not a PNG, JPEG, GIF, BMP or WebP image`);
    }
    [width, height] = size;
  }
  return { path, width, height, transparentColor: readColor(owner, 'transparentcolor')?.color ?? null };
}
