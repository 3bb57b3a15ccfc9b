// Chebyshev fits in r² for |r| ≤ π/4, highest power first: seven of (sin r / r - 1) / r², then seven of (cos r - 1) / r².
const TERMS: readonly number[] = [
  -7.586576588171073e-13, 1.6058529572267877e-10, -2.5052106219521895e-8, 2.755731921930192e-6, -0.00019841269841265017,
  0.008333333333333331, -0.16666666666666666, -1.1367793938832811e-11, 2.087588326175103e-9, -2.7557315544387844e-7,
  2.4801587293630193e-5, -0.0013888888888880693, 0.04166666666666664, -0.5,
];

const TURN = 6.283185307179586;
/** What 2π has beyond `TURN`. */
const TURN_REST = 2.4492935982947064e-16;

/** The same direction within two turns of zero. `%` is exact. */
function unwind(angle: number): number {
  const rest = angle % TURN;
  return rest - ((((angle - rest) / TURN) * TURN_REST) % TURN);
}

/** The sine of `angle` plus a number of quarter turns. */
function wave(angle: number, shift: number): number {
  // The plus tells the compiler that `angle` stays a number, so the usual path does not box it.
  if (angle * angle > 1e12) angle = +unwind(angle);
  // Adding 1.5 × 2^52 rounds to a whole number.
  const quarters = angle * 0.6366197723675814 + 6755399441055744 - 6755399441055744;
  // π/2 in three parts. The first two have 33 bits, so their products are exact.
  const rest =
    angle - quarters * 1.5707963267341256 - quarters * 6.077100506303966e-11 - quarters * 2.0222662487959506e-21;
  const quadrant = quarters + shift;
  const odd = quadrant & 1;
  const square = rest * rest;
  let sum = 0;
  for (let i = 0; i < 7; i++) sum = sum * square + TERMS[odd * 7 + i];
  const lead = odd ? 1 : rest;
  return (lead + lead * square * sum) * (1 - (quadrant & 2));
}

/** The sine of an angle in radians, the same in every engine. Within 2 ulps up to 1e6, and within 1e-14 up to 1e16. */
export function sin(angle: number): number {
  return angle === 0 ? angle : wave(angle, 0);
}

/** The cosine of an angle in radians, the same in every engine. As accurate as `sin`. */
export function cos(angle: number): number {
  return wave(angle, 1);
}
