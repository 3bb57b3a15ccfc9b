import type { FileSource } from '../../src/draw/assets.ts';
import type { DrawList } from '../../src/draw/draw-list.ts';
import { expandRuns } from '../../src/draw/sprite-run.ts';
import { Surface } from '../../src/draw/surface.ts';
import { fontFamilies } from '../../src/draw/text-layout.ts';
import { View } from '../../src/draw/view.ts';
import { dataUrl } from '../loading/data-url.ts';
import { escapeXml, number } from './markup.ts';
import { PictureWriter } from './picture.ts';
import { SpriteWriter } from './sprites.ts';

/** How `toSvg` writes a picture. */
export interface SvgOptions {
  /** By default the size of the screen: the logical size if there is one, or else that of the surface. */
  width?: number;
  /** By default that of the screen, like `width`. */
  height?: number;
  /** Gives the bytes of an image or font that has only a URL, so that it is embedded rather than linked. */
  readFile?: (url: string) => Uint8Array | undefined;
}

/** The draw list as an SVG file. Needs no browser, and leaves the picture as it is. */
export function toSvg(list: DrawList, options: SvgOptions = {}): string {
  // Before the list is copied: the copy shares its columns.
  expandRuns(list);
  const { width = list.view.width, height = list.view.height, readFile } = options;
  const surface = new Surface();
  surface.resize(width, height);
  const view = Object.assign(new View(), list.view);
  surface.applyTo(view);
  const resized = Object.create(list, { view: { value: view } }) as DrawList;

  function addressOf({ url, bytes }: FileSource, type?: string): string | undefined {
    const content = bytes ?? (url === undefined || url.startsWith('data:') ? undefined : readFile?.(url));
    return content ? dataUrl(content, type) : url;
  }

  const sprites = new SpriteWriter('', (_, image) => addressOf(image));
  const picture = new PictureWriter(sprites, 'style').write(resized);
  const fonts = [...list.fonts].map(([family, font]) => {
    const address = (addressOf(font, 'font/ttf') ?? '').replace(/["\\\s]/g, encodeURIComponent);
    const rule = `@font-face{font-family:${fontFamilies(family).split(',')[0]};src:url("${address}")}`;
    return `<style>${escapeXml(rule)}</style>`;
  });
  const [across, down] = [surface.width, surface.height].map(number);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${across}" height="${down}" viewBox="0 0 ${across} ${down}">`,
    `<defs>${[...fonts, ...sprites.definitions].join('\n')}</defs>`,
    picture,
    '</svg>\n',
  ].join('\n');
}
