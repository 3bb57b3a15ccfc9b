import type { TiledGrid } from '../tiled/types.ts';
import { cellCenter, columnStep, rowStep } from './grid.ts';

/** The cell that holds a point in map pixels. No layer's offset is included. */
export function cellUnder(grid: TiledGrid, x: number, y: number): { column: number; row: number } {
  const { orientation, tileWidth, tileHeight } = grid;
  if (orientation === 'orthogonal') return { column: Math.floor(x / tileWidth), row: Math.floor(y / tileHeight) };
  if (orientation === 'isometric') {
    const across = x / tileWidth - grid.height / 2;
    return { column: Math.floor(y / tileHeight + across), row: Math.floor(y / tileHeight - across) };
  }

  // Of the cells around, the one that would have to grow least to hold the point.
  const guess = { column: Math.floor(x / columnStep(grid)), row: Math.floor(y / rowStep(grid)) };
  const center = { x: 0, y: 0 };
  const isColumns = grid.staggerAxis === 'x';
  const flat = grid.hexSideLength / (isColumns ? tileWidth : tileHeight);
  let nearest = guess;
  let least = Infinity;
  for (let row = guess.row - 1; row <= guess.row + 1; row++) {
    for (let column = guess.column - 1; column <= guess.column + 1; column++) {
      cellCenter(grid, column, row, center);
      const across = Math.abs(x - center.x) / tileWidth;
      const down = Math.abs(y - center.y) / tileHeight;
      const [toTip, toSide] = isColumns ? [across, down] : [down, across];
      const growth = Math.max(toSide, toTip + toSide * (1 - flat));
      if (growth < least) [least, nearest] = [growth, { column, row }];
    }
  }
  return nearest;
}
