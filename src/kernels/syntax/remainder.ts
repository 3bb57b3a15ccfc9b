import type { Value } from '../graph/value.ts';
import { withSignOf, truncate } from './rounding.ts';
import { recast } from './values.ts';

/** A float as two of 12 bits each, whose products are exact. */
function split(value: Value): [Value, Value] {
  const high = value.apply('v128.and', value.lift(-4096));
  return [high, value.sub(high)];
}

/** Each pass takes off 23 bits of the quotient, and subtracts the product in exact parts. */
function floatRemainder(a: Value, b: Value): Value {
  const size = b.abs();
  const [high, low] = split(size);
  let rest = a.abs();
  for (let pass = 0; pass < 2; pass++) {
    const times = truncate(rest.div(size));
    const [upper, lower] = split(times);
    const product = times.mul(size);
    const error = upper.mul(high).sub(product).add(upper.mul(low)).add(lower.mul(high)).add(lower.mul(low));
    rest = rest.sub(product).sub(error);
  }
  return a
    .abs()
    .lt(size)
    .select(a, withSignOf(rest.lt(0).select(rest.add(size), rest), a));
}

/** Each pass takes a quotient that is a little too small. By 0 it gives 0, as NaN does in an integer field. */
function integerRemainder(a: Value, b: Value): Value {
  const size = recast(b.abs(), 'unsigned');
  const inverse = a.lift(1 - 2 ** -21).div(size);
  let rest = recast(a.abs(), 'unsigned');
  for (let pass = 0; pass < 2; pass++) {
    rest = rest.sub(inverse.mul(rest).apply('i32x4.trunc_sat_f32x4_u', undefined, 'unsigned').mul(size));
  }
  rest = recast(size.eq(0).select(0, rest.lt(size).select(rest, rest.sub(size))), a.kind);
  return a.kind === 'int' ? a.lt(0).select(rest.neg(), rest) : rest;
}

/** JavaScript's `%`, exactly. For floats that holds while the quotient is under 2^46. */
export function remainderOf(a: Value, b: Value): Value {
  return a.kind === 'float' || b.kind === 'float' ? floatRemainder(a.toFloat(), b.toFloat()) : integerRemainder(a, b);
}
