import { Value } from '../graph/value.ts';
import { remainder } from './remainder.ts';
import { power } from './series.ts';
import {
  asInteger,
  Bits,
  indexIn,
  inherit,
  isCondition,
  isWhole,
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

/** The first operand as a value of the kernel. One of them is so already. */
export function lifted(operands: readonly Operand[]): Value {
  return operands.find((operand) => operand instanceof Value)!.lift(operands[0]);
}

function onNumbers(work: Work): (a: unknown, b: unknown) => Value {
  return (left, right) => {
    const [a, b] = numbers(left, right);
    return work(lifted([a, b]), b);
  };
}

/** Whole numbers stay whole. */
function arithmetic(work: Work, commutes = false): (a: unknown, b: unknown) => Value {
  const apply = (a: Operand, b: Operand): Value =>
    inherit(commutes && typeof a === 'number' ? work(b as Value, a) : work(lifted([a, b]), b), a, b);
  return (left, right) => {
    const [a, b] = numbers(left, right);
    return isWhole(a) && isWhole(b) ? new Whole(apply(a, b), apply(asInteger(a), asInteger(b))) : apply(a, b);
  };
}

function toInt32(operand: Operand): Operand {
  if (typeof operand === 'number') return operand | 0;
  return operand.kind === 'unsigned' ? new Bits(operand.graph, 'int', operand.use()) : operand.toInt();
}

/** Works on two signed integers, as JavaScript's bit operators do. */
export function onBits(left: unknown, right: unknown, work: Work): Value {
  const [a, b] = [left, right].map((operand) => toInt32(asInteger(numeric(operand))));
  return inherit(work(lifted([a, b]), b), a, b);
}

/** The engines shift by a fixed count, so a field's count is taken a bit at a time. */
function shift(value: Value, count: Operand, method: 'shiftLeft' | 'shiftRight'): Value {
  if (typeof count === 'number') return value[method](count & 31);
  return [1, 2, 4, 8, 16].reduce((sum, bit) => count.and(bit).eq(0).select(sum, sum[method](bit)), value);
}

function shiftUnsigned(value: Value, count: Operand): Value {
  const shifted = shift(recast(value, 'unsigned'), count, 'shiftRight');
  return typeof count === 'number' && count & 31 ? recast(shifted, 'int') : shifted;
}

function equal(a: unknown, b: unknown): unknown {
  if (isCondition(a) && isCondition(b)) return (varies(a) ? a.xor(b) : (b as Value).xor(a)).not();
  if (!(a instanceof Name || b instanceof Name)) return onNumbers((x, y) => x.eq(y))(a, b);
  const names = namesOf(...[a, b].filter(varies));
  return operate(indexIn(names, a), '===', indexIn(names, b));
}

/** For each operator, what it does to plain values, and what it does when one of them varies. */
const OPERATORS: Readonly<Record<string, [(a: number, b: number) => unknown, (a: unknown, b: unknown) => unknown]>> = {
  '+': [(a, b) => a + b, arithmetic((a, b) => a.add(b), true)],
  '-': [(a, b) => a - b, arithmetic((a, b) => a.sub(b))],
  '*': [(a, b) => a * b, arithmetic((a, b) => a.mul(b), true)],
  '%': [(a, b) => a % b, arithmetic((a, b) => remainder(a, a.lift(b)))],
  '/': [(a, b) => a / b, onNumbers((a, b) => a.div(b))],
  '**': [(a, b) => a ** b, onNumbers((a, b) => power(a.toFloat(), b))],
  '<': [(a, b) => a < b, onNumbers((a, b) => a.lt(b))],
  '<=': [(a, b) => a <= b, onNumbers((a, b) => a.le(b))],
  '>': [(a, b) => a > b, onNumbers((a, b) => a.gt(b))],
  '>=': [(a, b) => a >= b, onNumbers((a, b) => a.ge(b))],
  '===': [(a, b) => a === b, equal],
  '&': [(a, b) => a & b, (a, b) => onBits(a, b, (x, y) => x.and(y))],
  '|': [(a, b) => a | b, (a, b) => onBits(a, b, (x, y) => (y === 0 ? x : x.or(y)))],
  '^': [(a, b) => a ^ b, (a, b) => onBits(a, b, (x, y) => x.xor(y))],
  '<<': [(a, b) => a << b, (a, b) => onBits(a, b, (x, y) => shift(x, y, 'shiftLeft'))],
  '>>': [(a, b) => a >> b, (a, b) => onBits(a, b, (x, y) => shift(x, y, 'shiftRight'))],
  '>>>': [(a, b) => a >>> b, (a, b) => onBits(a, b, shiftUnsigned)],
};

export function operate(a: unknown, operator: string, b: unknown): unknown {
  return OPERATORS[operator][Number(varies(a) || varies(b))](a as number, b as number);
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
