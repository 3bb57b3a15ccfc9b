import { demand } from '../../src/checks/definitions.ts';
import { show } from '../../src/checks/errors.ts';
import type { ImageAsset } from '../../src/draw/assets.ts';
import { refuseForeign } from '../files/foreign.ts';
import { imageSize } from '../files/image-size.ts';
import { bytesOf, readContent, type ReadContent } from '../files/read.ts';
import { badFile } from '../files/refusals.ts';
import { parseFontFile } from './parse.ts';
import type { BitmapFont } from './types.ts';

/**
 * Reads a BMFont, text or XML, and the images of its pages. `images` says where those are, in the order of the pages, if
 * not where the font says: a bundler renames files.
 */
export async function loadBitmapFont(
  path: string,
  read: ReadContent,
  images: readonly string[] = [],
): Promise<BitmapFont> {
  const arePaths = Array.isArray(images) && images.every((image) => typeof image === 'string');
  demand(arePaths, `load the font ${path}`, images, "a list of the paths of its pages' images");
  const { pages, pageSize, glyphs, ...metrics } = parseFontFile(await readContent(read, path), path);

  async function open([id, named]: [number, string], index: number): Promise<[number, ImageAsset]> {
    const url = images[index] ?? named;
    if (/\.tga$/i.test(url)) throw badFile(path, `its page ${show(url)} is a Targa image. Set "Textures" to PNG`);
    const bytes = bytesOf(await readContent(read, url, path));
    refuseForeign(bytes, url);
    const [width, height] = imageSize(bytes) ?? pageSize;
    if (!(width > 0 && height > 0)) throw badFile(path, `neither it nor its page ${show(url)} states the page's size`);
    return [id, { url, bytes, width, height }];
  }

  const sheets = new Map(await Promise.all([...pages].map(open)));
  const [first] = sheets.values();
  const frames = glyphs.map(({ page, ...glyph }) => {
    const sheet = sheets.get(page)!;
    if (
      glyph.width * glyph.height > 0 &&
      (glyph.x + glyph.width > sheet.width || glyph.y + glyph.height > sheet.height)
    ) {
      const size = `${sheet.width} × ${sheet.height}`;
      throw badFile(path, `character ${glyph.code} lies outside ${show(sheet.url)}, which is ${size}`);
    }
    return sheet === first ? glyph : { ...glyph, sheet };
  });
  return { ...first, ...metrics, frames };
}
