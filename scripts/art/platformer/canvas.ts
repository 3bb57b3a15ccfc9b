import { PNG } from 'pngjs';

export const INK = 0x2b1d3a;
/** The one colour that can be seen through: for shadows. */
export const SHADE = -2;
const CLEAR = -1;

/** A picture of 0xRRGGBB pixels. What is drawn outside it is dropped. */
export class Canvas {
  readonly width: number;
  readonly height: number;
  private readonly pixels: Int32Array;

  constructor(width: number, height = width) {
    this.width = width;
    this.height = height;
    this.pixels = new Int32Array(width * height).fill(CLEAR);
  }

  /** Asks for the colour of each pixel. Undefined leaves it. */
  paint(colorAt: (x: number, y: number) => number | undefined): this {
    this.pixels.forEach((old, i) => (this.pixels[i] = colorAt(i % this.width, Math.floor(i / this.width)) ?? old));
    return this;
  }

  box(left: number, top: number, width: number, height: number, color: number): this {
    return this.paint((x, y) => (x >= left && x < left + width && y >= top && y < top + height ? color : undefined));
  }

  oval(centerX: number, centerY: number, radiusX: number, radiusY: number, color: number): this {
    return this.paint((x, y) =>
      Math.hypot((x + 0.5 - centerX) / radiusX, (y + 0.5 - centerY) / radiusY) <= 1 ? color : undefined,
    );
  }

  stamp(other: Canvas, left: number, top: number): this {
    return this.paint((x, y) => other.at(x - left, y - top));
  }

  /** Draws a line of one pixel round all that is there. */
  outline(color = INK): this {
    const shape = new Canvas(this.width, this.height).stamp(this, 0, 0);
    const touches = (x: number, y: number): boolean =>
      (shape.at(x - 1, y) ?? shape.at(x + 1, y) ?? shape.at(x, y - 1) ?? shape.at(x, y + 1)) !== undefined;
    return this.paint((x, y) => (shape.at(x, y) === undefined && touches(x, y) ? color : undefined));
  }

  toPng(): Uint8Array {
    const png = new PNG({ width: this.width, height: this.height });
    const withAlpha = (color: number): number => (color === SHADE ? 0x14102848 : color * 256 + 255);
    this.pixels.forEach((color, i) => png.data.writeUInt32BE(color === CLEAR ? 0 : withAlpha(color), i * 4));
    return PNG.sync.write(png);
  }

  private at(x: number, y: number): number | undefined {
    const color = x >= 0 && y >= 0 && x < this.width && y < this.height ? this.pixels[y * this.width + x] : CLEAR;
    return color === CLEAR ? undefined : color;
  }
}

/** A picture from rows of letters. One that the palette lacks is clear. */
export function fromRows(rows: readonly string[], palette: Readonly<Record<string, number>>): Canvas {
  return new Canvas(rows[0].length, rows.length).paint((x, y) => palette[rows[y][x]]);
}

/** Lays pictures of one size out in rows. */
export function sheetOf(pictures: readonly Canvas[], columns: number): Canvas {
  const { width, height } = pictures[0];
  const sheet = new Canvas(width * columns, height * Math.ceil(pictures.length / columns));
  pictures.forEach((picture, i) => sheet.stamp(picture, (i % columns) * width, Math.floor(i / columns) * height));
  return sheet;
}

/** A whole number from 0 to 99 that looks random, and is always the same for one place. */
export function noise(x: number, y: number): number {
  const mixed = Math.imul(Math.imul(x + 1, 0x9e3779b1) ^ Math.imul(y + 7, 0x85ebca6b), 0xc2b2ae35);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x27d4eb2f) >>> 8) % 100;
}
