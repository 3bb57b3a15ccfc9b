import type { TiledTile } from '../tiled/types.ts';

/** A rectangle of map pixels to draw, and the moment. Keep one and change its fields. */
export interface TileView {
  left: number;
  top: number;
  right: number;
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
  row: number;
  /** The centre in map pixels, with the offsets of layer and tileset. */
  x: number;
  y: number;
  /** The size before turning. */
  width: number;
  height: number;
  flipX: boolean;
  flipY: boolean;
  /** In radians, clockwise. */
  rotation: number;
}
