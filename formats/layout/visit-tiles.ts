import { gapAhead } from '../tiled/strips.ts';
import type { TiledMap, TiledTileLayer } from '../tiled/types.ts';
import { columnStep, isShifted, rowStep } from './grid.ts';
import { placeCell } from './place-cell.ts';
import type { TilePicture, TileView } from './types.ts';

/**
 * Fills in `picture` and calls `visit` for each tile of a layer that shows in `view`, in Tiled's drawing order.
 * It allocates nothing, and its cost follows the size of the view, not of the map.
 * The layer's visibility, opacity and tint are left to the caller.
 */
export function visitTiles(
  map: TiledMap,
  layer: TiledTileLayer,
  view: TileView,
  picture: TilePicture,
  visit: (picture: TilePicture) => void,
): void {
  const { bounds, overhang } = layer;
  if (bounds === null) return;

  // The view in the layer's own pixels, grown by what pictures stick out. One function works out all ranges,
  // since a fraction passed to another would be boxed.
  const cameraX = view.parallax ? (view.left + view.right) / 2 - map.parallaxOriginX : 0;
  const cameraY = view.parallax ? (view.top + view.bottom) / 2 - map.parallaxOriginY : 0;
  const shiftX = layer.offsetX + cameraX * (1 - layer.parallaxX);
  const shiftY = layer.offsetY + cameraY * (1 - layer.parallaxY);
  const left = view.left - shiftX - overhang;
  const right = view.right - shiftX + overhang;
  const top = view.top - shiftY - overhang;
  const bottom = view.bottom - shiftY + overhang;

  if (map.orientation === 'isometric') {
    // A line across the screen has one sum of column and row, and along it their difference grows.
    const firstSum = Math.max(Math.floor((2 * top) / map.tileHeight) - 2, bounds.left + bounds.top);
    const lastSum = Math.min(Math.floor((2 * bottom) / map.tileHeight), bounds.right + bounds.bottom);
    const least = Math.max(Math.floor((2 * left) / map.tileWidth) - map.height - 1, bounds.left - bounds.bottom);
    const most = Math.min(Math.floor((2 * right) / map.tileWidth) - map.height + 1, bounds.right - bounds.top);
    if (!(firstSum <= lastSum && least <= most)) return;
    for (let sum = firstSum | 0; sum <= lastSum; sum++) {
      const strip = layer.strips.get(sum >> 6);
      if (strip === undefined) continue;
      const first = Math.max((sum + least + 1) >> 1, bounds.left, sum - bounds.bottom);
      const last = Math.min((sum + most) >> 1, bounds.right, sum - bounds.top);
      for (let column = first; column <= last; column++) {
        if (placeCell(map, layer, column, sum - column, view, picture)) visit(picture);
        else column += gapAhead(strip, column, false);
      }
    }
    return;
  }

  const isOrthogonal = map.orientation === 'orthogonal';
  const stepX = isOrthogonal ? map.tileWidth : columnStep(map);
  const stepY = isOrthogonal ? map.tileHeight : rowStep(map);
  // A staggered cell is up to two steps long, or starts half a step late.
  const slack = isOrthogonal ? 0 : 3;
  const fromColumn = Math.max(Math.floor(left / stepX) - slack, bounds.left);
  const toColumn = Math.min(Math.floor(right / stepX), bounds.right);
  const fromRow = Math.max(Math.floor(top / stepY) - slack, bounds.top);
  const toRow = Math.min(Math.floor((bottom + 1) / stepY), bounds.bottom);
  if (!(fromColumn <= toColumn && fromRow <= toRow)) return;

  const leftwards = isOrthogonal && (map.renderOrder === 'left-down' || map.renderOrder === 'left-up');
  const upwards = isOrthogonal && (map.renderOrder === 'right-up' || map.renderOrder === 'left-up');
  // Where columns are staggered, a row is two lines on the screen: the raised columns, then the lowered ones.
  const lines = !isOrthogonal && map.staggerAxis === 'x' ? 2 : 1;
  const startsLowered = lines === 2 && isShifted(map, fromColumn | 0) ? 1 : 0;
  for (let down = 0; down <= toRow - fromRow; down++) {
    const row = (upwards ? toRow - down : fromRow + down) | 0;
    const strip = layer.strips.get(row >> 6);
    if (strip === undefined) continue;
    for (let line = 0; line < lines; line++) {
      for (let across = line ^ startsLowered; across <= toColumn - fromColumn; across += lines) {
        const column = (leftwards ? toColumn - across : fromColumn + across) | 0;
        if (placeCell(map, layer, column, row, view, picture)) visit(picture);
        else across += gapAhead(strip, column, leftwards) & -lines;
      }
    }
  }
}
