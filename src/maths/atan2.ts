// A Chebyshev fit of (atan t / t - 1) / t² in t², for |t| ≤ tan(π/8), highest power first.
const TERMS: readonly number[] = [
  -0.0191659065063043, 0.03922268882347632, -0.05085139148706638, 0.05858089538610203, -0.06664504610032648,
  0.0769218270524632, -0.09090904557214267, 0.11111111014741562, -0.1428571428466014, 0.1999999999999549,
  -0.3333333333333333,
];

/** The angle of the point (x, y), from -π to π, the same in every engine. Within 3 ulps; special cases as `Math.atan2`. */
export function atan2(y: number, x: number): number {
  // Dividing tells -0 from 0; adding covers -Infinity.
  const signY = y + 1 / y < 0 ? -1 : 1;
  const signX = x + 1 / x < 0 ? -1 : 1;
  y *= signY;
  x *= signX;
  let slope = y === x ? (y === 0 ? 0 : 1) : y > x ? x / y : y / x;
  let angle = 0;
  if (slope > 0.41421356237309503) {
    slope = (slope - 1) / (slope + 1);
    angle = 0.7853981633974483;
  }
  const square = slope * slope;
  let sum = 0;
  for (let i = 0; i < 11; i++) sum = sum * square + TERMS[i];
  angle += slope + slope * square * sum;
  if (y > x) angle = 1.5707963267948966 - angle * signX;
  else if (signX < 0) angle = 3.141592653589793 - angle;
  return angle * signY;
}
