import { DrawFlag } from '../../src/draw/items.ts';
import { BASELINE, fontFamilies, linesOf } from '../../src/draw/text-layout.ts';
import type { Patch, TextPages } from './text-pages.ts';

/** Text is rasterised in tiles, so that of huge text only the visible part costs anything. Each has a 1 px border. */
export const TILE_SIZE = 510;
export const CANVAS_SIZE = TILE_SIZE + 2;

/** Text is laid out at this size and scaled, so that its width is in proportion to its size. */
const LAYOUT_SIZE = 64;

/** All that decides the pixels of a text, apart from the text itself. */
export class TextLook {
  font = '';
  /** `DrawFlag.bold` and `DrawFlag.italic`. */
  flags = 0;
  /** The font size in device pixels. */
  size = 0;
  anchorX = 0;
  lineHeight = 0;
  /** White for plain text, which is tinted when drawn. */
  color = 0;
  fillAlpha = 0;
  strokeColor = 0;
  /** In font sizes. */
  strokeWidth = 0;

  equals(other: TextLook): boolean {
    return (
      this.size === other.size &&
      this.font === other.font &&
      this.flags === other.flags &&
      this.anchorX === other.anchorX &&
      this.lineHeight === other.lineHeight &&
      this.color === other.color &&
      this.fillAlpha === other.fillAlpha &&
      this.strokeColor === other.strokeColor &&
      this.strokeWidth === other.strokeWidth
    );
  }
}

function cssColor(color: number, alpha: number): string {
  return `rgba(${(color >> 16) & 255},${(color >> 8) & 255},${color & 255},${alpha})`;
}

/** A text at one size. Its coordinates are pixels from the top of the first line, at the anchor. */
export class TextBlock {
  readonly look: TextLook;
  readonly lines: string[];
  /** Whole pixels around all of its ink. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  private readonly starts: number[] = [];
  private readonly tiles = new Map<number, Patch>();
  private readonly context: CanvasRenderingContext2D;

  constructor(text: string, look: TextLook, context: CanvasRenderingContext2D) {
    this.look = Object.assign(new TextLook(), look);
    this.lines = linesOf(text);
    this.context = context;
    this.useFont();
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    this.lines.forEach((line, index) => {
      const ink = context.measureText(line);
      const start = -ink.width * look.anchorX;
      this.starts.push(start);
      left = Math.min(left, start - ink.actualBoundingBoxLeft);
      right = Math.max(right, start + ink.actualBoundingBoxRight);
      top = Math.min(top, this.baseline(index) - ink.actualBoundingBoxAscent);
      bottom = Math.max(bottom, this.baseline(index) + ink.actualBoundingBoxDescent);
    });
    const scale = look.size / LAYOUT_SIZE;
    const margin = (look.strokeWidth * look.size) / 2 + scale + 1;
    this.left = Math.floor(left * scale - margin);
    this.top = Math.floor(top * scale - margin);
    this.width = Math.ceil(right * scale + margin) - this.left;
    this.height = Math.ceil(bottom * scale + margin) - this.top;
  }

  tile(column: number, row: number, pages: TextPages): Patch {
    const key = row * Math.ceil(this.width / TILE_SIZE) + column;
    let patch = this.tiles.get(key);
    if (!patch) this.tiles.set(key, (patch = pages.add(this.paint(column * TILE_SIZE, row * TILE_SIZE))));
    return patch;
  }

  private baseline(line: number): number {
    return ((line + 0.5) * this.look.lineHeight + BASELINE) * LAYOUT_SIZE;
  }

  private useFont(): void {
    const { flags, font } = this.look;
    const style = `${flags & DrawFlag.italic ? 'italic ' : ''}${flags & DrawFlag.bold ? 'bold ' : ''}`;
    this.context.font = `${style}${LAYOUT_SIZE}px ${fontFamilies(font)}`;
  }

  private paint(x: number, y: number): ImageData {
    const { context, look } = this;
    const width = Math.min(TILE_SIZE, this.width - x) + 2;
    const height = Math.min(TILE_SIZE, this.height - y) + 2;
    const scale = look.size / LAYOUT_SIZE;
    context.resetTransform();
    context.clearRect(0, 0, width, height);
    context.setTransform(scale, 0, 0, scale, 1 - this.left - x, 1 - this.top - y);
    this.useFont();
    context.fillStyle = cssColor(look.color, look.fillAlpha);
    context.strokeStyle = cssColor(look.strokeColor, 1);
    context.lineWidth = look.strokeWidth * LAYOUT_SIZE;
    this.lines.forEach((line, index) => {
      if (look.strokeWidth > 0) context.strokeText(line, this.starts[index], this.baseline(index));
      context.fillText(line, this.starts[index], this.baseline(index));
    });
    return context.getImageData(0, 0, width, height);
  }
}
