import type { FrameAsset, ImageAsset } from '../../src/draw/assets.ts';

/** The picture of one character. Lengths are pixels of the font. */
export interface Glyph extends FrameAsset {
  /** Its code point, or -1 for what stands in for missing characters. */
  readonly code: number;
  /** From the pen to the picture's left edge. 0 by default. */
  readonly offsetX?: number;
  /** From the top of the line to the picture's top edge. 0 by default. */
  readonly offsetY?: number;
  /** How far the pen moves on. The picture's width by default. */
  readonly advance?: number;
}

/** An image whose frames are characters. It goes among a scene's `images`, and a `Caption` names it as its `font`. */
export interface BitmapFont extends ImageAsset {
  /** A caption of this size shows the glyphs pixel for pixel. */
  readonly fontSize: number;
  /** The height of a line, in pixels of the font. */
  readonly lineHeight: number;
  /** Those on further pages have `sheet`. */
  readonly frames: readonly Glyph[];
  /** What to add to the advance between two code points. */
  readonly kerning?: readonly (readonly [first: number, second: number, amount: number])[];
}
