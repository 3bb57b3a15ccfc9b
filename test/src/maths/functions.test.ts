import { describe, expect, test } from 'vitest';
import { atan2, clamp, cos, exp, lerp, pow, sin } from '../../../src/maths/index.ts';

const SPECIAL = [0, 1, 0.5, 2, 3, 2.5, 5e-324, 1e-310, 1e30, 1e31, 1e300, Number.MAX_VALUE, Infinity]
  .flatMap((x) => [x, -x])
  .concat(NaN);

const floats = new Float64Array(2);
const integers = new BigInt64Array(floats.buffer);

/** How many doubles apart two numbers are. Zeros, infinities and NaN must agree exactly. */
function ulps(actual, expected) {
  if (expected === 0 || !Number.isFinite(expected)) return Object.is(actual, expected) ? 0 : Infinity;
  floats.set([actual, expected]);
  return Math.abs(Number(integers[0] - integers[1]));
}

/** The largest of 30,000 errors, at points spread evenly over the unit square. */
function worst(errorAt) {
  let error = 0;
  for (let i = 1; i <= 30_000; i++)
    error = Math.max(error, errorAt((i * 0.7548776662466927) % 1, (i * 0.5698402909980532) % 1));
  return error;
}

describe('agreement with Math, which is itself up to 1 ulp off', () => {
  test.each([1e-8, 1, 10, 1e3, 1e6])('sin and cos up to %d', (range) => {
    expect(worst((u) => ulps(sin((2 * u - 1) * range), Math.sin((2 * u - 1) * range)))).toBeLessThanOrEqual(2);
    expect(worst((u) => ulps(cos((2 * u - 1) * range), Math.cos((2 * u - 1) * range)))).toBeLessThanOrEqual(2);
  });

  test('sin and cos next to their zeros', () => {
    for (let quarters = 1; quarters < 5000; quarters++) {
      const angle = (quarters * Math.PI) / 2;
      expect(Math.max(ulps(sin(angle), Math.sin(angle)), ulps(cos(angle), Math.cos(angle)))).toBeLessThanOrEqual(2);
    }
  });

  test('sin and cos of huge angles', () => {
    expect(worst((u, v) => Math.abs(sin(u * 10 ** (6 + 10 * v)) - Math.sin(u * 10 ** (6 + 10 * v))))).toBeLessThan(
      1e-14,
    );
    expect(worst((u) => Math.abs(sin(10 ** (308 * u)) ** 2 + cos(10 ** (308 * u)) ** 2 - 1))).toBeLessThan(1e-15);
  });

  test('atan2', () => {
    expect(worst((u, v) => ulps(atan2(u - 0.5, v - 0.5), Math.atan2(u - 0.5, v - 0.5)))).toBeLessThanOrEqual(3);
  });

  test.each([1, 30, 760])('exp up to %d', (range) => {
    expect(worst((u) => ulps(exp((2 * u - 1) * range), Math.exp((2 * u - 1) * range)))).toBeLessThanOrEqual(1);
  });

  test('pow', () => {
    expect(worst((u, v) => ulps(pow(u * 10, v * 12 - 6), Math.pow(u * 10, v * 12 - 6)))).toBeLessThanOrEqual(2);
    expect(
      worst((u, v) => ulps(pow(10 ** (630 * u - 322), v), Math.pow(10 ** (630 * u - 322), v))),
    ).toBeLessThanOrEqual(2);
    expect(worst((u, v) => ulps(pow(0.7 + u, v * 2000), Math.pow(0.7 + u, v * 2000)))).toBeLessThanOrEqual(50);
  });

  test('zeros, infinities, NaN and the ends of the range', () => {
    for (const x of SPECIAL) {
      expect(ulps(exp(x), Math.exp(x)), `exp(${x})`).toBeLessThanOrEqual(1);
      if (Math.abs(x) < 4 || !Number.isFinite(x)) {
        expect(ulps(sin(x), Math.sin(x)), `sin(${x})`).toBeLessThanOrEqual(1);
        expect(ulps(cos(x), Math.cos(x)), `cos(${x})`).toBeLessThanOrEqual(1);
      }
      for (const y of SPECIAL) {
        expect(ulps(atan2(y, x), Math.atan2(y, x)), `atan2(${y}, ${x})`).toBeLessThanOrEqual(3);
        expect(ulps(pow(x, y), Math.pow(x, y)), `pow(${x}, ${y})`).toBeLessThanOrEqual(2);
      }
    }
  });
});

test('whole powers that fit a double are exact', () => {
  for (let base = -40; base <= 40; base++) {
    for (let exponent = 0; exponent < 54 && Math.abs(base) ** exponent < 2 ** 53; exponent++) {
      expect(pow(base, exponent), `${base}^${exponent}`).toBe(Number(BigInt(base) ** BigInt(exponent)));
    }
    expect(pow(base * base, 0.5)).toBe(Math.abs(base));
  }
});

test('the axes give exact values', () => {
  expect([sin(Math.PI / 2), cos(0), cos(Math.PI), exp(0)]).toEqual([1, 1, -1, 1]);
  expect([atan2(1, 0), atan2(0, -1), atan2(1, 1)]).toEqual([Math.PI / 2, Math.PI, Math.PI / 4]);
});

test('clamp keeps a value in range, and lerp meets both ends', () => {
  expect([clamp(-1, 0, 2), clamp(1, 0, 2), clamp(3, 0, 2), clamp(NaN, 0, 2)]).toEqual([0, 1, 2, NaN]);
  expect([lerp(0.7, 0.1, 0), lerp(0.7, 0.1, 1), lerp(2, 4, 0.25), lerp(2, 4, 2)]).toEqual([0.7, 0.1, 2.5, 6]);
});
