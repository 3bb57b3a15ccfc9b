// Kinds are separate constants so that they fold into the loops of the draw list and the back ends.
export const SPRITE = 0;
export const RECTANGLE = 1;
export const ELLIPSE = 2;
export const LINE = 3;
export const POLYGON = 4;
export const POLYLINE = 5;
export const TEXT = 6;
export const MESH = 7;
export const RUN = 8;

/** A bit of `list.flags`: the ellipse is a soft light. It has no fill, so a back end that lacks these draws nothing. */
export const GLOW_FLAG = 128;

/** In the order of their numbers in `list.blend`. */
export const BLEND_MODES = ['normal', 'add', 'multiply', 'screen'] as const;
/** How an item's colours combine with those behind it. */
export type BlendMode = (typeof BLEND_MODES)[number];

/** The bits of `list.flags`. */
export const DrawFlag = {
  /** Mirrors a sprite's picture left to right within its box. */
  flipX: 1,
  /** Mirrors a sprite's picture top to bottom within its box. */
  flipY: 2,
  /** Swaps the axes of a sprite's picture before the other flips, as Tiled does. The box keeps its size. */
  flipDiagonal: 4,
  /** In screen coordinates, over the world; or behind it, on a negative layer. */
  screen: 8,
  bold: 16,
  italic: 32,
} as const;

/** How an item looks. Each number sets the draw list's column of the same name, and each boolean its `DrawFlag`. */
export interface DrawStyle {
  /** Of a sprite, rectangle or ellipse, before scaling. */
  width?: number;
  /** Of a sprite, rectangle or ellipse, before scaling. */
  height?: number;
  /** About the anchor. A negative value mirrors left to right. */
  scaleX?: number;
  /** About the anchor. A negative value mirrors top to bottom. */
  scaleY?: number;
  /** About the anchor, in radians, clockwise. */
  rotation?: number;
  /** The point that lies at x: 0 is the left edge and 1 the right. 0.5 by default. */
  anchorX?: number;
  /** The point that lies at y: 0 is the top edge and 1 the bottom. 0.5 by default. */
  anchorY?: number;
  /** 0xRRGGBB of the fill, line or tint. White by default. */
  color?: number;
  /** From 0 for unseen to 1 for opaque. */
  alpha?: number;
  /** A whole number. Higher layers cover lower ones. */
  layer?: number;
  /** Within a layer, higher orders cover lower ones. */
  order?: number;
  /** Of the fill alone: 0 leaves only the outline. */
  fillAlpha?: number;
  /** 0xRRGGBB of the outline. Black by default. */
  strokeColor?: number;
  /** Of an outline, which straddles the edge, or of a line. */
  strokeWidth?: number;
  /** Of a rectangle's corners. */
  radius?: number;
  /** Mirrors a sprite's picture left to right within its box. */
  flipX?: boolean;
  /** Mirrors a sprite's picture top to bottom within its box. */
  flipY?: boolean;
  /** Swaps the axes of a sprite's picture before the other flips. */
  flipDiagonal?: boolean;
  /** In screen coordinates, whatever the view. */
  screen?: boolean;
  /** How its colours combine with those behind it. */
  blend?: BlendMode;
  /** From 0 to 1: how far its fill or picture is mixed towards `flashColor`. */
  flash?: number;
  /** 0xRRGGBB. White by default. */
  flashColor?: number;
  /** A box from `list.clipBox`, outside which it is not drawn. */
  clip?: number;
}

/** How text looks. `anchorX` aligns each line: 0 is left, 0.5 centre and 1 right. */
export interface TextStyle extends DrawStyle {
  /** A CSS font family, or a list of them. */
  font?: string;
  /** The font size, in the item's own units. */
  size?: number;
  /** From one line to the next, in font sizes. */
  lineHeight?: number;
  /** Uses the font's bold weight. */
  bold?: boolean;
  /** Uses the font's italic style. */
  italic?: boolean;
}

/** Triangles whose colour blends between their corners. Keep the object: a back end uploads it once for each version. */
export interface TriangleMesh {
  /** x and y of each vertex. */
  positions: Float32Array;
  /** 0xRRGGBB of each vertex. */
  colors: Uint32Array;
  /** Three vertex numbers a triangle. */
  indices: Uint32Array;
  /** Change this after changing any of the arrays. */
  version?: number;
  /** Or change this, when only `colors` changed. */
  colorVersion?: number;
}
