import type { BitmapFont } from '../../formats/index.ts';
import { demand, perWorld, show } from '../../src/extend.ts';
import type { DrawList } from '../../src/index.ts';
import { isUnseen } from './estimate.ts';

export const NO_GLYPH = -1;
const SPACE = 32;
/** What stands in for a missing character: BMFont's own glyph for that, or else one of two signs. */
const STAND_INS = [-1, 0xfffd, 63];

/** A bitmap font, arranged for drawing. A glyph is the number of its frame, and lengths are pixels of the font. */
export class GlyphTable {
  readonly size: number;
  readonly lineHeight: number;
  /** The frame id of glyph 0. The others follow it. */
  readonly firstFrame: number;
  readonly advances: Float64Array;
  /** Of each glyph: the offset across and down, the width and the height. */
  readonly boxes: Float64Array;
  /** For each glyph: what to add before each other glyph that follows it. */
  readonly kerning: (Map<number, number> | undefined)[];
  private readonly glyphs = new Map<number, number>();
  private readonly standIn: number;

  constructor(name: string, font: BitmapFont, wholeImage: number) {
    const { fontSize, lineHeight, frames, kerning = [] } = font;
    const operation = `use the bitmap font ${show(name)}`;
    demand(fontSize > 0 && lineHeight > 0, operation, { fontSize, lineHeight }, 'a fontSize and a lineHeight above 0');
    demand(Array.isArray(frames as unknown), operation, frames, 'a list of its glyphs as frames');
    this.size = fontSize;
    this.lineHeight = lineHeight;
    this.firstFrame = wholeImage + 1;
    this.advances = Float64Array.from(frames, ({ width, advance = width }) => advance);
    this.boxes = new Float64Array(frames.length * 4);
    this.kerning = frames.map(() => undefined);
    frames.forEach(({ code, offsetX = 0, offsetY = 0, width, height }, glyph) => {
      demand(Number.isInteger(code), operation, code, 'each frame the code point of its character as code');
      this.glyphs.set(code, glyph);
      this.boxes.set([offsetX, offsetY, width, height], glyph * 4);
    });
    for (const [first, second, amount] of kerning) {
      const [left, right] = [this.glyphs.get(first), this.glyphs.get(second)];
      if (left !== undefined && right !== undefined) (this.kerning[left] ??= new Map()).set(right, amount);
    }
    this.standIn = STAND_INS.map((code) => this.glyphs.get(code)).find((glyph) => glyph !== undefined) ?? NO_GLYPH;
  }

  glyphOf(code: number): number {
    if (code < SPACE && code !== 9) return NO_GLYPH;
    const own = this.glyphs.get(code);
    if (own !== undefined) return own;
    if (code === 9 || code === SPACE || code === 0xa0 || code === 0x3000) return this.glyphs.get(SPACE) ?? NO_GLYPH;
    return isUnseen(code) ? NO_GLYPH : this.standIn;
  }

  /** In font sizes. */
  widthOf(line: string): number {
    let width = 0;
    let last = NO_GLYPH;
    for (let i = 0; i < line.length; i++) {
      const code = line.codePointAt(i)!;
      if (code > 0xffff) i++;
      const glyph = this.glyphOf(code);
      if (glyph === NO_GLYPH) continue;
      width += this.advances[glyph] + (last === NO_GLYPH ? 0 : (this.kerning[last]?.get(glyph) ?? 0));
      last = glyph;
    }
    return width / this.size;
  }
}

/** Finds the bitmap font that a caption names among the images. */
class BitmapFonts {
  private readonly tables = new Map<string, GlyphTable>();
  private readonly images: DrawList['images'];

  constructor(list: DrawList) {
    this.images = list.images;
  }

  /** Undefined for a font of the browser. */
  find(name: string): GlyphTable | undefined {
    const { images, tables } = this;
    if (!images.has(name)) return undefined;
    const whole = images.frame(name);
    const known = tables.get(name);
    if (known?.firstFrame === whole + 1) return known;
    const { image } = images.frames[whole];
    if (!('fontSize' in image)) return undefined;
    tables.set(name, new GlyphTable(name, image as BitmapFont, whole));
    return tables.get(name);
  }
}

export const bitmapFontsOf = perWorld((world) => new BitmapFonts(world.drawList));
