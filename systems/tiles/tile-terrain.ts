import { Collider, Solid } from '../../components/physics.ts';
import { TileLayer } from '../../components/tiles.ts';
import { Position } from '../../components/transforms.ts';
import { blockAt, blockIndex, GID_MASK, type TiledMap, type TiledTileLayer } from '../../formats/maps.ts';
import { hasBit, membersOf } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import type { Cast } from '../physics/cast.ts';
import { offerRing } from '../physics/ring-sweep.ts';
import { END_X, END_Y, HALF_X, HALF_Y, ONE_WAY, START_X, START_Y, STRIDE } from '../physics/shapes.ts';
import { SLOP, SLOP_GROWTH } from '../physics/sweep.ts';
import { terrainOf, type TerrainSlot } from '../physics/terrain-slot.ts';
import { type LayerSolids, layerSolids } from './layer-solids.ts';
import { type LiveLayer, liveLayers } from './live-layers.ts';

/** The solid tiles of every layer that has a `Collider`. */
export function tileTerrain(world: World): Pick<TerrainSlot, 'terrain' | 'lengthOf'> {
  const slot = terrainOf(world);
  const layers = world.query(TileLayer, Collider);
  const solids = membersOf(world, Solid).active;
  const collider = world.store(Collider);
  const { oneWay } = world.store(Solid);
  const position = world.store(Position);
  const liveLayer = liveLayers(world);
  const solidsOf = layerSolids(world);
  const solidsByLayer = new WeakMap<LiveLayer, LayerSolids>();

  /** Goes row by row, over just the columns that the cast crosses in each, and stops soon after a hit. */
  function walk(cast: Cast, id: number, map: TiledMap, layer: TiledTileLayer, { tiles, overhang }: LayerSolids): void {
    const { bounds } = layer;
    if (bounds === null) return;
    const { tileWidth, tileHeight } = map;
    const { data, roles } = cast.shapes;
    // The way is seen from the layer, which may be moving.
    const shiftX = data[id * STRIDE + END_X] - data[id * STRIDE + START_X];
    const shiftY = data[id * STRIDE + END_Y] - data[id * STRIDE + START_Y];
    const moveX = cast.moveX - shiftX * (cast.to - cast.from);
    const moveY = cast.moveY - shiftY * (cast.to - cast.from);
    const originX = position.x[id] + layer.offsetX;
    const originY = position.y[id] + layer.offsetY;
    const x = cast.x - originX + shiftX * (1 - cast.from);
    const y = cast.y - originY + shiftY * (1 - cast.from);
    const margin = cast.radius + overhang + 4 * (SLOP + SLOP_GROWTH * (Math.abs(cast.x) + Math.abs(cast.y)));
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
        const { boxes, rings } = tile.formIn(cell);
        roles[0] = tile.isOneWay || (hasBit(solids, id) && oneWay[id]) ? ONE_WAY : 0;
        for (let shape = 0; shape < boxes.length / 4 + rings.length; shape++) {
          const box = shape * 4;
          const isBox = box < boxes.length;
          data[END_X] = originX + (column + 0.5 + (isBox ? boxes[box] : 0)) * tileWidth;
          data[END_Y] = originY + (row + 0.5 + (isBox ? boxes[box + 1] : 0)) * tileHeight;
          data[START_X] = data[END_X] - shiftX;
          data[START_Y] = data[END_Y] - shiftY;
          if (isBox) {
            data[HALF_X] = boxes[box + 2] * tileWidth;
            data[HALF_Y] = boxes[box + 3] * tileHeight;
            cast.offer(0, id);
          } else offerRing(cast, rings[shape - (boxes.length >> 2)], 0, id);
        }
      }
    }
  }

  function terrain(cast: Cast): void {
    const { ids, count } = layers;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      // A ray is on no layer, so no mask keeps it out.
      if (!(collider.layer[id] & cast.mask) || !(cast.isRay || collider.mask[id] & cast.layer)) continue;
      if (!(cast.accepts === null ? hasBit(solids, id) : cast.accepts(id))) continue;
      const live = liveLayer(id);
      const { asset, layer } = live;
      if (layer.kind !== 'tiles' || asset.data.orientation !== 'orthogonal') continue;
      let known = solidsByLayer.get(live);
      if (known?.hasSlopes !== slot.hasSlopes) solidsByLayer.set(live, (known = solidsOf(live, slot.hasSlopes)));
      if (known.tiles.size > 0) walk(cast, id, asset.data, layer, known);
    }
  }

  function lengthOf(id: number): number {
    const { asset, layer } = liveLayer(id);
    if (layer.kind !== 'tiles' || layer.bounds === null) return 0;
    const { left, top, right, bottom } = layer.bounds;
    return Math.ceil(Math.max((right - left + 1) * asset.data.tileWidth, (bottom - top + 1) * asset.data.tileHeight));
  }

  return { terrain, lengthOf };
}
