import type { TextureSource } from 'pixi.js';
import type { DrawList } from '../../src/draw/draw-list.ts';
import { Placement } from '../../src/draw/placement.ts';

export const KEEP_TARGET = -2;
export const TRANSPARENT = -1;

/** Whole device pixels. */
export class Box {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  copy({ left, top, right, bottom }: Box): void {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
  }

  cut(left: number, top: number, right: number, bottom: number): void {
    this.left = Math.min(this.right, Math.max(this.left, left));
    this.top = Math.min(this.bottom, Math.max(this.top, top));
    this.right = Math.max(this.left, Math.min(this.right, right));
    this.bottom = Math.max(this.top, Math.min(this.bottom, bottom));
  }
}

/** What some batches in a row share: the list that they come from, its view, and where they are drawn. */
export class Stage {
  list!: DrawList;
  readonly placement = new Placement();
  /** Null for the canvas. */
  target: TextureSource | null = null;
  /** The part of the target that may be drawn on. */
  readonly box = new Box();
  /** 0xRRGGBB, `TRANSPARENT` or `KEEP_TARGET`: what the box is filled with first. */
  clear = KEEP_TARGET;
  /** What the door does next: draws `source` through the filter of this name or, without one, the object of `item`. */
  name = '';
  source: TextureSource | null = null;
  item = 0;
}
