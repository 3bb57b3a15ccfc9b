import { Collider, Solid } from '../../components/physics.ts';
import { TileLayer } from '../../components/tiles.ts';
import { Position } from '../../components/transforms.ts';
import { blockAt, blockIndex, FLIP_DIAGONAL, FLIP_X, FLIP_Y, GID_MASK } from '../../formats/tiled/cells.ts';
import type { TiledLayer, TiledMap, TiledTileLayer } from '../../formats/tiled/types.ts';
import { hasBit, membersOf } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import type { Cast, Terrain } from '../physics/cast.ts';
import { END_X, END_Y, HALF_X, HALF_Y, ONE_WAY, START_X, START_Y } from '../physics/shapes.ts';
import { SLOP, SLOP_GROWTH } from '../physics/sweep.ts';
import { liveLayers } from './live-layers.ts';
import { type SolidTile, solidTiles } from './solid-tiles.ts';

/** The solid tiles of every layer that has a `Collider`. */
export function tileTerrain(world: World): Terrain {
  const layers = world.query(TileLayer, Collider);
  const solids = membersOf(world, Solid).active;
  const collider = world.store(Collider);
  const { oneWay } = world.store(Solid);
  const position = world.store(Position);
  const liveLayer = liveLayers(world);
  const solidsByLayer = new Map<TiledLayer, Map<number, SolidTile>>();

  /** Goes row by row, over just the columns that the cast crosses in each, and stops soon after a hit. */
  function walk(cast: Cast, id: number, map: TiledMap, layer: TiledTileLayer, tiles: Map<number, SolidTile>): void {
    const { bounds } = layer;
    if (bounds === null) return;
    const { tileWidth, tileHeight } = map;
    const { moveX, moveY } = cast;
    const { data, roles } = cast.shapes;
    const originX = position.x[id] + layer.offsetX;
    const originY = position.y[id] + layer.offsetY;
    const x = cast.x - originX;
    const y = cast.y - originY;
    const margin = cast.radius + 4 * (SLOP + SLOP_GROWTH * (Math.abs(cast.x) + Math.abs(cast.y)));
    const reachX = cast.halfX + margin;
    const reachY = cast.halfY + margin;
    const top = Math.max(Math.floor((y + Math.min(moveY, 0) - reachY) / tileHeight), bounds.top);
    const bottom = Math.min(Math.floor((y + Math.max(moveY, 0) + reachY) / tileHeight), bounds.bottom);

    for (let down = 0; down <= bottom - top; down++) {
      const row = (moveY < 0 ? bottom - down : top + down) | 0;
      const atTop = moveY === 0 ? 0 : (row * tileHeight - reachY - y) / moveY;
      const atBottom = moveY === 0 ? 1 : ((row + 1) * tileHeight + reachY - y) / moveY;
      const enters = Math.max(Math.min(atTop, atBottom), 0);
      const leaves = Math.min(Math.max(atTop, atBottom), 1);
      if (enters > cast.time) return;
      const left = Math.max(
        Math.floor((x + Math.min(moveX * enters, moveX * leaves) - reachX) / tileWidth),
        bounds.left,
      );
      const right = Math.min(
        Math.floor((x + Math.max(moveX * enters, moveX * leaves) + reachX) / tileWidth),
        bounds.right,
      );

      for (let across = 0; across <= right - left; across++) {
        const column = (moveX < 0 ? right - across : left + across) | 0;
        const ahead = ((column + 0.5) * tileWidth - x) * (moveX < 0 ? -1 : 1);
        if (ahead - tileWidth / 2 - reachX > Math.abs(moveX) * cast.time) break;
        const block = blockAt(layer, column, row);
        const cell = block === undefined ? 0 : block[blockIndex(column, row)] | 0;
        const tile = cell === 0 ? undefined : tiles.get(cell & GID_MASK);
        if (tile === undefined) continue;
        const { boxes } = tile;
        const swap = cell & FLIP_DIAGONAL ? 1 : 0;
        roles[0] = tile.isOneWay || (hasBit(solids, id) && oneWay[id]) ? ONE_WAY : 0;
        for (let box = 0; box < boxes.length; box += 4) {
          const centerX = column + 0.5 + boxes[box + swap] * (cell & FLIP_X ? -1 : 1);
          const centerY = row + 0.5 + boxes[box + 1 - swap] * (cell & FLIP_Y ? -1 : 1);
          data[START_X] = data[END_X] = originX + centerX * tileWidth;
          data[START_Y] = data[END_Y] = originY + centerY * tileHeight;
          data[HALF_X] = boxes[box + 2 + swap] * tileWidth;
          data[HALF_Y] = boxes[box + 3 - swap] * tileHeight;
          cast.offer(0, id);
        }
      }
    }
  }

  return (cast) => {
    const { ids, count } = layers;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      // A ray is on no layer, so no mask keeps it out.
      if (!(collider.layer[id] & cast.mask) || !(cast.isRay || collider.mask[id] & cast.layer)) continue;
      if (!(cast.accepts === null ? hasBit(solids, id) : cast.accepts(id))) continue;
      const { asset, original, layer } = liveLayer(id);
      if (layer.kind !== 'tiles') continue;
      let tiles = solidsByLayer.get(original);
      if (tiles === undefined) solidsByLayer.set(original, (tiles = solidTiles(asset.data, original)));
      if (tiles.size > 0) walk(cast, id, asset.data, layer, tiles);
    }
  };
}
