import type { Point } from '../../src/index.ts';
import { figureContains } from './contains.ts';
import type { Figure } from './figure.ts';

// Exact, for turned and concave shapes at rest. Physics asks something else: when upright boxes first meet on their way.

/** Each keeps two thirds of the interval. Near a smooth maximum the error is the square of what is left. */
const SEARCH_ROUNDS = 60;

/**
 * Perram and Wertheim's contact function, whose maximum over `share` is at most 1 exactly when two ellipses meet.
 * It is concave, so a ternary search finds that.
 */
function ellipsesMeet(one: Figure, other: Figure): boolean {
  const dx = other.x - one.x;
  const dy = other.y - one.y;
  if (one.radiusX === one.radiusY && other.radiusX === other.radiusY) {
    const reach = one.radiusX + other.radiusX;
    return dx * dx + dy * dy <= reach * reach;
  }
  // In the space where `one` is the unit circle: the offset, and the two half axes of `other`.
  const x = (dx * one.cos + dy * one.sin) / one.radiusX;
  const y = (dy * one.cos - dx * one.sin) / one.radiusY;
  const cos = other.cos * one.cos + other.sin * one.sin;
  const sin = other.sin * one.cos - other.cos * one.sin;
  const ax = (cos * other.radiusX) / one.radiusX;
  const ay = (sin * other.radiusX) / one.radiusY;
  const bx = (-sin * other.radiusY) / one.radiusX;
  const by = (cos * other.radiusY) / one.radiusY;
  const distance = x * x + y * y;
  const crossA = x * ay - y * ax;
  const crossB = x * by - y * bx;
  const spread = crossA * crossA + crossB * crossB;
  const trace = ax * ax + ay * ay + bx * bx + by * by;
  const determinant = (ax * by - ay * bx) * (ax * by - ay * bx);

  let low = 0;
  let high = 1;
  for (let round = 0; round < SEARCH_ROUNDS; round++) {
    const third = (high - low) / 3;
    let rise = 0;
    for (let probe = 1; probe <= 2; probe++) {
      const share = low + third * probe;
      const rest = 1 - share;
      const above = share * rest * (rest * distance + share * spread);
      const contact = above / (rest * rest + share * rest * trace + share * share * determinant);
      if (contact > 1 + 1e-12) return false;
      rise = contact - rise;
    }
    if (rise > 0) low += third;
    else high -= third;
  }
  return true;
}

/** Works in the space where the ellipse is a circle of its `radiusX`. */
function ellipseMeetsRing(ellipse: Figure, ring: Figure): boolean {
  const { cos, sin, radiusX } = ellipse;
  const { corners, length } = ring;
  const stretch = radiusX / ellipse.radiusY;
  let fromX = 0;
  let fromY = 0;
  for (let i = 0; i <= length; i += 2) {
    const x = ring.x - ellipse.x + corners[i % length];
    const y = ring.y - ellipse.y + corners[(i % length) + 1];
    const toX = x * cos + y * sin;
    const toY = (y * cos - x * sin) * stretch;
    if (i > 0) {
      const dx = toX - fromX;
      const dy = toY - fromY;
      const square = dx * dx + dy * dy;
      const share = square > 0 ? Math.max(0, Math.min(1, -(fromX * dx + fromY * dy) / square)) : 0;
      const nearX = fromX + dx * share;
      const nearY = fromY + dy * share;
      if (nearX * nearX + nearY * nearY <= radiusX * radiusX) return true;
    }
    fromX = toX;
    fromY = toY;
  }
  return figureContains(ring, ellipse);
}

/** Whether the edge of `one` between two of its corners meets any edge of `other`. */
function edgeMeetsRing(one: Figure, from: number, to: number, other: Figure): boolean {
  const ax = one.x + one.corners[from];
  const ay = one.y + one.corners[from + 1];
  const bx = one.x + one.corners[to];
  const by = one.y + one.corners[to + 1];
  const left = Math.min(ax, bx);
  const right = Math.max(ax, bx);
  const top = Math.min(ay, by);
  const bottom = Math.max(ay, by);
  if (left > other.right || right < other.left || top > other.bottom || bottom < other.top) return false;
  const { corners, length } = other;
  for (let i = 0, previous = length - 2; i < length; previous = i, i += 2) {
    const cx = other.x + corners[previous];
    const cy = other.y + corners[previous + 1];
    const dx = other.x + corners[i];
    const dy = other.y + corners[i + 1];
    // The boxes also settle edges that lie on one line.
    if ((cx < left && dx < left) || (cx > right && dx > right)) continue;
    if ((cy < top && dy < top) || (cy > bottom && dy > bottom)) continue;
    const sideOfC = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    const sideOfD = (bx - ax) * (dy - ay) - (by - ay) * (dx - ax);
    const sideOfA = (dx - cx) * (ay - cy) - (dy - cy) * (ax - cx);
    const sideOfB = (dx - cx) * (by - cy) - (dy - cy) * (bx - cx);
    if (sideOfC * sideOfD <= 0 && sideOfA * sideOfB <= 0) return true;
  }
  return false;
}

function holdsFirstCorner(outer: Figure, inner: Figure, scratch: Point): boolean {
  scratch.x = inner.x + inner.corners[0];
  scratch.y = inner.y + inner.corners[1];
  return figureContains(outer, scratch);
}

function ringsMeet(one: Figure, other: Figure, scratch: Point): boolean {
  for (let i = 0, previous = one.length - 2; i < one.length; previous = i, i += 2) {
    if (edgeMeetsRing(one, previous, i, other)) return true;
  }
  return holdsFirstCorner(one, other, scratch) || holdsFirstCorner(other, one, scratch);
}

/** Whether two figures have a point in common. */
export function figuresOverlap(one: Figure, other: Figure, scratch: Point): boolean {
  const near = one.left <= other.right && other.left <= one.right && one.top <= other.bottom && other.top <= one.bottom;
  if (!near) return false;
  if (one.radiusX > 0) return other.radiusX > 0 ? ellipsesMeet(one, other) : ellipseMeetsRing(one, other);
  return other.radiusX > 0 ? ellipseMeetsRing(other, one) : ringsMeet(one, other, scratch);
}
