// Powers, logarithms and angles of floats, from the operations that both engines have.
import type { Value } from '../graph/value.ts';
import { signBit, withSignOf } from './rounding.ts';
import { recast } from './values.ts';

/** The sum of `coefficient(n) × x^n` for n up to `degree`. */
function series(x: Value, degree: number, coefficient: (n: number) => number): Value {
  let sum = x.lift(coefficient(degree));
  for (let n = degree - 1; n >= 0; n--) sum = sum.mul(x).add(coefficient(n));
  return sum;
}

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

/** `2^whole × e^rest`. The power of two comes in halves, so that the ends of the range are reached. */
function scaled(whole: Value, rest: Value): Value {
  const twoTo = (n: Value): Value => recast(n.add(127).shiftLeft(23), 'float');
  const half = whole.toInt().shiftRight(1);
  return series(rest, 7, (n) => 1 / factorial(n))
    .mul(twoTo(half))
    .mul(twoTo(whole.toInt().sub(half)));
}

export function exp(power: Value): Value {
  const x = power.clamp(-105, 90);
  const whole = x.mul(Math.LOG2E).add(0.5).floor();
  // The first part of ln 2 has 9 bits, so its product is exact.
  return scaled(whole, x.sub(whole.mul(355 / 512)).sub(whole.mul(Math.LN2 - 355 / 512)));
}

/** Exact for a power of two. */
export function log2(x: Value): Value {
  const isTiny = x.lt(2 ** -126);
  const bits = recast(isTiny.select(x.mul(2 ** 24), x), 'int');
  // Those are the bits of √½, so the mantissa lies between that and √2.
  const exponent = bits.sub(0x3f3504f3).shiftRight(23);
  const mantissa = recast(bits.sub(exponent.shiftLeft(23)), 'float');
  const s = mantissa.sub(1).div(mantissa.add(1));
  const fraction = series(s.mul(s), 4, (n) => (2 * Math.LOG2E) / (2 * n + 1)).mul(s);
  const usual = exponent.sub(isTiny.select(24, 0)).add(fraction);
  return x.gt(0).select(x.eq(Infinity).select(x, usual), x.eq(0).select(-Infinity, NaN));
}

/** A small, plain, whole exponent is multiplied out. */
export function power(x: Value, exponent: Value | number): Value {
  if (exponent === 0.5) return x.sqrt();
  if (typeof exponent === 'number' && Number.isInteger(exponent) && Math.abs(exponent) <= 16) {
    if (exponent < 0) return x.lift(1).div(power(x, -exponent));
    return exponent > 1 ? power(x, exponent - 1).mul(x) : exponent === 1 ? x : x.lift(1, true);
  }
  const y = x.lift(exponent).toFloat();
  const twos = log2(x.abs()).mul(y).clamp(-152, 130);
  const whole = twos.add(0.5).floor();
  const size = scaled(whole, twos.sub(whole).mul(Math.LN2));
  const isWhole = y.floor().eq(y);
  const isOdd = isWhole.and(y.mul(0.5).floor().ne(y.mul(0.5)));
  const isReal = isWhole.or(x.ge(0)).or(x.eq(-Infinity));
  return y.eq(0).select(1, isReal.select(isOdd.select(withSignOf(size, x), size), NaN));
}

export function atan2(y: Value, x: Value): Value {
  const [across, up] = [x.abs(), y.abs()];
  const slope = across.eq(up).select(up.eq(0).select(0, 1), across.min(up).div(across.max(up)));
  const isSteep = slope.gt(Math.SQRT2 - 1);
  const t = isSteep.select(slope.sub(1).div(slope.add(1)), slope);
  const octant = series(t.mul(t), 7, (n) => (n & 1 ? -1 : 1) / (2 * n + 1))
    .mul(t)
    .add(isSteep.select(Math.PI / 4, 0));
  const quadrant = up.gt(across).select(x.lift(Math.PI / 2).sub(octant), octant);
  return withSignOf(signBit(x).lt(0).select(x.lift(Math.PI).sub(quadrant), quadrant), y);
}
