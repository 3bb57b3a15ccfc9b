import { PNG } from 'pngjs';
import { createTilePicture } from '../../formats/layout/picture.ts';
import { visitTiles } from '../../formats/layout/visit-tiles.ts';
import { readShared } from '../support/shared-data.ts';

/** Draws a map's tile layers into premultiplied RGBA from 0 to 255, with nearest-pixel sampling. */
export async function rasterise(map, [left, top], width, height) {
  const sheets = new Map();
  const pixels = new Float32Array(width * height * 4);
  const view = { left, top, right: left + width, bottom: top + height };
  for (const layer of map.layers) {
    if (layer.kind !== 'tiles' || !layer.visible) continue;
    const pictures = [];
    visitTiles(map, layer, view, createTilePicture(), (picture) => pictures.push({ ...picture }));
    for (const picture of pictures) {
      const { path } = picture.tile.image;
      if (!sheets.has(path)) sheets.set(path, PNG.sync.read(await readShared(path)));
      draw(pixels, view, picture, sheets.get(path), layer);
    }
  }
  return pixels;
}

function draw(pixels, view, picture, sheet, { tint, opacity }) {
  const { tile, x, y, width, height, flipX, flipY, rotation } = picture;
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const reach = Math.hypot(width, height) / 2;
  for (let py = Math.max(view.top, Math.floor(y - reach)); py < Math.min(view.bottom, y + reach); py++) {
    for (let px = Math.max(view.left, Math.floor(x - reach)); px < Math.min(view.right, x + reach); px++) {
      // A sample that falls exactly between two pixels takes the earlier one, as in Tiled.
      const dx = px + 0.49999 - x;
      const dy = py + 0.49999 - y;
      const u = ((dx * cos + dy * sin) * (flipX ? -1 : 1)) / width + 0.5;
      const v = ((dy * cos - dx * sin) * (flipY ? -1 : 1)) / height + 0.5;
      if (u < 0 || u >= 1 || v < 0 || v >= 1) continue;
      const from = 4 * ((tile.y + Math.floor(v * tile.height)) * sheet.width + tile.x + Math.floor(u * tile.width));
      if (sheet.data.readUIntBE(from, 3) === tile.image.transparentColor) continue;
      const alpha = (sheet.data[from + 3] / 255) * opacity * tint.alpha;
      const to = 4 * ((py - view.top) * (view.right - view.left) + px - view.left);
      for (let channel = 0; channel < 4; channel++) {
        const value =
          channel === 3 ? 255 : (sheet.data[from + channel] * ((tint.color >> (16 - 8 * channel)) & 255)) / 255;
        pixels[to + channel] = value * alpha + pixels[to + channel] * (1 - alpha);
      }
    }
  }
}

/** How many pixels differ from a PNG by more than 4 in some premultiplied channel. */
export function countDifferences(pixels, { data }) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    let worst = Math.abs(pixels[at + 3] - data[at + 3]);
    for (let i = at; i < at + 3; i++) worst = Math.max(worst, Math.abs(pixels[i] - (data[i] * data[at + 3]) / 255));
    if (worst > 4) count++;
  }
  return count;
}
