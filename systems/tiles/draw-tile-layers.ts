import { Layer, Opacity } from '../../components/pictures.ts';
import { TileClock, TileLayer } from '../../components/tiles.ts';
import { Position } from '../../components/transforms.ts';
import {
  blockAt,
  blockIndex,
  createTilePicture,
  type StampRun,
  tileAt,
  type TiledImage,
  type TiledImageLayer,
  type TiledLayer,
  type TiledMap,
  type TiledTile,
  type TiledTileLayer,
  type TilePicture,
  visitTiles,
} from '../../formats/maps.ts';
import { defineSystem, DrawFlag, visibleBounds } from '../../src/index.ts';
import { effectsOf } from '../pictures/effects-slot.ts';
import { liveLayers } from './live-layers.ts';
import type { MapAsset } from './map-assets.ts';
import { MomentView } from './moment-view.ts';

/** The most copies of a repeated image along each axis. */
const MAX_REPEATS = 512;

/** Multiplies two 0xRRGGBB colours. */
function tinted(color: number, tint: number): number {
  let product = 0;
  for (let shift = 0; shift < 24; shift += 8)
    product |= ((((color >> shift) & 255) * ((tint >> shift) & 255) + 127) / 255) << shift;
  return product;
}

/** Whether a cell of a layer differs from the file. */
function isEdited(original: TiledTileLayer, layer: TiledTileLayer, column: number, row: number): boolean {
  const then = blockAt(original, column, row);
  const now = blockAt(layer, column, row);
  const at = blockIndex(column, row);
  return then !== now && (then === undefined ? 0 : then[at] | 0) !== (now === undefined ? 0 : now[at] | 0);
}

