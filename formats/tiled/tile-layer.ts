import type { Fields } from '../files/fields.ts';
import { FORMAT_LIMITS } from '../files/limits.ts';
import { tooLarge } from '../files/refusals.ts';
import { decodeCells, readCellFormat } from './cell-data.ts';
import { BLOCK_CELLS, blockIndex, blockKey, GID_MASK } from './cells.ts';
import { spend, type Loading } from './loading.ts';
import { indexStrips } from './strips.ts';
import type { TiledGrid, TiledGroup, TiledTile, TiledTileLayer } from './types.ts';

interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
}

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
  const chunks = fields.list('chunks', `${fields.label}, chunk`);
  const used = new Set<number>();
  if (chunks.length === 0) {
    const data = fields.get('data');
    const isBlank = data === undefined || data === '' || (Array.isArray(data) && data.length === 0);
    if (isBlank && (grid.infinite || fields.has('chunks'))) return layer;
    const width = fields.integer('width', grid.width);
    const height = fields.integer('height', grid.height);
    const area = { left: 0, top: 0, width, height };
    const count = claim(loading, fields, area);
    if (count > 0) store(loading, layer, area, decodeCells(fields, format, count), used);
  }
  for (const chunk of chunks) {
    const area = {
      left: chunk.integer('x', undefined, -(2 ** 31)),
      top: chunk.integer('y', undefined, -(2 ** 31)),
      width: chunk.integer('width'),
      height: chunk.integer('height'),
    };
    store(loading, layer, area, decodeCells(chunk, format, claim(loading, chunk, area)), used);
  }
  layer.strips = indexStrips(layer, grid);
  for (const gid of used) layer.overhang = Math.max(layer.overhang, overhangOf(loading.tiles.get(gid), grid));
  return layer;
}

/** Checks an area against the limits, and gives its number of cells. */
function claim(loading: Loading, holder: Fields, { left, top, width, height }: Area): number {
  const { layerCells, cellCoordinate } = FORMAT_LIMITS;
  if (width * height > layerCells) {
    throw tooLarge(holder.path, `cells in a layer (${holder.label} is ${width} × ${height})`, layerCells);
  }
  if (Math.max(-left, -top, left + width, top + height) > cellCoordinate) {
    throw tooLarge(holder.path, `cells from the origin (in ${holder.label})`, cellCoordinate);
  }
  spend(loading, 'cells', width * height);
  return width * height;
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

/** An upper bound that holds however the tile is flipped or turned. */
function overhangOf(tile: TiledTile | undefined, grid: TiledGrid): number {
  if (tile === undefined || tile.width <= 0 || tile.height <= 0) return 0;
  const { offsetX, offsetY, renderSize } = tile.tileset;
  const width = renderSize === 'grid' ? grid.tileWidth : tile.width;
  const height = renderSize === 'grid' ? grid.tileHeight : tile.height;
  // The offset scales with the picture, and a frame of an animation may be as small as one pixel.
  const mayDiffer = tile.animation.length > 0 && tile.tileset.image === null;
  const scale = mayDiffer ? Math.max(width, height) : Math.max(width / tile.width, height / tile.height);
  const offset = Math.max(Math.abs(offsetX), Math.abs(offsetY)) * scale;
  const longest = Math.max(width, height);
  const turning = grid.orientation === 'hexagonal' ? longest : 0;
  return Math.max(0, longest - Math.min(grid.tileWidth, grid.tileHeight)) + offset + turning;
}
