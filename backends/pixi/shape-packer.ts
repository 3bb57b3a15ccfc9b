import type { DrawList } from '../../src/draw/draw-list.ts';
import { DrawFlag, ELLIPSE, GLOW_FLAG } from '../../src/draw/items.ts';
import type { Batches } from './batches.ts';
import { alphaByte, fillAlphaByte, storeColor } from './packed-color.ts';
import type { Path } from './path.ts';
import { ELLIPSE_FORM, FORM_SHIFT, GLOW_FORM, QUAD_WORDS, RECTANGLE_FORM, SEGMENT_FORM } from './quad-format.ts';

/** Starts a quad at the item's position, with the details that are taken next. */
function startQuad(batches: Batches, list: DrawList, item: number, form: number): number {
  const at = batches.quads.take(QUAD_WORDS);
  const { floats, integers } = batches.quads;
  floats[at] = list.x[item];
  floats[at + 1] = list.y[item];
  floats[at + 2] = list.scaleX[item];
  floats[at + 3] = list.scaleY[item];
  floats[at + 4] = list.rotation[item];
  integers[at + 5] = batches.details.length >> 2;
  integers[at + 7] = (form << FORM_SHIFT) | (list.flags[item] & DrawFlag.screen);
  batches.current.hasShapes = true;
  return at;
}

/** Packs a rectangle or an ellipse. */
export function packBox(batches: Batches, list: DrawList, item: number): void {
  const halfWidth = Math.abs(list.width[item]) / 2;
  const halfHeight = Math.abs(list.height[item]) / 2;
  if (!(halfWidth > 0 && halfHeight > 0)) return;
  const isOval = list.kind[item] === ELLIPSE && halfWidth !== halfHeight;
  const isGlow = (list.flags[item] & GLOW_FLAG) !== 0;
  const quad = startQuad(batches, list, item, isGlow ? GLOW_FORM : isOval ? ELLIPSE_FORM : RECTANGLE_FORM);
  const { quads, details } = batches;
  storeColor(quads.integers, quad + 6, list.color[item], isGlow ? alphaByte(list, item) : fillAlphaByte(list, item));
  const offsetX = (0.5 - list.anchorX[item]) * list.width[item] * list.scaleX[item];
  const offsetY = (0.5 - list.anchorY[item]) * list.height[item] * list.scaleY[item];
  if (offsetX !== 0 || offsetY !== 0) {
    const cos = Math.cos(list.rotation[item]);
    const sin = Math.sin(list.rotation[item]);
    quads.floats[quad] += offsetX * cos - offsetY * sin;
    quads.floats[quad + 1] += offsetX * sin + offsetY * cos;
  }

  const at = details.take(8);
  const radius = list.kind[item] === ELLIPSE ? halfWidth : Math.max(0, list.radius[item] || 0);
  details.floats[at] = halfWidth;
  details.floats[at + 1] = halfHeight;
  details.floats[at + 2] = Math.min(radius, halfWidth, halfHeight);
  details.floats[at + 3] = Math.max(0, list.strokeWidth[item] || 0);
  storeColor(details.integers, at + 4, list.strokeColor[item], alphaByte(list, item));
}

/** Packs a line along a path as segments with round ends. */
export function packStroke(batches: Batches, list: DrawList, item: number, path: Path, color: number): void {
  const { count, points, isClosed } = path;
  if (!(list.strokeWidth[item] > 0) || count === 0) return;
  const alpha = alphaByte(list, item);
  const segments = isClosed ? count : Math.max(1, count - 1);
  const { quads, details } = batches;
  for (let i = 0; i < segments; i++) {
    const next = (i + 1) % count;
    const quad = startQuad(batches, list, item, SEGMENT_FORM);
    storeColor(quads.integers, quad + 6, color, alpha);
    const at = details.take(12);
    const { floats } = details;
    floats[at] = points[i * 2];
    floats[at + 1] = points[i * 2 + 1];
    floats[at + 2] = points[next * 2];
    floats[at + 3] = points[next * 2 + 1];
    floats[at + 4] = floats[at + 5] = floats[at + 6] = floats[at + 7] = 0;
    floats[at + 8] = list.strokeWidth[item];
    // Where translucent segments overlapped, their joint would show darker: each is cut off at the bisector.
    if (alpha < 255 && (isClosed || i > 0)) path.storeTangent(i, floats, at + 4);
    if (alpha < 255 && (isClosed || i < segments - 1)) path.storeTangent(next, floats, at + 6);
  }
}
