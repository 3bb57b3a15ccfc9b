import { blockAt, blockIndex, FLIP_DIAGONAL, FLIP_X, FLIP_Y, GID_MASK, TURN_120 } from '../tiled/cells.ts';
import type { TiledMap, TiledTileLayer } from '../tiled/types.ts';
import { currentTile } from './animation.ts';
import { cellCenter } from './grid.ts';
import { fitPicture } from './picture.ts';
import type { TilePicture, TileView } from './types.ts';

/** Lays out one cell, and tells whether it has a picture that may touch the view. */
export function placeCell(
  map: TiledMap,
  layer: TiledTileLayer,
  column: number,
  row: number,
  view: TileView,
  picture: TilePicture,
): boolean {
  const block = blockAt(layer, column, row);
  if (block === undefined) return false;
  const cell = block[blockIndex(column, row)] | 0;
  const placed = cell === 0 ? undefined : map.tiles.get(cell & GID_MASK);
  if (placed === undefined) return false;

  const fillsCell = placed.tileset.renderSize === 'grid';
  const width = fillsCell ? map.tileWidth : placed.width;
  const height = fillsCell ? map.tileHeight : placed.height;
  const isHexagonal = map.orientation === 'hexagonal';
  const isTransposed = !isHexagonal && (cell & FLIP_DIAGONAL) !== 0;
  picture.tile = currentTile(map, placed, view);
  picture.column = column;
  picture.row = row;
  picture.width = width;
  picture.height = height;

  // A picture stands on the bottom-left corner of its cell's box, also when it lies on its side.
  cellCenter(map, column, row, picture);
  picture.x += layer.offsetX + ((isTransposed ? height : width) - map.tileWidth) / 2;
  picture.y += layer.offsetY - ((isTransposed ? width : height) - map.tileHeight) / 2;
  if (view.parallax) {
    picture.x += ((view.left + view.right) / 2 - map.parallaxOriginX) * (1 - layer.parallaxX);
    picture.y += ((view.top + view.bottom) / 2 - map.parallaxOriginY) * (1 - layer.parallaxY);
  }
  fitPicture(picture);

  const sixths = isHexagonal ? (cell & FLIP_DIAGONAL ? 1 : 0) + (cell & TURN_120 ? 2 : 0) : 0;
  // Swapping the axes is a vertical mirror and a quarter turn, and the turn exchanges the other two flips.
  picture.flipX = (cell & (isTransposed ? FLIP_Y : FLIP_X)) !== 0;
  picture.flipY = isTransposed ? (cell & FLIP_X) === 0 : (cell & FLIP_Y) !== 0;
  picture.rotation = isTransposed ? Math.PI / 2 : (sixths * Math.PI) / 3;

  const isSlanted = sixths === 1 || sixths === 2;
  const reachX = (isSlanted ? width + height : isTransposed ? height : width) / 2;
  const reachY = (isSlanted ? width + height : isTransposed ? width : height) / 2;
  const overlapsX = picture.x + reachX > view.left && picture.x - reachX < view.right;
  return overlapsX && picture.y + reachY > view.top && picture.y - reachY < view.bottom;
}
