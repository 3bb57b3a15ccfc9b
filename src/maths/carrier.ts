import type { Point } from './plane.ts';

/**
 * A read of `point.x` that has met more than four shapes of object boxes its fraction, and each component's views have
 * shapes of their own. So our points copy themselves to and from a carrier, by methods that each meet one shape.
 */
export const COPY_TO: unique symbol = /* @__PURE__ */ Symbol.for('able-ecs.copyTo');
export const COPY_FROM: unique symbol = /* @__PURE__ */ Symbol.for('able-ecs.copyFrom');

interface Copying {
  [COPY_TO]?(carrier: Point): void;
  [COPY_FROM]?(carrier: Readonly<Point>): void;
}

/** A getter may use the carrier itself, so nothing is put there before all is read. */
export function readPoint(point: Readonly<Point> & Copying, carrier: Point): void {
  if (point[COPY_TO] !== undefined) return point[COPY_TO](carrier);
  // Alike, but apart: a literal's fractions are boxed already, and a read that met both would box those of a class too.
  if (point.constructor === Object) {
    const { x, y } = point;
    carrier.x = x;
    carrier.y = y;
  } else {
    const { x, y } = point;
    carrier.x = x;
    carrier.y = y;
  }
}

export function writePoint(point: Point & Copying, carrier: Readonly<Point>): void {
  if (point[COPY_FROM] !== undefined) return point[COPY_FROM](carrier);
  const { x, y } = carrier;
  point.x = x;
  point.y = y;
}
