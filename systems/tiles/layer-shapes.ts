import { BLOCK_CELLS, blockIndex, blockPlace, GID_MASK } from '../../formats/maps.ts';
import type { World } from '../../src/index.ts';
import { layerSolids } from './layer-solids.ts';
import { liveLayers } from './live-layers.ts';
import { ringsOf } from './solid-tiles.ts';

const BLOCK_SIDE = Math.sqrt(BLOCK_CELLS);

/** One collision shape of one cell. */
export interface TileShape {
  readonly column: number;
  readonly row: number;
  /** The x and y of each corner, clockwise, in pixels from the layer's position. A line runs there and back. */
  readonly points: readonly number[];
  /** Whether it is an upright box, whose corners then begin at the top left. */
  readonly isBox: boolean;
  readonly isOneWay: boolean;
}

/**
 * The shapes of the solid tiles of a `TileLayer` entity, with its changes, by row and then column. Without slopes, each
 * is the box around what the artist drew. Only an orthogonal map has any.
 */
export function layerShapes(world: World, id: number, hasSlopes: boolean): TileShape[] {
  const live = liveLayers(world)(id);
  const { asset, layer } = live;
  const map = asset.data;
  if (layer.kind !== 'tiles' || map.orientation !== 'orthogonal') return [];
  const { tiles } = layerSolids(world)(live, hasSlopes);
  const shapes: TileShape[] = [];
  for (const [key, block] of tiles.size > 0 ? layer.blocks : []) {
    const [left, top] = blockPlace(key).map((place) => place * BLOCK_SIDE);
    for (let row = top; row < top + BLOCK_SIDE; row++) {
      for (let column = left; column < left + BLOCK_SIDE; column++) {
        const cell = block[blockIndex(column, row)];
        const tile = tiles.get(cell & GID_MASK);
        if (tile === undefined) continue;
        const form = tile.formIn(cell);
        const center = [layer.offsetX + (column + 0.5) * map.tileWidth, layer.offsetY + (row + 0.5) * map.tileHeight];
        for (const [index, ring] of ringsOf(map, form).entries()) {
          const points = ring.map((value, i) => value + center[i & 1]);
          shapes.push({ column, row, points, isBox: index * 4 < form.boxes.length, isOneWay: tile.isOneWay });
        }
      }
    }
  }
  return shapes.sort((a, b) => a.row - b.row || a.column - b.column);
}
