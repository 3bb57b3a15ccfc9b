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
  width?: number;
  height?: number;
  scaleX?: number;
  scaleY?: number;
  rotation?: number;
  anchorX?: number;
  anchorY?: number;
  color?: number;
  alpha?: number;
  layer?: number;
  order?: number;
  fillAlpha?: number;
  strokeColor?: number;
  strokeWidth?: number;
  radius?: number;
  flipX?: boolean;
  flipY?: boolean;
  flipDiagonal?: boolean;
  screen?: boolean;
}

/** How text looks. `anchorX` aligns each line: 0 is left, 0.5 centre and 1 right. */
export interface TextStyle extends DrawStyle {
  /** A CSS font family, or a list of them. */
  font?: string;
  size?: number;
  /** From one line to the next, in font sizes. */
  lineHeight?: number;
  bold?: boolean;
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
