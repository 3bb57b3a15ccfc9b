// Everything but meshes is drawn as quads. A quad is eight words:
//
//   centre x, centre y, scale x, scale y | rotation, first texel of its details, 0xAARRGGBB, bits
//
// A triangle has its three corners, in device pixels, in the first six. The details, in a second buffer, are:
//
//   picture    its box before scaling | its box in the texture
//   rectangle  half width, half height, radius, stroke width | stroke 0xAARRGGBB      (an ellipse likewise)
//   segment    start, end | the normals of the cuts at its joints, or 0 | stroke width
//
// The records of a `SpriteRun` are quads too, but know nothing of textures. Their details are counted in pictures from
// the run's first, and the four signs of a box in the texture hold the slot's three bits and `ROTATED_FRAME`.
export const QUAD_WORDS = 8;

// The low four bits are the item's `DrawFlag`s: flips and screen space.
export const ITEM_BITS = 15;
export const IN_DEVICE_PIXELS = 16;
export const ROTATED_FRAME = 32;
/** A picture whose details have a third texel: its flash, as 0xAARRGGBB. */
export const FLASHED = 64;
/** Three bits: a picture's texture within the batch, or those corners of a triangle that are transparent. */
export const SLOT_SHIFT = 8;
export const SLOTS = 8;

export const FORM_SHIFT = 12;
export const RECTANGLE_FORM = 1;
export const ELLIPSE_FORM = 2;
export const SEGMENT_FORM = 3;
export const TRIANGLE_FORM = 4;
export const GLOW_FORM = 5;
