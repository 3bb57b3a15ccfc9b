import { BLOCK_CELLS, blockIndex, blockKey } from './cells.ts';
import type { TiledTileLayer } from './types.ts';

/** Puts a rectangle of cells in a layer. `spend` hears of the cells of each new block before it is made. */
export function storeCells(
  layer: TiledTileLayer,
  area: { readonly left: number; readonly top: number; readonly width: number },
  cells: Uint32Array,
  spend?: (cells: number) => void,
): void {
  for (let i = 0; i < cells.length; i++) {
    if (cells[i] === 0) continue;
    const column = area.left + (i % area.width);
    const row = area.top + Math.floor(i / area.width);
    let block = layer.blocks.get(blockKey(column, row));
    if (block === undefined) {
      spend?.(BLOCK_CELLS);
      block = new Uint32Array(BLOCK_CELLS);
      layer.blocks.set(blockKey(column, row), block);
    }
    block[blockIndex(column, row)] = cells[i];
    const bounds = (layer.bounds ??= { left: column, top: row, right: column, bottom: row });
    if (column < bounds.left) bounds.left = column;
    if (column > bounds.right) bounds.right = column;
    if (row < bounds.top) bounds.top = row;
    if (row > bounds.bottom) bounds.bottom = row;
  }
}
