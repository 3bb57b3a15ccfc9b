import {
  BLOCK_CELLS,
  blockPlace,
  cellCenter,
  cellUnder,
  GID_MASK,
  type TiledMap,
  type TiledTile,
} from '../../formats/maps.ts';
import type { LayerSolids } from './layer-solids.ts';
import type { LiveLayer } from './live-layers.ts';
import { isSet, standsFor } from './marks.ts';

export type CostsByName = Readonly<Record<string, number>>;

/** The cells that paths run over: a rectangle of one layer's grid. */
export interface PathArea {
  readonly grid: TiledMap;
  /** The layer whose grid it is, by its place among those given. */
  readonly base: number;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** What each tile of a layer costs, by global id, if it has a say. A wall is `Infinity`. */
export function tileCosts(
  { asset, original }: LiveLayer,
  named: CostsByName,
  solids: LayerSolids | null,
): Map<number, number> {
  const map = asset.data;
  const entries = Object.entries(named);
  const ofLayer = entries.find(([name]) => name === original.name)?.[1];
  const isNamed = (name: string, tile: TiledTile): boolean =>
    standsFor(name, tile, map, original) ||
    standsFor(Number(name), tile, map, original) ||
    isSet(tile.properties, name) === true;
  function costOf(tile: TiledTile): number | undefined {
    for (let i = 0; i < entries.length; i++) if (isNamed(entries[i][0], tile)) return entries[i][1];
    return undefined;
  }
  const costs = new Map<number, number>();
  for (const tile of map.tiles.values()) {
    const isWall = solids?.tiles.get(tile.gid)?.isOneWay === false;
    const own = tile.properties.cost?.value;
    const stated = typeof own === 'number' && own >= 0 ? own : undefined;
    const cost = costOf(tile) ?? ofLayer ?? (isWall ? Infinity : stated);
    if (cost !== undefined) costs.set(tile.gid, cost || Infinity);
  }
  return costs;
}

/** The map's rectangle, in the finest grid of the layers that have a say. An infinite map reaches as far as its tiles. */
export function areaOf(layers: readonly LiveLayer[], costs: readonly Map<number, number>[]): PathArea {
  const size = (index: number): number => (costs[index].size > 0 ? layers[index].asset.data.tileWidth : Infinity);
  const base = layers.reduce((best, _, index) => (size(index) < size(best) ? index : best), 0);
  const grid = layers[base].asset.data;
  const used = layers.flatMap(({ layer }) => (grid.infinite && layer.kind === 'tiles' && layer.bounds) || []);
  if (used.length === 0) return { grid, base, left: 0, top: 0, width: grid.width || 1, height: grid.height || 1 };
  const [left, top] = [Math.min(...used.map((one) => one.left)), Math.min(...used.map((one) => one.top))];
  const [right, bottom] = [Math.max(...used.map((one) => one.right)), Math.max(...used.map((one) => one.bottom))];
  return { grid, base, left, top, width: right - left + 1, height: bottom - top + 1 };
}

const SIDE = Math.sqrt(BLOCK_CELLS);

/**
 * Writes the costs of one layer over those below it, except that a wall stays. `shiftX` and `shiftY` lead from the
 * area's origin to the layer's. A tile counts for each cell whose centre it covers.
 */
export function paintCosts(
  cells: Float64Array,
  area: PathArea,
  { asset, layer }: LiveLayer,
  costs: ReadonlyMap<number, number>,
  shiftX: number,
  shiftY: number,
): void {
  if (layer.kind !== 'tiles' || costs.size === 0) return;
  const { grid, left, top, width, height } = area;
  const own = asset.data;
  const isAligned = shiftX === 0 && shiftY === 0 && own.tileWidth === grid.tileWidth;
  function paint(column: number, row: number, cost: number): void {
    const isInside = column >= left && column < left + width && row >= top && row < top + height;
    const cell = (row - top) * width + column - left;
    if (isInside && cells[cell] !== Infinity) cells[cell] = cost;
  }
  const center = { x: 0, y: 0 };
  const span = Math.min(Math.max(Math.round(own.tileWidth / grid.tileWidth), 1), Math.max(width, height));
  for (const [key, block] of layer.blocks) {
    const [blockColumn, blockRow] = blockPlace(key);
    for (let i = 0; i < block.length; i++) {
      const cost = block[i] === 0 ? undefined : costs.get(block[i] & GID_MASK);
      if (cost === undefined) continue;
      const column = blockColumn * SIDE + (i % SIDE);
      const row = blockRow * SIDE + Math.floor(i / SIDE);
      if (isAligned) {
        paint(column, row, cost);
        continue;
      }
      cellCenter(own, column, row, center);
      const x = center.x + shiftX - ((span - 1) * grid.tileWidth) / 2;
      const first = cellUnder(grid, x, center.y + shiftY - ((span - 1) * grid.tileHeight) / 2);
      for (let down = 0; down < span; down++) {
        for (let across = 0; across < span; across++) paint(first.column + across, first.row + down, cost);
      }
    }
  }
}
