import { atan2 } from './atan2.ts';
import type { Point } from './plane.ts';
import { cos, sin } from './waves.ts';

// Each takes anything with an x and a y, such as the fields of a Position or a Velocity, and works in place.

/** How far apart two points are. */
export function distance(from: Readonly<Point>, to: Readonly<Point>): number {
  const x = to.x - from.x;
  const y = to.y - from.y;
  return Math.sqrt(x * x + y * y);
}

/** The direction from one point to another, in radians: 0 is to the right, and it grows clockwise. */
export function angleTo(from: Readonly<Point>, to: Readonly<Point>): number {
  return atan2(to.y - from.y, to.x - from.x);
}

/** Moves a point straight towards a target by at most `step`, or away if that is negative. True once it is there. */
export function moveTowards(point: Point, target: Readonly<Point>, step: number): boolean {
  const left = distance(point, target);
  const isThere = left <= step || left === 0;
  point.x = isThere ? target.x : point.x + ((target.x - point.x) / left) * step;
  point.y = isThere ? target.y : point.y + ((target.y - point.y) / left) * step;
  return isThere;
}

/** Gives a velocity that speed, along an angle as `angleTo` gives it. */
export function setSpeed(velocity: Point, speed: number, angle: number): void {
  velocity.x = cos(angle) * speed;
  velocity.y = sin(angle) * speed;
}

/** Shortens a vector that is longer than `most`, and keeps its direction. */
export function clampLength(vector: Point, most: number): void {
  const { x, y } = vector;
  const length = Math.sqrt(x * x + y * y);
  if (length <= most || length === 0) return;
  vector.x = (x / length) * Math.max(most, 0);
  vector.y = (y / length) * Math.max(most, 0);
}
