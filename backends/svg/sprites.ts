import type { ImageAsset } from '../../src/draw/assets.ts';
import type { DrawList } from '../../src/draw/draw-list.ts';
import type { Frame } from '../../src/draw/image-table.ts';
import { DrawFlag } from '../../src/draw/items.ts';
import type { Matrix } from '../../src/draw/placement.ts';
import { escapeXml, number, opacity, transform } from './markup.ts';

/** The address of an image, or undefined while it cannot be shown. */
export type FindImage = (name: string, image: ImageAsset) => string | undefined;

const FILTER = 'x="0" y="0" width="1" height="1" color-interpolation-filters="sRGB"';

function channels(color: number): number[] {
  return [(color >> 16) & 255, (color >> 8) & 255, color & 255];
}

function tintFilter(id: string, color: number): string {
  const [red, green, blue] = channels(color).map((channel) => number(channel / 255));
  const values = `${red} 0 0 0 0 0 ${green} 0 0 0 0 0 ${blue} 0 0 0 0 0 1 0`;
  return `<filter id="${id}" ${FILTER}><feColorMatrix values="${values}"/></filter>`;
}

/** Marks each channel that matches, and cuts out the pixels in which all three do. */
function colorKeyFilter(id: string, color: number): string {
  const tests = channels(color).map((channel, index) => {
    const table = Array.from({ length: 256 }, (_, value) => Number(value === channel)).join(' ');
    return `<feFunc${'RGB'[index]} type="discrete" tableValues="${table}"/>`;
  });
  const allThree = `<feColorMatrix values="${'0 '.repeat(15)}1 1 1 0 -2"/>`;
  const cut = '<feComposite in="SourceGraphic" operator="out"/>';
  return `<filter id="${id}" ${FILTER}><feComponentTransfer>${tests.join('')}</feComponentTransfer>${allThree}${cut}</filter>`;
}

/** Writes sprites as uses of frames, and frames as uses of images, so that each image is in the file once. */
export class SpriteWriter {
  /** Of images and frames. They last as long as the writer. */
  readonly definitions: string[] = [];
  /** Filters by colour. A live picture empties this each frame. */
  readonly tints = new Map<number, string>();
  private readonly ids = new Map<ImageAsset | Frame, string>();
  readonly prefix: string;
  private readonly findImage: FindImage;

  constructor(prefix: string, findImage: FindImage) {
    this.prefix = prefix;
    this.findImage = findImage;
  }

  /** Changes the matrix. */
  element(list: DrawList, item: number, matrix: Matrix): string {
    const frame = list.images.frames[list.source[item]];
    const id = this.ids.get(frame) ?? this.defineFrame(frame);
    const { width, height, anchorX, anchorY, flags } = list;
    const centerX = (0.5 - anchorX[item]) * width[item];
    const centerY = (0.5 - anchorY[item]) * height[item];
    if (id === undefined || !Number.isFinite(centerX + centerY)) return '';

    const { a, b, c, d } = matrix;
    const across = flags[item] & DrawFlag.flipX ? -width[item] : width[item];
    const down = flags[item] & DrawFlag.flipY ? -height[item] : height[item];
    const isSwapped = (flags[item] & DrawFlag.flipDiagonal) !== 0;
    matrix.a = (isSwapped ? c * down : a * across) / frame.width;
    matrix.b = (isSwapped ? d * down : b * across) / frame.width;
    matrix.c = (isSwapped ? a * across : c * down) / frame.height;
    matrix.d = (isSwapped ? b * across : d * down) / frame.height;
    matrix.e += a * centerX + c * centerY - (matrix.a * frame.width + matrix.c * frame.height) / 2;
    matrix.f += b * centerX + d * centerY - (matrix.b * frame.width + matrix.d * frame.height) / 2;
    const look = this.tint(list.color[item] & 0xffffff) + opacity('opacity', list.alpha[item]);
    return `<use href="#${id}"${look}${transform(matrix)}/>`;
  }

  /** The id that a frame gives to an image which one of its passes draws. */
  drawnId(image: ImageAsset): string {
    if (!this.ids.has(image)) this.ids.set(image, `${this.prefix}image${this.ids.size}`);
    return this.ids.get(image)!;
  }

  private tint(color: number): string {
    if (color === 0xffffff) return '';
    const id = `${this.prefix}tint${color.toString(16)}`;
    if (!this.tints.has(color)) this.tints.set(color, tintFilter(id, color));
    return ` filter="url(#${id})"`;
  }

  private defineImage({ imageName, image }: Frame): string | undefined {
    if (image.isDrawn) return this.drawnId(image);
    const href = this.findImage(imageName, image);
    if (href === undefined) return undefined;
    const id = `${this.prefix}image${this.ids.size}`;
    let key = '';
    if (image.transparentColor !== undefined) {
      this.definitions.push(colorKeyFilter(`${id}key`, image.transparentColor));
      // Smoothing would blend the key into colours that no longer match it.
      key = ` filter="url(#${id}key)" image-rendering="pixelated"`;
    }
    const size = `width="${number(image.width)}" height="${number(image.height)}" preserveAspectRatio="none"`;
    this.definitions.push(`<image id="${id}" ${size}${key} href="${escapeXml(href)}"/>`);
    this.ids.set(image, id);
    return id;
  }

  private defineFrame(frame: Frame): string | undefined {
    const image = this.ids.get(frame.image) ?? this.defineImage(frame);
    if (image === undefined) return undefined;
    const id = `${this.prefix}frame${this.ids.size}`;
    const { x, y, width, height, rotated, trim } = frame.part;
    const upright = rotated
      ? `matrix(0 -1 1 0 ${number(-y)} ${number(x + height)})`
      : `translate(${number(-x)} ${number(-y)})`;
    const box = `x="${number(trim?.x ?? 0)}" y="${number(trim?.y ?? 0)}" width="${number(width)}" height="${number(height)}"`;
    this.definitions.push(
      `<svg id="${id}" ${box} overflow="hidden"><use href="#${image}" transform="${upright}"/></svg>`,
    );
    this.ids.set(frame, id);
    return id;
  }
}
