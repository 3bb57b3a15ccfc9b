import { BLOCK_CELLS, blockIndex, blockKey, GID_MASK } from './cells.ts';
import { overhangOf } from './overhang.ts';
import { indexStrips } from './strips.ts';
import type { TiledMap, TiledTileLayer } from './types.ts';

/** A copy for `writeCell`. It shares each block with the original until that block is written. */
export function editableCopy(layer: TiledTileLayer): TiledTileLayer {
  return { ...layer, blocks: new Map(layer.blocks), bounds: layer.bounds && { ...layer.bounds } };
}

/** Changes one cell of a copy, and leaves the original as it is. */
export function writeCell(
  map: TiledMap,
  original: TiledTileLayer,
  copy: TiledTileLayer,
  column: number,
  row: number,
  cell: number,
): void {
  const key = blockKey(column, row);
  const shared = original.blocks.get(key);
  let block = copy.blocks.get(key);
  if (block === undefined || block === shared) {
    block = shared?.slice() ?? new Uint32Array(BLOCK_CELLS);
    copy.blocks.set(key, block);
    if (shared === undefined) copy.strips = indexStrips(copy, map);
  }
  block[blockIndex(column, row)] = cell;
  const bounds = (copy.bounds ??= { left: column, top: row, right: column, bottom: row });
  bounds.left = Math.min(bounds.left, column);
  bounds.right = Math.max(bounds.right, column);
  bounds.top = Math.min(bounds.top, row);
  bounds.bottom = Math.max(bounds.bottom, row);
  copy.overhang = Math.max(copy.overhang, overhangOf(map.tiles.get(cell & GID_MASK), map));
}
