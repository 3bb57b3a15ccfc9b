// What stands for each function of `Math`, and of our own maths.
import * as maths from '../../maths/index.ts';
import { Value } from '../graph/value.ts';
import { onBits } from './operators.ts';
import type { Counterpart } from './recorder.ts';
import * as rounding from './rounding.ts';
import * as series from './series.ts';
import { lifted, numbers, varies } from './values.ts';

type Operand = Value | number;
type Plain = (...parameters: number[]) => number;

/** The first argument of `work` is never plain. */
/* @__NO_SIDE_EFFECTS__ */
function counterpart(plain: Plain[], work: (first: Value, ...others: Operand[]) => Value): Counterpart {
  return (callee, parameters) => {
    if (!plain.includes(callee as Plain)) return undefined;
    if (!parameters.some(varies)) return (callee as Plain)(...(parameters as number[]));
    const operands = numbers(...parameters);
    return work(lifted(...operands), ...operands.slice(1));
  };
}

/* @__NO_SIDE_EFFECTS__ */
function onFloats(plain: Plain[], work: (...floats: Value[]) => Value): Counterpart {
  return counterpart(plain, (first, ...others) =>
    work(...[first, ...others].map((each) => first.lift(each).toFloat())),
  );
}

/** It is quickest with a plain number last. */
/* @__NO_SIDE_EFFECTS__ */
function extreme(name: 'min' | 'max'): Counterpart {
  const fold = counterpart([Math[name]], (x, ...others) => others.reduce<Value>((best, other) => best[name](other), x));
  return (callee, parameters) =>
    fold(
      callee,
      parameters.toSorted((a, b) => +(b instanceof Value) - +(a instanceof Value)),
    );
}

const otherSide = (x: Value): Value => x.neg().add(1).mul(x.add(1)).sqrt();

export const abs = counterpart([Math.abs], (x) => x.abs());
export const acos = onFloats([Math.acos], (x) => series.atan2(otherSide(x), x));
export const asin = onFloats([Math.asin], (x) => series.atan2(x, otherSide(x)));
export const atan = onFloats([Math.atan], (x) => series.atan2(x, x.lift(1, true)));
export const atan2 = onFloats([Math.atan2, maths.atan2], series.atan2);
export const ceil = counterpart([Math.ceil], rounding.ceil);
export const clamp = counterpart([maths.clamp], (x, least, most) => x.clamp(least, most));
export const cos = counterpart([Math.cos, maths.cos], (x) => x.cos());
export const exp = onFloats([Math.exp, maths.exp], series.exp);
export const floor = counterpart([Math.floor], (x) => x.floor());
export const fround = counterpart([Math.fround], (x) => x.toFloat());
export const hypot = onFloats([Math.hypot], (...sides) =>
  sides
    .map((side) => side.mul(side))
    .reduce((sum, square) => sum.add(square))
    .sqrt(),
);
export const imul = counterpart([Math.imul], (a, b) => onBits(a, b, (x, y) => x.mul(y)));
export const lerp = counterpart([maths.lerp], (from, to, t) => from.lerp(to, t));
export const log = onFloats([Math.log], (x) => series.log2(x).mul(Math.LN2));
export const log10 = onFloats([Math.log10], (x) => series.log2(x).mul(Math.LN2 / Math.LN10));
export const log2 = onFloats([Math.log2], series.log2);
export const max = extreme('max');
export const min = extreme('min');
export const pow = counterpart([Math.pow, maths.pow], (x, y) => series.power(x.toFloat(), y));
export const round = counterpart([Math.round], rounding.round);
export const sign = counterpart([Math.sign], rounding.sign);
export const sin = counterpart([Math.sin, maths.sin], (x) => x.sin());
export const sqrt = counterpart([Math.sqrt], (x) => x.sqrt());
export const tan = counterpart([Math.tan], (x) => x.sin().div(x.cos()));
export const tanh = onFloats([Math.tanh], (x) => x.lift(1).sub(x.lift(2).div(series.exp(x.mul(2)).add(1))));
export const trunc = counterpart([Math.trunc], rounding.truncate);
