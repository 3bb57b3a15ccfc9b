import type { TiledGrid } from '../tiled/types.ts';

/** On a staggered or hexagonal map: the pixels from one column to the next. Tiled rounds sizes down to even. */
export function columnStep(grid: TiledGrid): number {
  const width = grid.tileWidth & ~1;
  return grid.staggerAxis === 'x' ? (width + grid.hexSideLength) >>> 1 : width;
}

/** On a staggered or hexagonal map: the pixels from one row to the next. */
export function rowStep(grid: TiledGrid): number {
  const height = grid.tileHeight & ~1;
  return grid.staggerAxis === 'y' ? (height + grid.hexSideLength) >>> 1 : height;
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
    out.y = (row + (alongX ? shift : 0)) * rowStep(grid) + (tileHeight & ~1) - tileHeight / 2;
  }
  return out;
}
