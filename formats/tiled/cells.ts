import { FORMAT_LIMITS } from '../files/limits.ts';
import type { TiledMap, TiledTile, TiledTileLayer } from './types.ts';

/** The bits of a cell that hold its global tile id. */
export const GID_MASK = 0x0fffffff;
export const FLIP_X = 0x80000000;
export const FLIP_Y = 0x40000000;
/** On a hexagonal map: a turn of 60 degrees. */
export const FLIP_DIAGONAL = 0x20000000;
/** Only on a hexagonal map. */
export const TURN_120 = 0x10000000;

/** Cells are kept in square blocks of 64, so that the empty space of an infinite map costs nothing. */
export const BLOCK_CELLS = 4096;

/** The key of a cell's block. Within the limit on coordinates it fits 30 bits, and so is never boxed. */
export function blockKey(column: number, row: number): number {
  return (row >> 6) * 32768 + (column >> 6);
}

/** The column and row of a block, counted in blocks. */
export function blockPlace(key: number): [column: number, row: number] {
  const row = (key + 16384) >> 15;
  return [key - row * 32768, row];
}

/** The place of a cell within its block. */
export function blockIndex(column: number, row: number): number {
  return ((row & 63) << 6) | (column & 63);
}

/** The block that holds a cell, unless all of it is empty. */
export function blockAt(layer: TiledTileLayer, column: number, row: number): Uint32Array | undefined {
  const limit = FORMAT_LIMITS.cellCoordinate;
  const inside = column >= -limit && column < limit && row >= -limit && row < limit;
  return inside ? layer.blocks.get(blockKey(column, row)) : undefined;
}

/** A cell as the file has it: a global tile id under four flip bits. It is 0 if empty, or outside the layer. */
export function cellAt(layer: TiledTileLayer, column: number, row: number): number {
  const block = blockAt(layer, column, row);
  return block === undefined ? 0 : block[blockIndex(column, row)];
}

/** The tile in a cell, if there is one. Allocates nothing. */
export function tileAt(map: TiledMap, layer: TiledTileLayer, column: number, row: number): TiledTile | undefined {
  const block = blockAt(layer, column, row);
  return block && (layer.values ?? map.tiles).get(block[blockIndex(column, row)] & GID_MASK);
}
