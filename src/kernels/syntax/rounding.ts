// Each gives exactly what its namesake in Math does, -0 included.
import type { Value } from '../graph/value.ts';

export const signBit = (value: Value): Value => value.apply('v128.and', value.lift(1 << 31), 'int');

export const withSignOf = (size: Value, sign: Value): Value => size.abs().apply('v128.or', signBit(sign));

export const truncate = (x: Value): Value => (x.kind === 'float' ? withSignOf(x.abs().floor(), x) : x);

export const ceil = (x: Value): Value => (x.kind === 'float' ? x.neg().floor().neg() : x);

export function round(x: Value): Value {
  if (x.kind !== 'float') return x;
  const below = x.floor();
  return withSignOf(x.sub(below).ge(0.5).select(below.add(1), below), x);
}

export const sign = (x: Value): Value => x.gt(0).select(1, x.lt(0).select(-1, x.kind === 'float' ? x : x.toInt()));
