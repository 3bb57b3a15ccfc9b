import type { Bounds, Point } from '../maths/plane.ts';
import type { DrawList } from './draw-list.ts';
import type { View } from './view.ts';

// Each conversion changes its point in place and returns it, so that a caller who keeps one makes no garbage.

/** Where the screen lies on the surface, in CSS pixels, and the CSS pixels to one screen unit. */
export interface Letterbox {
  x: number;
  y: number;
  scale: number;
}

/** Changes a point from world to screen coordinates, in place. */
export function worldToScreen<P extends Point>(view: View, point: P): P {
  const cos = Math.cos(view.rotation) * view.zoom;
  const sin = Math.sin(view.rotation) * view.zoom;
  const x = point.x - view.x;
  const y = point.y - view.y;
  point.x = x * cos + y * sin + view.anchorX * view.width;
  point.y = y * cos - x * sin + view.anchorY * view.height;
  return point;
}

/** Changes a point from screen to world coordinates, in place. */
export function screenToWorld<P extends Point>(view: View, point: P): P {
  const cos = Math.cos(view.rotation) / view.zoom;
  const sin = Math.sin(view.rotation) / view.zoom;
  const x = point.x - view.anchorX * view.width;
  const y = point.y - view.anchorY * view.height;
  point.x = x * cos - y * sin + view.x;
  point.y = y * cos + x * sin + view.y;
  return point;
}

/** The smallest upright rectangle of the world that holds all that is on screen. Pass `out` to make no garbage. */
export function visibleBounds(view: View, out: Bounds = { left: 0, top: 0, right: 0, bottom: 0 }): Bounds {
  const cos = Math.cos(view.rotation) / view.zoom;
  const sin = Math.sin(view.rotation) / view.zoom;
  const toMiddleX = (0.5 - view.anchorX) * view.width;
  const toMiddleY = (0.5 - view.anchorY) * view.height;
  const middleX = toMiddleX * cos - toMiddleY * sin + view.x;
  const middleY = toMiddleY * cos + toMiddleX * sin + view.y;
  const reachX = (Math.abs(cos) * view.width + Math.abs(sin) * view.height) / 2;
  const reachY = (Math.abs(sin) * view.width + Math.abs(cos) * view.height) / 2;
  out.left = middleX - reachX;
  out.right = middleX + reachX;
  out.top = middleY - reachY;
  out.bottom = middleY + reachY;
  return out;
}

/** Fits the screen into the surface. Pixel art is enlarged by a whole number of device pixels. */
export function letterbox(list: DrawList, out: Letterbox = { x: 0, y: 0, scale: 1 }): Letterbox {
  const { surfaceWidth, surfaceHeight, pixelRatio, filled, part, logicalWidth, logicalHeight } = list.view;
  if (filled.width > 0) {
    out.x = part.x * filled.width * filled.scale;
    out.y = part.y * filled.height * filled.scale;
    out.scale = filled.scale;
    return out;
  }
  const width = logicalWidth || surfaceWidth;
  const height = logicalHeight || surfaceHeight;
  const fit = Math.min(surfaceWidth / width, surfaceHeight / height);
  const isWhole = list.pixelArt && logicalWidth > 0 && fit * pixelRatio >= 1;
  out.scale = isWhole ? Math.floor(fit * pixelRatio + 1e-6) / pixelRatio : fit;
  out.x = Math.round(((surfaceWidth - width * out.scale) / 2) * pixelRatio) / pixelRatio;
  out.y = Math.round(((surfaceHeight - height * out.scale) / 2) * pixelRatio) / pixelRatio;
  out.x += part.x * width * out.scale;
  out.y += part.y * height * out.scale;
  return out;
}

/** Carries out `view.fill`. The size is rounded up to whole units, so the last may hang over the surface's edge. */
export function fillSurface(list: DrawList, fitted: Letterbox): void {
  const { view } = list;
  const { filled } = view;
  filled.width = filled.height = 0;
  if (!view.fill || view.logicalWidth === 0) return;
  filled.scale = Math.max(letterbox(list, fitted).scale, view.minScale);
  filled.width = Math.max(1, Math.ceil(view.surfaceWidth / filled.scale - 1e-6));
  filled.height = Math.max(1, Math.ceil(view.surfaceHeight / filled.scale - 1e-6));
}

/** Changes a point from CSS pixels of the back end's element to screen coordinates, in place. */
export function surfaceToScreen<P extends Point>(list: DrawList, point: P): P {
  const { x, y, scale } = letterbox(list);
  point.x = (point.x - x) / scale;
  point.y = (point.y - y) / scale;
  return point;
}

/** Changes a point from screen coordinates to CSS pixels of the back end's element, in place. */
export function screenToSurface<P extends Point>(list: DrawList, point: P): P {
  const { x, y, scale } = letterbox(list);
  point.x = point.x * scale + x;
  point.y = point.y * scale + y;
  return point;
}
