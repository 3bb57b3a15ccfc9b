import type { TextureSource } from 'pixi.js';
import type { DrawList } from '../../src/draw/draw-list.ts';
import type { SpriteRun } from '../../src/draw/sprite-run.ts';
import type { BrowserFiles } from '../loading/browser-files.ts';
import type { Batches } from './batches.ts';
import { ITEM_BITS, QUAD_WORDS, ROTATED_FRAME, SLOT_SHIFT } from './quad-format.ts';
import type { RunTexture } from './run-texture.ts';
import type { Targets } from './targets.ts';

// What is kept for each frame id: the batch that last used it, and there its details and bits.
const STAMP = 0;
const DETAILS = 1;
const BITS = 2;
const ENTRY_WORDS = 4;
const NOT_LOADED = -1;

/** Turns sprites into quads. */
export class SpritePacker {
  private entries = new Int32Array();
  private readonly batches: Batches;
  private readonly files: BrowserFiles<TextureSource>;
  private readonly targets: Targets;

  constructor(batches: Batches, files: BrowserFiles<TextureSource>, targets: Targets) {
    this.targets = targets;
    this.batches = batches;
    this.files = files;
  }

  /** Packs the sprites from `order[start]` up to `order[end]`, and gives the place of the first item that is no sprite. */
  pack(list: DrawList, order: Int32Array, start: number, end: number): number {
    this.makeRoom(list);
    this.batches.quads.reserve((end - start) * QUAD_WORDS);
    let next = start;
    while (next < end && list.kind[order[next]] === 0) {
      const frame = list.source[order[next]];
      if (this.entries[frame * ENTRY_WORDS + STAMP] !== this.batches.stamp) this.describe(list, frame);
      next = this.entries[frame * ENTRY_WORDS + DETAILS] === NOT_LOADED ? next + 1 : this.copy(list, order, next, end);
    }
    return next;
  }

  /** Gives a run a batch of its own, with the details of its frames in a row. */
  packRun(list: DrawList, run: SpriteRun, texture: RunTexture): void {
    const { batches } = this;
    const { details } = batches;
    this.makeRoom(list);
    batches.finish();
    batches.current.run = texture;
    batches.current.hasFlashes = run.flashes !== undefined;
    texture.firstDetail = details.length >> 2;
    texture.upload(run);
    for (let place = 0; place < run.frameCount; place++) {
      const entry = run.frames[place] * ENTRY_WORDS;
      this.describe(list, run.frames[place]);
      if (this.entries[entry + DETAILS] === NOT_LOADED) {
        const at = details.take(8);
        details.integers.fill(0, at, at + 8);
      }
      const bits = this.entries[entry + BITS];
      const signs = (bits >> SLOT_SHIFT) | (bits & ROTATED_FRAME ? 8 : 0);
      for (let i = 0, at = details.length - 4; i < 4; i++, at++) {
        details.integers[at] = (details.integers[at] & 0x7fff_ffff) | ((signs >> i) << 31);
      }
      if (!run.flashes) continue;
      const at = details.take(4);
      details.integers[at] = run.flashes[place];
    }
    batches.finish();
  }

  private makeRoom(list: DrawList): void {
    const needed = list.images.frames.length * ENTRY_WORDS;
    if (needed > this.entries.length) this.entries = new Int32Array(needed * 2);
  }

  /** The hot loop: it calls nothing, and stops at the first item that needs more than copying. */
  private copy(list: DrawList, order: Int32Array, start: number, end: number): number {
    const { kind, source, x, y, width, height, scaleX, scaleY } = list;
    const { rotation, anchorX, anchorY, color, alpha, flags } = list;
    const { entries } = this;
    const { quads, stamp } = this.batches;
    const { floats, integers } = quads;
    let at = quads.length;
    let next = start;
    let frame = -1;
    let details = 0;
    let bits = 0;
    for (; next < end; next++) {
      const item = order[next];
      if (kind[item] !== 0) break;
      if (source[item] !== frame) {
        frame = source[item];
        details = entries[frame * ENTRY_WORDS + DETAILS];
        bits = entries[frame * ENTRY_WORDS + BITS];
        if (entries[frame * ENTRY_WORDS + STAMP] !== stamp || details === NOT_LOADED) break;
      }
      const fullWidth = width[item] * scaleX[item];
      const fullHeight = height[item] * scaleY[item];
      const turn = rotation[item];
      let centerX = x[item];
      let centerY = y[item];
      if (anchorX[item] !== 0.5 || anchorY[item] !== 0.5) {
        const offsetX = (0.5 - anchorX[item]) * fullWidth;
        const offsetY = (0.5 - anchorY[item]) * fullHeight;
        const cos = turn === 0 ? 1 : Math.cos(turn);
        const sin = turn === 0 ? 0 : Math.sin(turn);
        centerX += offsetX * cos - offsetY * sin;
        centerY += offsetX * sin + offsetY * cos;
      }
      const opacity = alpha[item];
      const opacityByte = opacity >= 1 ? 255 : opacity > 0 ? (opacity * 255 + 0.5) | 0 : 0;
      floats[at] = centerX;
      floats[at + 1] = centerY;
      floats[at + 2] = fullWidth;
      floats[at + 3] = fullHeight;
      floats[at + 4] = turn;
      integers[at + 5] = details;
      integers[at + 6] = (color[item] & 0xffffff) | (opacityByte << 24);
      integers[at + 7] = bits | (flags[item] & ITEM_BITS);
      at += QUAD_WORDS;
    }
    quads.length = at;
    return next;
  }

  /** Writes the details of a frame, once for each batch that shows it. */
  private describe(list: DrawList, id: number): void {
    const { batches, entries } = this;
    const { imageName, image, part, width, height } = list.images.frames[id];
    const texture = image.isDrawn ? this.targets.find(image) : this.files.request(imageName, image);
    const entry = id * ENTRY_WORDS;
    entries[entry + DETAILS] = NOT_LOADED;
    if (texture) {
      const scaleMode = list.pixelArt ? 'nearest' : 'linear';
      if (texture.style.magFilter !== scaleMode) {
        texture.style.scaleMode = scaleMode;
        texture.style.update();
      }
      entries[entry + BITS] = (batches.slotOf(texture) << SLOT_SHIFT) | (part.rotated ? ROTATED_FRAME : 0);
      const at = batches.details.take(8);
      const { floats } = batches.details;
      const left = part.trim?.x ?? 0;
      const top = part.trim?.y ?? 0;
      floats[at] = left / width - 0.5;
      floats[at + 1] = top / height - 0.5;
      floats[at + 2] = (left + part.width) / width - 0.5;
      floats[at + 3] = (top + part.height) / height - 0.5;
      floats[at + 4] = part.x / image.width;
      floats[at + 5] = part.y / image.height;
      floats[at + 6] = (part.x + (part.rotated ? part.height : part.width)) / image.width;
      floats[at + 7] = (part.y + (part.rotated ? part.width : part.height)) / image.height;
      entries[entry + DETAILS] = at >> 2;
    }
    entries[entry + STAMP] = batches.stamp;
  }
}
