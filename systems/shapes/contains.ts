import { demand } from '../../src/extend.ts';
import type { Point } from '../../src/index.ts';
import type { Figure } from './figure.ts';

/** Whether a point is inside a figure or on its edge. Where a ring crosses itself, the even-odd rule decides. */
export function figureContains(figure: Figure, point: Readonly<Point>): boolean {
  const x = point.x - figure.x;
  const y = point.y - figure.y;
  if (figure.radiusX > 0) {
    const along = x * figure.cos + y * figure.sin;
    const across = (y * figure.cos - x * figure.sin) * (figure.radiusX / figure.radiusY);
    return along * along + across * across <= figure.radiusX * figure.radiusX;
  }
  const { corners, length } = figure;
  let inside = false;
  for (let i = 0, previous = length - 2; i < length; previous = i, i += 2) {
    const ax = corners[previous] - x;
    const ay = corners[previous + 1] - y;
    const bx = corners[i] - x;
    const by = corners[i + 1] - y;
    const cross = ax * by - bx * ay;
    if (cross === 0 && ax * bx + ay * by <= 0) return true;
    if (ay > 0 ? by <= 0 && cross < 0 : by > 0 && cross > 0) inside = !inside;
  }
  return inside;
}

/** Refuses anything but an object with a number as x and as y. */
export function checkPoint(point: Readonly<Point>, operation: string): void {
  const usable = typeof point === 'object' && point !== null && Number.isFinite(point.x) && Number.isFinite(point.y);
  if (!usable) demand(false, operation, point, 'a point with a finite x and y');
}
