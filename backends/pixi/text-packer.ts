import type { DrawList } from '../../src/draw/draw-list.ts';
import { DrawFlag } from '../../src/draw/items.ts';
import { Matrix } from '../../src/draw/placement.ts';
import type { Batches } from './batches.ts';
import { alphaByte, fillAlphaByte, storeColor } from './packed-color.ts';
import { IN_DEVICE_PIXELS, QUAD_WORDS, SLOT_SHIFT } from './quad-format.ts';
import { TextLook, TILE_SIZE, type TextBlock } from './text-block.ts';
import { TextCache } from './text-cache.ts';
import { PAGE_SIZE } from './text-pages.ts';

const WHITE = 0xffffff;
/** Font sizes in device pixels. Smaller text is not drawn, and larger text is stretched. */
const MIN_SIZE = 0.25;
const MAX_SIZE = 1 << 16;
/** Bounds the work for text that is squashed almost flat. */
const MAX_TILES = 1024;

/** Turns text into quads, rasterised at the size at which it is seen. */
export class TextPacker {
  readonly cache = new TextCache();
  private readonly look = new TextLook();
  /** From a block's pixels to device pixels. */
  private readonly toDevice = new Matrix();
  private color = 0;
  private alpha = 0;
  private readonly batches: Batches;

  constructor(batches: Batches) {
    this.batches = batches;
  }

  pack(list: DrawList, item: number, { a, b, c, d, e, f }: Matrix): void {
    const { look, toDevice } = this;
    const text = list.strings[list.source[item]];
    const size = list.size[item];
    const sizeInPixels = size * Math.sqrt(Math.max(a * a + b * b, c * c + d * d));
    const rest = e + f + list.anchorX[item] + list.anchorY[item] + list.lineHeight[item];
    if (text === '' || !(sizeInPixels >= MIN_SIZE) || !Number.isFinite(sizeInPixels + rest)) return;

    const known = this.cache.find(text);
    look.strokeWidth = Math.max(0, list.strokeWidth[item] / size || 0);
    const isPlain = look.strokeWidth === 0 && !known.hasEmoji;
    look.font = list.strings[list.source[item] + 1];
    look.flags = list.flags[item] & (DrawFlag.bold | DrawFlag.italic);
    look.size = Math.min(MAX_SIZE, Math.round(sizeInPixels * 256) / 256);
    look.anchorX = list.anchorX[item];
    look.lineHeight = list.lineHeight[item];
    look.color = isPlain ? WHITE : list.color[item];
    look.fillAlpha = isPlain ? 1 : list.fillAlpha[item] || 0;
    look.strokeColor = isPlain ? 0 : list.strokeColor[item];
    this.color = isPlain ? list.color[item] : WHITE;
    this.alpha = isPlain ? fillAlphaByte(list, item) : alphaByte(list, item);
    const block = this.cache.block(text, known, look);

    const unit = size / look.size;
    const top = -list.anchorY[item] * block.lines.length * look.lineHeight * size;
    toDevice.a = a * unit;
    toDevice.b = b * unit;
    toDevice.c = c * unit;
    toDevice.d = d * unit;
    toDevice.e = e + c * top;
    toDevice.f = f + d * top;
    if (b === 0 && c === 0) {
      // Upright text is sharpest with its pixels on the device's.
      toDevice.e = Math.round(toDevice.e);
      toDevice.f = Math.round(toDevice.f);
    }
    this.packVisibleTiles(list, block);
  }

  private packVisibleTiles({ view }: DrawList, block: TextBlock): void {
    const { a, b, c, d, e, f } = this.toDevice;
    const determinant = a * d - b * c;
    const halfWidth = (view.surfaceWidth * view.pixelRatio) / 2;
    const halfHeight = (view.surfaceHeight * view.pixelRatio) / 2;
    const middleX = (d * (halfWidth - e) - c * (halfHeight - f)) / determinant - block.left;
    const middleY = (a * (halfHeight - f) - b * (halfWidth - e)) / determinant - block.top;
    const reachX = (Math.abs(d) * halfWidth + Math.abs(c) * halfHeight) / Math.abs(determinant);
    const reachY = (Math.abs(b) * halfWidth + Math.abs(a) * halfHeight) / Math.abs(determinant);
    const left = Math.max(0, middleX - reachX);
    const right = Math.min(block.width, middleX + reachX);
    const top = Math.max(0, middleY - reachY);
    const bottom = Math.min(block.height, middleY + reachY);
    if (!(left < right && top < bottom)) return;
    let tiles = 0;
    for (let row = (top / TILE_SIZE) | 0; row * TILE_SIZE < bottom; row++) {
      for (let column = (left / TILE_SIZE) | 0; column * TILE_SIZE < right; column++) {
        if (++tiles > MAX_TILES) return;
        this.packTile(block, column, row);
      }
    }
  }

  private packTile(block: TextBlock, column: number, row: number): void {
    const { a, b, c, d, e, f } = this.toDevice;
    const { quads, details } = this.batches;
    const patch = block.tile(column, row, this.cache.pages);
    const slot = this.batches.slotOf(patch.page);
    const left = block.left + column * TILE_SIZE;
    const top = block.top + row * TILE_SIZE;

    const at = details.take(8);
    details.floats[at] = details.floats[at + 1] = 0;
    details.floats[at + 2] = patch.width - 2;
    details.floats[at + 3] = patch.height - 2;
    details.floats[at + 4] = (patch.x + 1) / PAGE_SIZE;
    details.floats[at + 5] = (patch.y + 1) / PAGE_SIZE;
    details.floats[at + 6] = (patch.x + patch.width - 1) / PAGE_SIZE;
    details.floats[at + 7] = (patch.y + patch.height - 1) / PAGE_SIZE;

    const quad = quads.take(QUAD_WORDS);
    const scaleX = Math.sqrt(a * a + b * b);
    quads.floats[quad] = a * left + c * top + e;
    quads.floats[quad + 1] = b * left + d * top + f;
    quads.floats[quad + 2] = scaleX;
    quads.floats[quad + 3] = (a * d - b * c) / scaleX;
    quads.floats[quad + 4] = Math.atan2(b, a);
    quads.integers[quad + 5] = at >> 2;
    storeColor(quads.integers, quad + 6, this.color, this.alpha);
    quads.integers[quad + 7] = IN_DEVICE_PIXELS | (slot << SLOT_SHIFT);
  }
}
