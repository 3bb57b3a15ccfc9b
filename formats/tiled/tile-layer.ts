import type { Fields } from '../files/fields.ts';
import { areasOf } from './areas.ts';
import { plainTileLayer } from './blanks.ts';
import { decodeCells, readCellFormat } from './cell-data.ts';
import { GID_MASK } from './cells.ts';
import { spend, type Loading } from './loading.ts';
import { overhangOf } from './overhang.ts';
import { storeCells } from './store-cells.ts';
import { indexStrips } from './strips.ts';
import type { TiledGrid, TiledGroup, TiledTileLayer } from './types.ts';

/** Reads the cells of a layer, whole or in chunks. */
export function readTileLayer(loading: Loading, fields: Fields, shared: TiledGroup, grid: TiledGrid): TiledTileLayer {
  const layer = plainTileLayer(shared);
  const format = readCellFormat(fields);
  const used = new Set<number>();
  for (const area of areasOf(fields, grid)) {
    const cells = decodeCells(area.holder, format, area.width * area.height);
    storeCells(layer, area, cells, (count) => spend(loading, 'storedCells', count));
    for (let i = 0; i < cells.length; i++) {
      const gid = cells[i] & GID_MASK;
      if ((i === 0 || cells[i] !== cells[i - 1]) && loading.tiles.has(gid)) used.add(gid);
    }
  }
  layer.strips = indexStrips(layer, grid);
  for (const gid of used) layer.overhang = Math.max(layer.overhang, overhangOf(loading.tiles.get(gid), grid));
  return layer;
}
