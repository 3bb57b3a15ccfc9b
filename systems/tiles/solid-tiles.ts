import { objectOutline } from '../../formats/layout/objects.ts';
import type { TiledGroup, TiledMap, TiledTile } from '../../formats/tiled/types.ts';
import { flagOf, layerFlag } from './flags.ts';
import { spanOf } from './span.ts';

/** How one tile stops things. */
export interface SolidTile {
  readonly isOneWay: boolean;
  /** Centre x and y, and half width and height, of each box: in shares of the cell, from its centre. */
  readonly boxes: Float64Array;
}

/** The tiles that are solid when they lie in a layer, by global id. */
export function solidTiles(map: TiledMap, layer: TiledGroup): Map<number, SolidTile> {
  const solids = new Map<number, SolidTile>();
  const isLayerSolid = layerFlag(layer, 'solid');
  const isLayerOneWay = layerFlag(layer, 'oneWay');
  if (map.orientation !== 'orthogonal' || isLayerSolid === false) return solids;
  const whole = Float64Array.of(0, 0, 0.5, 0.5);
  for (const tile of map.tiles.values()) {
    const isOneWay = flagOf(tile.properties, 'oneWay') ?? isLayerOneWay ?? false;
    const boxes = boxesOf(map, layer, tile);
    if (flagOf(tile.properties, 'solid') ?? (isOneWay || isLayerSolid === true || boxes.length > 0)) {
      solids.set(tile.gid, { isOneWay, boxes: boxes.length > 0 ? Float64Array.from(boxes) : whole });
    }
  }
  return solids;
}

/** The upright box around each collision shape, cut to the cell on whose bottom-left corner the tile stands. */
function boxesOf(map: TiledMap, layer: TiledGroup, tile: TiledTile): number[] {
  const fillsCell = tile.tileset.renderSize === 'grid';
  const width = fillsCell ? tile.width : map.tileWidth;
  const height = fillsCell ? tile.height : map.tileHeight;
  return tile.shapes.flatMap((shape) => {
    const outline = objectOutline(map, { ...layer, offsetX: 0, offsetY: height - tile.height }, shape);
    const [left, right] = spanOf(outline, 0).map((x) => Math.min(Math.max(x / width, 0), 1));
    const [top, bottom] = spanOf(outline, 1).map((y) => Math.min(Math.max(y / height, 0), 1));
    if (!(right > left && bottom > top)) return [];
    return [(left + right - 1) / 2, (top + bottom - 1) / 2, (right - left) / 2, (bottom - top) / 2];
  });
}
