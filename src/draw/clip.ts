import type { Bounds } from '../maths/plane.ts';
import type { DrawList } from './draw-list.ts';
import { DrawFlag } from './items.ts';
import type { Placement } from './placement.ts';

/** The upright box of the surface that holds an item's clip box. A box with NaN in it, or inside out, holds nothing. */
export function placeClip(list: DrawList, item: number, placement: Placement, out: Bounds): void {
  const { a, b, c, d, e, f } = list.flags[item] & DrawFlag.screen ? placement.screen : placement.world;
  const { points } = list;
  const at = list.clip[item];
  const x = (points[at] + points[at + 2]) / 2;
  const y = (points[at + 1] + points[at + 3]) / 2;
  const across = points[at + 2] - x;
  const down = points[at + 3] - y;
  const isEmpty = !(across > 0 && down > 0 && across + down < Infinity);
  const reachX = Math.abs(a) * across + Math.abs(c) * down;
  const reachY = Math.abs(b) * across + Math.abs(d) * down;
  out.left = isEmpty ? 0 : a * x + c * y + e - reachX;
  out.right = isEmpty ? 0 : a * x + c * y + e + reachX;
  out.top = isEmpty ? 0 : b * x + d * y + f - reachY;
  out.bottom = isEmpty ? 0 : b * x + d * y + f + reachY;
}

/** For `placeClip` to fill. */
export class ClipBounds implements Bounds {
  left = 0.5;
  top = 0.5;
  right = 0.5;
  bottom = 0.5;
}
