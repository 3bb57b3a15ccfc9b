// Chebyshev fits, highest power first: (e^r - 1 - r) / r² for |r| ≤ ln(2)/2, and (2 atanh(s) / s - 2) / s² in s².
const EXP_TERMS: readonly number[] = [
  2.091477283224809e-9, 2.510533724466521e-8, 2.755727343657049e-7, 2.755725511097889e-6, 2.480158732571076e-5,
  0.00019841269875048905, 0.0013888888888883703, 0.00833333333332607, 0.04166666666666667, 0.1666666666666667, 0.5,
];
const LOG_TERMS: readonly number[] = [
  0.1308675766695207, 0.13268760562036724, 0.15386240172447838, 0.18181795631498243, 0.22222222391794727,
  0.28571428570803253, 0.4000000000000088, 0.6666666666666666,
];

/** 2^(i - 2048), which is 0 or Infinity at either end. It stands in for reading and writing a number's exponent bits. */
const TWO_TO = /* @__PURE__ */ listPowersOfTwo();

function listPowersOfTwo(): Readonly<Float64Array> {
  const powers = new Float64Array(4096).fill(1);
  for (let i = 2049; i < 4096; i++) powers[i] = powers[i - 1] * 2;
  for (let i = 2047; i >= 0; i--) powers[i] = powers[i + 1] / 2;
  return powers;
}

/** e^(high + low), where `low` is a small correction. */
function expOfSum(high: number, low: number): number {
  if (high * high > 1e6) return high > 0 ? Infinity : 0;
  // Adding 1.5 × 2^52 rounds to a whole number.
  const doublings = high * 1.4426950408889634 + 6755399441055744 - 6755399441055744;
  // ln 2 in two parts. The first has 32 bits, so its product is exact.
  high -= doublings * 0.6931471803691238;
  low -= doublings * 1.9082149292705877e-10;
  const rest = high + low;
  let sum = 0;
  for (let i = 0; i < 11; i++) sum = sum * rest + EXP_TERMS[i];
  const lead = 1 + high;
  // Scaled in two halves, as 2^doublings alone may overflow where the result does not.
  return (
    (1 - lead + high + low + rest * rest * sum + lead) *
    TWO_TO[(doublings >> 1) + 2048] *
    TWO_TO[(doublings + 4097) >> 1]
  );
}

/** e to the power `x`, the same in every engine. Within 1 ulp; special cases as `Math.exp`. */
export function exp(x: number): number {
  return expOfSum(x, 0);
}

/** `pow` where the base is not positive and finite, or the exponent is huge or NaN. */
function unusualPow(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  if (Number.isNaN(base) || Number.isNaN(exponent)) return NaN;
  const size = Math.abs(base);
  const sign = base + 1 / base < 0 && Math.abs(exponent % 2) === 1 ? -1 : 1;
  if (size === 1 && Math.abs(exponent) >= 1e30) return Number.isFinite(exponent) ? 1 : NaN;
  if (size === 0 || size === Infinity || Math.abs(exponent) >= 1e30)
    return sign * (size > 1 === exponent > 0 ? Infinity : 0);
  return Number.isInteger(exponent) ? sign * pow(size, exponent) : NaN;
}

/**
 * `base` to the power `exponent`, the same in every engine; special cases as `Math.pow`. Within a few ulps for results
 * from 1e-30 to 1e30, and 50 at the ends of the range.
 */
export function pow(base: number, exponent: number): number {
  if (!(base > 0 && base < Infinity && exponent * exponent < 1e62)) return +unusualPow(base, exponent);
  // base = (1 + fraction) × 2^scale, with 1 + fraction between √½ and √2.
  let scale = 0;
  for (let step = 2048; step; step >>= 1) if (base / TWO_TO[scale + step - 1] > 1.4142135623730951) scale += step;
  const fraction = base / TWO_TO[(scale >> 1) + 1024] / TWO_TO[(scale + 2049) >> 1] - 1;
  scale -= 2048;
  // ln(1 + fraction) = 2 atanh(ratio). The exponent magnifies its error, so it is carried as a high and a low part.
  // A product of two numbers rounded to 24 bits is exact.
  const { fround } = Math;
  const ratio = fraction / (2 + fraction);
  const ratioHigh = fround(ratio);
  let part = fround(fraction);
  const square = ratio * ratio;
  let low = 0;
  for (let i = 0; i < 8; i++) low = (low + LOG_TERMS[i]) * square;
  low =
    low * ratio +
    ((fraction - ratioHigh * 2 - ratioHigh * part - ratioHigh * (fraction - part)) / (2 + fraction)) * 2 +
    scale * 1.9082149292705877e-10;
  scale *= 0.6931471803691238;
  const high = fround(scale + ratioHigh * 2 + low);
  part = fround(exponent);
  return expOfSum(part * high, (exponent - part) * high + exponent * (scale - high + ratioHigh * 2 + low));
}
