import type { TiledGrid } from '../tiled/types.ts';

/** How far a cell's slanted edge reaches along an axis on which it has a straight `side`, in whole pixels as in Tiled. */
function slant(size: number, side: number): number {
  return ((size - side) / 2) | 0;
}

/** On a staggered or hexagonal map: the pixels from one column to the next. */
export function columnStep({ staggerAxis, tileWidth, hexSideLength }: TiledGrid): number {
  return staggerAxis === 'x' ? slant(tileWidth, hexSideLength) + hexSideLength : tileWidth & ~1;
}

/** On a staggered or hexagonal map: the pixels from one row to the next. */
export function rowStep({ staggerAxis, tileHeight, hexSideLength }: TiledGrid): number {
  return staggerAxis === 'y' ? slant(tileHeight, hexSideLength) + hexSideLength : tileHeight & ~1;
}

/** Whether a column or row along the staggered axis is shifted by half a cell. */
export function isShifted(grid: TiledGrid, index: number): boolean {
  return (index & 1) === (grid.staggerIndex === 'odd' ? 1 : 0);
}

/** Writes the centre of a cell in map pixels to `out`, and returns `out`. No layer's offset is included. */
export function cellCenter<Point extends { x: number; y: number }>(
  grid: TiledGrid,
  column: number,
  row: number,
  out: Point,
): Point {
  const { orientation, tileWidth, tileHeight } = grid;
  if (orientation === 'orthogonal') {
    out.x = (column + 0.5) * tileWidth;
    out.y = (row + 0.5) * tileHeight;
  } else if (orientation === 'isometric') {
    out.x = ((column - row + grid.height) * tileWidth) / 2;
    out.y = ((column + row + 1) * tileHeight) / 2;
  } else {
    const alongX = grid.staggerAxis === 'x';
    const shift = isShifted(grid, alongX ? column : row) ? 0.5 : 0;
    out.x = (column + (alongX ? 0 : shift)) * columnStep(grid) + tileWidth / 2;
    // A picture stands on the bottom of its cell, which rounding may have raised.
    const side = alongX ? 0 : grid.hexSideLength;
    out.y = (row + (alongX ? shift : 0)) * rowStep(grid) + side + 2 * slant(tileHeight, side) - tileHeight / 2;
  }
  return out;
}
