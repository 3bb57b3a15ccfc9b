import * as maths from '../../maths/index.ts';
import type { Value } from '../graph/value.ts';
import { onBits } from './operators.ts';
import { ceil, round, sign, truncate } from './rounding.ts';
import { atan2, exp, log2, power } from './series.ts';

type Operand = Value | number;

/** A function on the values of a kernel. Its first argument is never plain. */
export type Counterpart = (first: Value, ...others: Operand[]) => Value;

const onFloats =
  (work: (...floats: Value[]) => Value): Counterpart =>
  (first, ...others) =>
    work(...[first, ...others].map((operand) => first.lift(operand).toFloat()));

const otherSide = (x: Value): Value => x.neg().add(1).mul(x.add(1)).sqrt();

/** By name in `Math`, or among our own maths. tools/vite lists the names too. */
const COUNTERPARTS: Readonly<Record<string, Counterpart>> = {
  abs: (x) => x.abs(),
  acos: onFloats((x) => atan2(otherSide(x), x)),
  asin: onFloats((x) => atan2(x, otherSide(x))),
  atan: onFloats((x) => atan2(x, x.lift(1, true))),
  atan2: onFloats(atan2),
  ceil,
  clamp: (x, min, max) => x.clamp(min, max),
  cos: (x) => x.cos(),
  exp: onFloats(exp),
  floor: (x) => x.floor(),
  fround: (x) => x.toFloat(),
  hypot: onFloats((...sides) =>
    sides
      .map((side) => side.mul(side))
      .reduce((sum, square) => sum.add(square))
      .sqrt(),
  ),
  imul: (a, b) => onBits(a, b, (x, y) => x.mul(y)),
  lerp: (from, to, t) => from.lerp(to, t),
  log: onFloats((x) => log2(x).mul(Math.LN2)),
  log10: onFloats((x) => log2(x).mul(Math.LN2 / Math.LN10)),
  log2: onFloats(log2),
  max: (x, ...others) => others.reduce<Value>((most, other) => most.max(other), x),
  min: (x, ...others) => others.reduce<Value>((least, other) => least.min(other), x),
  pow: (x, y) => power(x.toFloat(), y),
  round,
  sign,
  sin: (x) => x.sin(),
  sqrt: (x) => x.sqrt(),
  tan: (x) => x.sin().div(x.cos()),
  tanh: onFloats((x) => x.lift(1).sub(x.lift(2).div(exp(x.mul(2)).add(1)))),
  trunc: truncate,
};

/** What stands for a function of `Math` or of ours. It is found by identity, so it may be renamed or passed on. */
export function counterpartOf(plain: unknown): Counterpart | undefined {
  const { atan2, clamp, cos, exp, lerp, pow, sin } = maths;
  const ours = { atan2, clamp, cos, exp, lerp, pow, sin };
  const isNamed = (name: string) => [Math, ours].some((owner) => Reflect.get(owner, name) === plain);
  return plain ? COUNTERPARTS[Object.keys(COUNTERPARTS).find(isNamed) ?? ''] : undefined;
}
