import type { ImageAsset } from './assets.ts';
import type { Point } from '../maths/plane.ts';
import type { DrawList } from './draw-list.ts';
import type { BlendMode } from './items.ts';

/** A part of a frame: some items, seen through a view and drawn to a target. Passes lie within passes. */
export interface Pass {
  /** Holds its items and its view. The pass is cut to that view's screen. */
  readonly list: DrawList;
  /** The camera that it belongs to, or 0. */
  readonly camera: number;
  /** If there is one, the pass is drawn into this image for sprites to show, and not onto the pass around it. */
  readonly image: ImageAsset | null;
  /** Whether it is first drawn on a clear picture of its own, which is then blended as a whole. */
  readonly isApart: boolean;
  /** 0xRRGGBB behind its items, or -1 for none. */
  readonly background: number;
  /** `keep` and `erase` make it a mask of what the pass around it holds so far. */
  readonly blend: BlendMode | 'keep' | 'erase';
  /** The name of the filter that its picture goes through, or ''. */
  readonly filter: string;
}

/** What a back end gives to `Passes.paint`. The calls come back to front. */
export interface PassPainter {
  /** The items of a list, back to front. */
  sort(list: DrawList): Int32Array;
  /** Begins a pass within the one that is open. */
  open(pass: Pass): void;
  /** Paints the items of the open pass's list from `order[start]` up to `order[end]`. */
  items(list: DrawList, order: Int32Array, start: number, end: number): void;
  /** Paints the back end's own object of this name, where the item is. */
  object?(list: DrawList, item: number, name: string): void;
  /** Ends the pass that is open. */
  close(pass: Pass): void;
}

/** The passes of a frame. `effectsPlugin` makes them. */
export interface Passes {
  /** Values for the uniforms of filters, by the filter's name. */
  readonly uniforms: ReadonlyMap<string, Readonly<Record<string, unknown>>>;
  /** The lists of the cameras that show on the screen, back to front. The first may be the screen's own. */
  readonly shown: readonly DrawList[];
  /** Goes through the frame. `list` is the screen's, with the size of the surface in its view. */
  paint(list: DrawList, painter: PassPainter): void;
  /** The list that shows the world at a point of the screen, or is nearest to it. */
  listAt(point: Point): DrawList;
}

/** What a back end can draw beyond the items of the first release. It says so each time that it renders. */
export class Abilities {
  /** Until this is set, the screen's list also holds the world as the first camera sees it. */
  passes = false;
}
