import { atan2 } from './atan2.ts';
import { readPoint, writePoint } from './carrier.ts';
import type { Point } from './plane.ts';
import { cos, sin } from './waves.ts';

// V8 boxes a fraction that crosses a call that it has not inlined, and only a very short function is sure to be inlined.
// So each export only passes its numbers through the carrier, to a function that works apart.

/** Holds nothing from one call to the next. A class, so that its fractions are not boxed. */
class Carrier {
  x = 0.5;
  y = 0.5;
  length = 0.5;
  angle = 0.5;
}

const carrier = /* @__PURE__ */ new Carrier();

/** What a function inlines counts towards its length. The holes, which never run, make this one too long to be inlined. */
function apart<A, B = void, Result = void>(work: (a: A, b: B) => Result): (a: A, b: B) => Result {
  return (a, b) => {
    if (a === work) [, , , , , , , , , , , , , , , , , , , , , , , ,] = a as unknown[];
    return work(a, b);
  };
}

const write = /* @__PURE__ */ apart(writePoint);

const measure = /* @__PURE__ */ apart((from: Readonly<Point>, to: Readonly<Point>): void => {
  readPoint(from, carrier);
  const { x, y } = carrier;
  readPoint(to, carrier);
  carrier.x -= x;
  carrier.y -= y;
  carrier.length = Math.sqrt(carrier.x * carrier.x + carrier.y * carrier.y);
});

const sight = /* @__PURE__ */ apart((from: Readonly<Point>, to: Readonly<Point>): void => {
  measure(from, to);
  carrier.angle = atan2(carrier.y, carrier.x);
});

const move = /* @__PURE__ */ apart((point: Point, target: Readonly<Point>): boolean => {
  const step = carrier.length;
  readPoint(point, carrier);
  const { x, y } = carrier;
  readPoint(target, carrier);
  const across = carrier.x - x;
  const down = carrier.y - y;
  const left = Math.sqrt(across * across + down * down);
  const isThere = left <= step || left === 0;
  if (!isThere) {
    carrier.x = x + (across / left) * step;
    carrier.y = y + (down / left) * step;
  }
  writePoint(point, carrier);
  return isThere;
});

const aim = /* @__PURE__ */ apart((velocity: Point): void => {
  carrier.x = cos(carrier.angle) * carrier.length;
  carrier.y = sin(carrier.angle) * carrier.length;
  write(velocity, carrier);
});

const shorten = /* @__PURE__ */ apart((vector: Point): void => {
  const most = carrier.length;
  readPoint(vector, carrier);
  const { x, y } = carrier;
  const length = Math.sqrt(x * x + y * y);
  if (length <= most || length === 0) return;
  carrier.x = (x / length) * Math.max(most, 0);
  carrier.y = (y / length) * Math.max(most, 0);
  writePoint(vector, carrier);
});

/**
 * How far apart two points are. This, `angleTo`, `moveTowards`, `setSpeed` and `clampLength` take anything with an `x`
 * and a `y`. Once V8 has optimised the caller, they make no garbage for any mix of the fields of `each`, `ref` and
 * `resource`, pointers, directions, and up to four classes. An object literal is free to read, but a fraction written to
 * it may be boxed, as may those of literals with other fields. So is one passed or returned in a branch that seldom runs.
 */
export function distance(from: Readonly<Point>, to: Readonly<Point>): number {
  measure(from, to);
  return carrier.length;
}

/** The direction from one point to another, in radians: 0 is to the right, and it grows clockwise. */
export function angleTo(from: Readonly<Point>, to: Readonly<Point>): number {
  sight(from, to);
  return carrier.angle;
}

/** Moves a point straight towards a target by at most `step`, or away if that is negative. True once it is there. */
export function moveTowards(point: Point, target: Readonly<Point>, step: number): boolean {
  carrier.length = step;
  return move(point, target);
}

/** Gives a velocity that speed, along an angle as `angleTo` gives it. */
export function setSpeed(velocity: Point, speed: number, angle: number): void {
  const numbers = carrier;
  numbers.length = speed;
  numbers.angle = angle;
  return aim(velocity);
}

/** Shortens a vector that is longer than `most`, and keeps its direction. */
export function clampLength(vector: Point, most: number): void {
  carrier.length = most;
  shorten(vector);
}
