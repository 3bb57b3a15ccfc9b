import type { Assets, LoadProgress } from './assets.ts';
import type { DrawList } from './draw-list.ts';

/** Shows draw lists. It knows no world and keeps nothing for an entity. */
export interface Backend {
  /** Fetches and decodes files ahead of time. Otherwise that starts when they are first drawn, and they appear late. */
  load(assets: Assets, onProgress?: LoadProgress): Promise<void>;
  /** Replaces the picture. Also tells `list.view` the size of the surface. */
  render(list: DrawList): void;
  /** Sets the size of the surface in CSS pixels, and the number of device pixels to each. */
  resize(width: number, height: number, pixelRatio?: number): void;
  /** Releases everything, and takes the element, if there is one, off the page. */
  destroy(): void;
  /** What a back end for the page draws into. The caller puts it on the page. */
  readonly element?: HTMLElement | SVGElement;
}
