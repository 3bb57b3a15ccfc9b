import type { Backend } from '../../src/draw/backend.ts';
import type { DrawList } from '../../src/draw/draw-list.ts';
import { Surface } from '../../src/draw/surface.ts';
import { loadEach } from '../loading/load-each.ts';
import type { DrawnItem } from './read-items.ts';
import { readPasses, type DrawnPass } from './read-passes.ts';

/** A back end that shows nothing, and keeps what it was given. */
export interface HeadlessBackend extends Backend {
  /** How many times `render` was called. */
  readonly frames: number;
  /** A copy of the last frame's items, back to front. */
  readonly items: readonly DrawnItem[];
  /** The last frame's passes, if it had any: one for each viewport, texture, mask, darkness and filter. */
  readonly passes?: readonly DrawnPass[];
}

/** For tests and servers. It reads no files, and its surface is 800 × 600 until it is resized. */
export function createHeadlessBackend(): HeadlessBackend {
  const surface = new Surface();
  const skip = (): Promise<void> => Promise.resolve();
  const backend = {
    frames: 0,
    items: [] as DrawnItem[],
    passes: [] as DrawnPass[],
    load: (assets, onProgress) => loadEach(assets, { image: skip, font: skip }, onProgress),
    render(list: DrawList): void {
      surface.applyTo(list.view);
      list.backendDraws.passes = true;
      Object.assign(backend, readPasses(list));
      backend.frames++;
    },
    resize: (width, height, pixelRatio) => surface.resize(width, height, pixelRatio),
    destroy(): void {
      backend.items = [];
      backend.passes = [];
    },
  } satisfies HeadlessBackend;
  return backend;
}
