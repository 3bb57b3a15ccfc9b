// Tiles are drawn line by line: by row, or on an isometric map by the sum of column and row. A strip is 64 such
// lines, and lists the columns of the blocks that it crosses, so that drawing can leap over empty space.
import { FORMAT_LIMITS } from '../files/limits.ts';
import { blockPlace } from './cells.ts';
import type { TiledGrid, TiledTileLayer } from './types.ts';

/** The strips of a layer by `line >> 6`, each in ascending order. */
export function indexStrips(layer: TiledTileLayer, grid: Pick<TiledGrid, 'orientation'>): Map<number, number[]> {
  const strips = new Map<number, number[]>();
  for (const key of layer.blocks.keys()) {
    const [column, row] = blockPlace(key);
    for (const index of grid.orientation === 'isometric' ? [column + row, column + row + 1] : [row]) {
      const strip = strips.get(index) ?? [];
      strip.push(column);
      strips.set(index, strip);
    }
  }
  for (const strip of strips.values()) strip.sort((a, b) => a - b);
  return strips;
}

/** How many cells lie between `column` and the next block of a strip in a direction; 0 within a block. */
export function gapAhead(strip: readonly number[], column: number, leftwards: boolean): number {
  const block = column >> 6;
  let low = 0;
  let high = strip.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (strip[middle] < block) low = middle + 1;
    else high = middle;
  }
  if (low < strip.length && strip[low] === block) return 0;
  if (low === (leftwards ? 0 : strip.length)) return 2 * FORMAT_LIMITS.cellCoordinate;
  return leftwards ? column - (strip[low - 1] + 1) * 64 : strip[low] * 64 - column - 1;
}