/** Draws what is in view of each tile layer and image layer. */
export const drawTileLayers = defineSystem('drawTileLayers', (world) => {
  const layers = world.query(TileLayer);
  const { visible, tint } = world.store(TileLayer);
  const { x, y } = world.store(Position);
  const { index, order, ySort } = world.store(Layer);
  const { alpha } = world.store(Opacity);
  const clock = world.resource(TileClock);
  const liveLayer = liveLayers(world);
  const list = world.drawList;
  const effects = effectsOf(world);
  const bounds = new MomentView();
  const view = new MomentView();
  const picture = createTilePicture();
  const frames = new WeakMap<TiledTile | TiledImage, number>();
  /** The layer being drawn. */
  let id = 0;
  let asset: MapAsset;

  let original: TiledLayer;
  let edited: TiledLayer;

  /** -1 for a tile that has no picture. */
  function frameOf(source: TiledTile | TiledImage): number {
    let frame = frames.get(source);
    if (frame === undefined) {
      const named = asset.pictures.get(source);
      const frameName = 'frameName' in source ? source.frameName : undefined;
      frames.set(source, (frame = named ? list.images.frame(named.image, frameName ?? named.frame) : -1));
    }
    return frame;
  }

  function add(frame: number, color?: number): number {
    const item = frame < 0 ? list.rectangle() : list.sprite(frame);
    list.color[item] = color === undefined ? tint[id] : tinted(color, tint[id]);
    list.alpha[item] = alpha[id];
    list.layer[item] = index[id];
    list.order[item] = order[id];
    effects.looks?.write(id, item);
    return item;
  }

  function drawTile({ tile, width, height, flipX, flipY, rotation }: TilePicture): void {
    const frame = frameOf(tile);
    if (frame < 0 && tile.fill === undefined) return;
    const item = add(frame, tile.fill);
    // A quarter turn is drawn as a swap of axes, which keeps its edges exactly on those of its neighbours.
    const isSwapped = rotation === Math.PI / 2;
    list.x[item] = x[id] + picture.x;
    list.y[item] = y[id] + picture.y;
    list.width[item] = isSwapped ? height : width;
    list.height[item] = isSwapped ? width : height;
    list.rotation[item] = isSwapped ? 0 : rotation;
    list.flags[item] =
      (isSwapped ? DrawFlag.flipDiagonal : 0) |
      ((isSwapped ? !flipY : flipX) ? DrawFlag.flipX : 0) |
      ((isSwapped ? flipX : flipY) ? DrawFlag.flipY : 0);
    if (ySort[id]) list.order[item] += list.y[item] + list.height[item] / 2;
    if (frame < 0 && alpha[id] === 1 && list.blend[item] === 0) closeSeams(item);
  }

  /** Whether a cell of the layer in hand is drawn as a plain colour. */
  function isFilled(column: number, row: number): boolean {
    const tile = edited.kind === 'tiles' && !edited.stamps ? tileAt(asset.data, edited, column, row) : undefined;
    return tile?.fill !== undefined && frameOf(tile) < 0;
  }

  /** The edges of shapes are smoothed, so a cell of colour reaches under those that follow it, or lines would show. */
  function closeSeams(item: number): void {
    const { column, row, tile } = picture;
    const goesRight = isFilled(column + 1, row);
    const goesDown = isFilled(column, row + 1);
    let lower = item;
    if (goesRight && goesDown && !isFilled(column + 1, row + 1)) {
      lower = add(-1, tile.fill);
      list.x[lower] = list.x[item];
      list.y[lower] = list.y[item];
      list.width[lower] = list.width[item];
      list.height[lower] = list.height[item];
      list.order[lower] = list.order[item];
    }
    if (goesRight) {
      list.x[item] += picture.width / 4;
      list.width[item] *= 1.5;
    }
    if (goesDown) {
      list.y[lower] += picture.height / 4;
      list.height[lower] *= 1.5;
    }
  }

  function drawEdit({ column, row }: TilePicture): void {
    if (original.kind === 'tiles' && edited.kind === 'tiles' && isEdited(original, edited, column, row))
      drawTile(picture);
  }

  function drawStamps(map: TiledMap, layer: TiledLayer, runs: readonly StampRun[]): void {
    const shiftX = layer.offsetX + ((view.left + view.right) / 2 - map.parallaxOriginX) * (1 - layer.parallaxX);
    const shiftY = layer.offsetY + ((view.top + view.bottom) / 2 - map.parallaxOriginY) * (1 - layer.parallaxY);
    const left = view.left - shiftX;
    const right = view.right - shiftX;
    const top = view.top - shiftY;
    const bottom = view.bottom - shiftY;
    for (let r = 0; r < runs.length; r++) {
      const run = runs[r];
      if (run.right <= left || run.left >= right || run.bottom <= top || run.top >= bottom) continue;
      for (let s = 0; s < run.stamps.length; s++) {
        const stamp = run.stamps[s];
        if (stamp.x + stamp.width <= left || stamp.x >= right || stamp.y + stamp.height <= top || stamp.y >= bottom)
          continue;
        if (layer !== original && original.kind === 'tiles' && layer.kind === 'tiles') {
          if (isEdited(original, layer, stamp.column, stamp.row)) continue;
        }
        const item = add(frameOf(stamp.tile));
        list.x[item] = x[id] + shiftX + stamp.x + stamp.width / 2;
        list.y[item] = y[id] + shiftY + stamp.y + stamp.height / 2;
        list.width[item] = stamp.width;
        list.height[item] = stamp.height;
        list.alpha[item] *= stamp.alpha;
        list.flags[item] = (stamp.flips & 1 ? DrawFlag.flipX : 0) | (stamp.flips & 2 ? DrawFlag.flipY : 0);
        if (ySort[id]) list.order[item] += list.y[item] + stamp.height / 2;
      }
    }
  }

  function drawTiles(map: TiledMap, layer: TiledTileLayer): void {
    if (layer.stamps) drawStamps(map, layer, layer.stamps);
    if (!layer.stamps || layer !== original) visitTiles(map, layer, view, picture, layer.stamps ? drawEdit : drawTile);
  }

  function drawImage(map: TiledMap, layer: TiledImageLayer): void {
    const { image, repeatX, repeatY, fill, stamps } = layer;
    if (fill && view.right > 0 && view.left < fill.width && view.bottom > 0 && view.top < fill.height) {
      const item = add(-1, fill.color);
      list.x[item] = x[id] + fill.width / 2;
      list.y[item] = y[id] + fill.height / 2;
      list.width[item] = fill.width;
      list.height[item] = fill.height;
    }
    if (stamps) drawStamps(map, layer, stamps);
    if (stamps || image === null) return;
    const { width, height } = image;
    const left = layer.offsetX + ((view.left + view.right) / 2 - map.parallaxOriginX) * (1 - layer.parallaxX);
    const top = layer.offsetY + ((view.top + view.bottom) / 2 - map.parallaxOriginY) * (1 - layer.parallaxY);
    const firstColumn = Math.max(Math.floor((view.left - left) / width), repeatX ? -Infinity : 0);
    const firstRow = Math.max(Math.floor((view.top - top) / height), repeatY ? -Infinity : 0);
    const columns = Math.min(Math.ceil((view.right - left) / width), repeatX ? Infinity : 1) - firstColumn;
    const rows = Math.min(Math.ceil((view.bottom - top) / height), repeatY ? Infinity : 1) - firstRow;
    for (let row = 0; row < rows && row < MAX_REPEATS; row++) {
      for (let column = 0; column < columns && column < MAX_REPEATS; column++) {
        const item = add(frameOf(image));
        list.x[item] = x[id] + left + (firstColumn + column + 0.5) * width;
        list.y[item] = y[id] + top + (firstRow + row + 0.5) * height;
      }
    }
  }

  return () => {
    if (!list.showsWorld) return;
    const { ids, count } = layers;
    visibleBounds(list.view, bounds);
    view.time = clock.time;
    for (let i = 0; i < count; i++) {
      id = ids[i];
      if (!visible[id] || alpha[id] === 0) continue;
      const live = liveLayer(id);
      const { layer } = live;
      original = live.original;
      edited = layer;
      asset = live.asset;
      view.left = bounds.left - x[id];
      view.right = bounds.right - x[id];
      view.top = bounds.top - y[id];
      view.bottom = bounds.bottom - y[id];
      if (layer.kind === 'tiles') drawTiles(asset.data, layer);
      else if (layer.kind === 'image') drawImage(asset.data, layer);
    }
  };
});
