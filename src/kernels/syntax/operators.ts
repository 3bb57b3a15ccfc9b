// JavaScript's operators. Plain operands are worked out at once.
import { Value } from '../graph/value.ts';
import { remainderOf } from './remainder.ts';
import { power } from './series.ts';
import {
  asInteger,
  Bits,
  indexIn,
  inherit,
  isCondition,
  isWhole,
  lifted,
  Name,
  namesOf,
  numbers,
  numeric,
  recast,
  truth,
  varies,
  Whole,
} from './values.ts';

type Operand = Value | number;
type Work = (a: Value, b: Operand) => Value;
type Operator = (a: unknown, b: unknown) => unknown;

/* @__NO_SIDE_EFFECTS__ */
function operator(
  plain: (a: number, b: number) => unknown,
  prepare: (a: unknown, b: unknown, work: Work) => Value,
  work: Work,
): Operator {
  return (a, b) => (varies(a) || varies(b) ? prepare(a, b, work) : plain(a as number, b as number));
}

function onNumbers(left: unknown, right: unknown, work: Work): Value {
  const [a, b] = numbers(left, right);
  return work(lifted(a, b), b);
}

/** Whole numbers stay whole. */
function arithmetic(left: unknown, right: unknown, work: Work): Value {
  const apply = (a: Operand, b: Operand): Value => inherit(work(lifted(a, b), b), a, b);
  const [a, b] = numbers(left, right);
  return isWhole(a) && isWhole(b) ? new Whole(apply(a, b), apply(asInteger(a), asInteger(b))) : apply(a, b);
}

/** With the field first, its type decides that of the result. */
const commuting = (a: unknown, b: unknown, work: Work): Value =>
  varies(a) ? arithmetic(a, b, work) : arithmetic(b, a, work);

function toInt32(operand: Operand): Operand {
  if (typeof operand === 'number') return operand | 0;
  return operand.kind === 'unsigned' ? new Bits(operand.graph, 'int', operand.use()) : operand.toInt();
}

/** Works on two signed integers. */
export function onBits(left: unknown, right: unknown, work: Work): Value {
  const [a, b] = [left, right].map((operand) => toInt32(asInteger(numeric(operand))));
  return inherit(work(lifted(a, b), b), a, b);
}

/** The engines shift by a fixed count, so a field's count is taken a bit at a time. */
function shift(value: Value, count: Operand, method: 'shiftLeft' | 'shiftRight'): Value {
  if (typeof count === 'number') return value[method](count & 31);
  return [1, 2, 4, 8, 16].reduce((sum, bit) => count.and(bit).eq(0).select(sum, sum[method](bit)), value);
}

function shiftInZeros(value: Value, count: Operand): Value {
  const shifted = shift(recast(value, 'unsigned'), count, 'shiftRight');
  return typeof count === 'number' && count & 31 ? recast(shifted, 'int') : shifted;
}

export const add = operator(
  (a, b) => a + b,
  commuting,
  (a, b) => a.add(b),
);
export const subtract = operator(
  (a, b) => a - b,
  arithmetic,
  (a, b) => a.sub(b),
);
export const multiply = operator(
  (a, b) => a * b,
  commuting,
  (a, b) => a.mul(b),
);
export const remainder = operator(
  (a, b) => a % b,
  arithmetic,
  (a, b) => remainderOf(a, a.lift(b)),
);
export const divide = operator(
  (a, b) => a / b,
  onNumbers,
  (a, b) => a.div(b),
);
export const raise = operator(
  (a, b) => a ** b,
  onNumbers,
  (a, b) => power(a.toFloat(), b),
);
export const less = operator(
  (a, b) => a < b,
  onNumbers,
  (a, b) => a.lt(b),
);
export const atMost = operator(
  (a, b) => a <= b,
  onNumbers,
  (a, b) => a.le(b),
);
export const greater = operator(
  (a, b) => a > b,
  onNumbers,
  (a, b) => a.gt(b),
);
export const atLeast = operator(
  (a, b) => a >= b,
  onNumbers,
  (a, b) => a.ge(b),
);
export const bitAnd = operator(
  (a, b) => a & b,
  onBits,
  (a, b) => a.and(b),
);
export const bitOr = operator(
  (a, b) => a | b,
  onBits,
  (a, b) => (b === 0 ? a : a.or(b)),
);
export const bitXor = operator(
  (a, b) => a ^ b,
  onBits,
  (a, b) => a.xor(b),
);
export const shiftLeft = operator(
  (a, b) => a << b,
  onBits,
  (a, b) => shift(a, b, 'shiftLeft'),
);
export const shiftRight = operator(
  (a, b) => a >> b,
  onBits,
  (a, b) => shift(a, b, 'shiftRight'),
);
export const shiftUnsigned = operator((a, b) => a >>> b, onBits, shiftInZeros);

export function equal(a: unknown, b: unknown): unknown {
  if (!varies(a) && !varies(b)) return a === b;
  if (isCondition(a) && isCondition(b)) return (a instanceof Value ? a.xor(b) : (b as Value).xor(a)).not();
  if (!(a instanceof Name || b instanceof Name)) return onNumbers(a, b, (x, y) => x.eq(y));
  const names = namesOf(...[a, b].filter(varies));
  return equal(indexIn(names, a), indexIn(names, b));
}

export function negate(operand: unknown): unknown {
  const value = numeric(operand);
  if (typeof value === 'number') return -value;
  return value instanceof Whole ? new Whole(value.neg(), value.int.neg()) : inherit(value.neg(), value);
}

export function not(operand: unknown): Value | boolean {
  const test = truth(operand);
  return typeof test === 'boolean' ? !test : test.not();
}
