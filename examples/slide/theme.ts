/** The size of a slide, in pixels. */
export const WIDTH = 1280;
export const HEIGHT = 720;

/** Three fonts whose letters have the same widths. */
export const FONT = 'Helvetica, Arial, Liberation Sans';

export const INK = 0x1b1747;
export const PAPER = 0xf6f4ff;
export const WHITE = 0xffffff;
export const VIOLET = 0x6c5ce7;
export const GOLD = 0xffc94f;
export const MINT = 0x5fe0b7;
export const CORAL = 0xff7d8e;

/** A colour for text that can be read on this one. */
export function inkOn(background: number): number {
  const brightness = 0.3 * (background >> 16) + 0.59 * ((background >> 8) & 255) + 0.11 * (background & 255);
  return brightness > 150 ? INK : WHITE;
}
