import type { TiledTile } from '../tiled/types.ts';

/** A rectangle of map pixels to draw, and the moment. Keep one and change its fields. */
export interface TileView {
  /** The least x. */
  left: number;
  /** The least y. */
  top: number;
  /** The greatest x. */
  right: number;
  /** The greatest y. */
  bottom: number;
  /** In seconds; it picks the frame of animated tiles. Without it they show their first. */
  time?: number;
  /** Whether layers shift by their parallax factors, for a camera at the centre of the rectangle. */
  parallax?: boolean;
}

/** Where a tile is drawn: scale it to the size, mirror it, then turn it, all about its centre. */
export interface TilePicture {
  /** The tile whose rectangle of its image is shown: for an animated tile, the current frame. */
  tile: TiledTile;
  /** The cell, or 0 for an object. */
  column: number;
  /** The cell's row, or 0 for an object. */
  row: number;
  /** The centre in map pixels, with the offsets of layer and tileset. */
  x: number;
  /** The centre in map pixels, downwards. */
  y: number;
  /** The size before turning. */
  width: number;
  /** The height before turning. */
  height: number;
  /** Mirrored left to right. */
  flipX: boolean;
  /** Mirrored top to bottom. */
  flipY: boolean;
  /** In radians, clockwise. */
  rotation: number;
}
