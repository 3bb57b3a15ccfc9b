import { Layer, Opacity } from '../../components/pictures.ts';
import { TileClock, TileLayer } from '../../components/tiles.ts';
import { Position } from '../../components/transforms.ts';
import { createTilePicture } from '../../formats/layout/picture.ts';
import type { TilePicture } from '../../formats/layout/types.ts';
import { visitTiles } from '../../formats/layout/visit-tiles.ts';
import type { TiledImage, TiledImageLayer, TiledMap, TiledTile } from '../../formats/tiled/types.ts';
import { defineSystem, DrawFlag, visibleBounds } from '../../src/index.ts';
import { effectsOf } from '../pictures/effects-slot.ts';
import { liveLayers } from './live-layers.ts';
import type { MapAsset } from './map-assets.ts';
import { MomentView } from './moment-view.ts';

/** The most copies of a repeated image along each axis. */
const MAX_REPEATS = 512;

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
  const frames = new Map<TiledTile | TiledImage, number>();
  /** The layer being drawn. */
  let id = 0;
  let pictures: MapAsset['pictures'];

  function add(source: TiledTile | TiledImage): number {
    let frame = frames.get(source);
    if (frame === undefined) {
      const named = pictures.get(source)!;
      frames.set(source, (frame = list.images.frame(named.image, named.frame)));
    }
    const item = list.sprite(frame);
    list.color[item] = tint[id];
    list.alpha[item] = alpha[id];
    list.layer[item] = index[id];
    list.order[item] = order[id];
    effects.looks?.write(id, item);
    return item;
  }

  function drawTile({ tile, width, height, flipX, flipY, rotation }: TilePicture): void {
    const item = add(tile);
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
  }

  function drawImage(map: TiledMap, layer: TiledImageLayer): void {
    const { image, repeatX, repeatY } = layer;
    if (image === null) return;
    const { width, height } = image;
    const left = layer.offsetX + ((view.left + view.right) / 2 - map.parallaxOriginX) * (1 - layer.parallaxX);
    const top = layer.offsetY + ((view.top + view.bottom) / 2 - map.parallaxOriginY) * (1 - layer.parallaxY);
    const firstColumn = Math.max(Math.floor((view.left - left) / width), repeatX ? -Infinity : 0);
    const firstRow = Math.max(Math.floor((view.top - top) / height), repeatY ? -Infinity : 0);
    const columns = Math.min(Math.ceil((view.right - left) / width), repeatX ? Infinity : 1) - firstColumn;
    const rows = Math.min(Math.ceil((view.bottom - top) / height), repeatY ? Infinity : 1) - firstRow;
    for (let row = 0; row < rows && row < MAX_REPEATS; row++) {
      for (let column = 0; column < columns && column < MAX_REPEATS; column++) {
        const item = add(image);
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
      const { asset, layer } = liveLayer(id);
      pictures = asset.pictures;
      view.left = bounds.left - x[id];
      view.right = bounds.right - x[id];
      view.top = bounds.top - y[id];
      view.bottom = bounds.bottom - y[id];
      if (layer.kind === 'tiles') visitTiles(asset.data, layer, view, picture, drawTile);
      else if (layer.kind === 'image') drawImage(asset.data, layer);
    }
  };
});
