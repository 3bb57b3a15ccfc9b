import type { Fields } from '../files/fields.ts';
import { FORMAT_LIMITS } from '../files/limits.ts';
import { tooLarge } from '../files/refusals.ts';
import { spend, type Loading } from './loading.ts';
import type { TiledGrid } from './types.ts';

/** A rectangle of cells, and the layer or chunk that holds its data. */
export interface Area {
  holder: Fields;
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The chunks of a tile layer, or the whole of it. */
export function areasOf(layer: Fields, grid: TiledGrid): Area[] {
  // Early versions of Tiled could move a layer by whole cells, and later ones still draw it there.
  const [left, top] = ['x', 'y'].map((key) => Math.trunc(layer.number(key, 0)));
  const chunks = layer.list('chunks', `${layer.label}, chunk`);
  if (chunks.length > 0) {
    return chunks.map((chunk) => ({
      holder: chunk,
      left: left + chunk.integer('x', undefined, -(2 ** 31)),
      top: top + chunk.integer('y', undefined, -(2 ** 31)),
      width: chunk.integer('width'),
      height: chunk.integer('height'),
    }));
  }
  const data = layer.get('data');
  const isBlank = data === undefined || data === '' || (Array.isArray(data) && data.length === 0);
  if (isBlank && (grid.infinite || layer.has('chunks'))) return [];
  const width = layer.integer('width', grid.width);
  const height = layer.integer('height', grid.height);
  return width * height === 0 ? [] : [{ holder: layer, left, top, width, height }];
}

/** Checks all tile layers of a map or group against the limits, so that none is decompressed in vain. */
export function checkAreas(loading: Loading, parent: Fields, grid: TiledGrid): void {
  const { layerCells, cellCoordinate } = FORMAT_LIMITS;
  for (const layer of parent.list('layers', 'layer')) {
    if (layer.get('type') === 'group') checkAreas(loading, layer, grid);
    if (layer.get('type') !== 'tilelayer') continue;
    for (const { holder, left, top, width, height } of areasOf(layer, grid)) {
      if (width * height > layerCells) {
        throw tooLarge(holder.path, `cells in a layer (${holder.label} is ${width} × ${height})`, layerCells);
      }
      if (Math.max(-left, -top, left + width, top + height) > cellCoordinate) {
        throw tooLarge(holder.path, `cells from the origin (in ${holder.label})`, cellCoordinate);
      }
      spend(loading, 'cells', width * height);
    }
  }
}
