import type { Fields } from '../files/fields.ts';
import { areasOf, type Area } from './areas.ts';
import { decodeCells, readCellFormat } from './cell-data.ts';
import { BLOCK_CELLS, blockIndex, blockKey, GID_MASK } from './cells.ts';
import { spend, type Loading } from './loading.ts';
import { overhangOf } from './overhang.ts';
import { indexStrips } from './strips.ts';
import type { TiledGrid, TiledGroup, TiledTileLayer } from './types.ts';

/** Reads the cells of a layer, whole or in chunks. */
export function readTileLayer(loading: Loading, fields: Fields, shared: TiledGroup, grid: TiledGrid): TiledTileLayer {
  const layer: TiledTileLayer = {
    ...shared,
    kind: 'tiles',
    bounds: null,
    overhang: 0,
    blocks: new Map(),
    strips: new Map(),
  };
  const format = readCellFormat(fields);
  const used = new Set<number>();
  for (const area of areasOf(fields, grid)) {
    store(loading, layer, area, decodeCells(area.holder, format, area.width * area.height), used);
  }
  layer.strips = indexStrips(layer, grid);
  for (const gid of used) layer.overhang = Math.max(layer.overhang, overhangOf(loading.tiles.get(gid), grid));
  return layer;
}

function store(loading: Loading, layer: TiledTileLayer, area: Area, cells: Uint32Array, used: Set<number>): void {
  for (let i = 0; i < cells.length; i++) {
    if (cells[i] === 0) continue;
    const column = area.left + (i % area.width);
    const row = area.top + Math.floor(i / area.width);
    let block = layer.blocks.get(blockKey(column, row));
    if (block === undefined) {
      spend(loading, 'storedCells', BLOCK_CELLS);
      block = new Uint32Array(BLOCK_CELLS);
      layer.blocks.set(blockKey(column, row), block);
    }
    block[blockIndex(column, row)] = cells[i];
    const gid = cells[i] & GID_MASK;
    if ((i === 0 || cells[i] !== cells[i - 1]) && loading.tiles.has(gid)) used.add(gid);
    const bounds = (layer.bounds ??= { left: column, top: row, right: column, bottom: row });
    if (column < bounds.left) bounds.left = column;
    if (column > bounds.right) bounds.right = column;
    if (row < bounds.top) bounds.top = row;
    if (row > bounds.bottom) bounds.bottom = row;
  }
}
