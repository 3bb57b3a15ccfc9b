import type { Value } from './value.ts';

/** π/2 in parts. The first three have 8 bits, so their products with up to 65,536 quarter turns are exact. */
const QUARTER_TURN = [1.5703125, 0.0004825592041015625, 1.2665987014770508e-6, 9.92093579e-10];

/** The sine of a float plus a number of quarter turns. A sine and a cosine of one angle share nearly every node. */
export function wave(angle: Value, shift: number): Value {
  const quarters = angle.mul(0.636619772).add(0.5).floor();
  // The clamp only acts on angles so large that neighbouring floats are far apart. It keeps their results within ±1.
  const rest = QUARTER_TURN.reduce((left, part) => left.sub(quarters.mul(part)), angle).clamp(-0.8, 0.8);
  const square = rest.mul(rest);
  // Chebyshev fits for |rest| ≤ π/4.
  const sine = square.mul(-0.000195873871).add(0.00833274594).mul(square).sub(0.166666647).mul(square).add(1).mul(rest);
  const cosine = square
    .mul(2.44631167e-5)
    .sub(0.0013887584)
    .mul(square)
    .add(0.0416666505)
    .mul(square)
    .sub(0.5)
    .mul(square)
    .add(1);
  // Adding 1.5 × 2^23 leaves a whole number in the low bits of the float.
  const quadrant = quarters.add(12582912 + shift);
  const even = quadrant.apply('v128.and', angle.lift(1), 'int').eq(0);
  const sign = quadrant.apply('v128.and', angle.lift(2), 'int').shiftLeft(30);
  return even.select(sine, cosine).apply('v128.xor', sign);
}
