import type { TiledGrid, TiledTile } from './types.ts';

/** How far a tile may stick out of its cell: an upper bound that holds however the tile is flipped or turned. */
export function overhangOf(tile: TiledTile | undefined, grid: TiledGrid): number {
  if (tile === undefined || tile.width <= 0 || tile.height <= 0) return 0;
  const { offsetX, offsetY, renderSize } = tile.tileset;
  const width = renderSize === 'grid' ? grid.tileWidth : tile.width;
  const height = renderSize === 'grid' ? grid.tileHeight : tile.height;
  // The offset scales with the picture, and a frame of an animation may be as small as one pixel.
  const mayDiffer = tile.animation.length > 0 && tile.tileset.image === null;
  const scale = mayDiffer ? Math.max(width, height) : Math.max(width / tile.width, height / tile.height);
  const offset = Math.max(Math.abs(offsetX), Math.abs(offsetY)) * scale;
  const longest = Math.max(width, height);
  const turning = grid.orientation === 'hexagonal' ? longest : 0;
  return Math.max(0, longest - Math.min(grid.tileWidth, grid.tileHeight)) + offset + turning;
}
