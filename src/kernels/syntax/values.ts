// What JavaScript's values become in a kernel. Whatever is the same for every entity and every step stays plain.
import { AbleError, show } from '../../checks/errors.ts';
import { Value, type Kind } from '../graph/value.ts';

/** A float that was chosen among whole numbers, as in `hit ? 1 : 0`. Beside an integer it is one too. */
export class Whole extends Value {
  readonly int: Value;

  constructor(float: Value, int: Value) {
    super(float.graph, 'float', float.use());
    this.int = int;
  }
}

/** The signed result of a bit operator on a `u32`. A `u32` field takes its bits, as a Uint32Array would. */
export class Bits extends Value {}

/** One of some names: a choice field, or `hurt ? 'flee' : 'hunt'`. */
export class Name {
  readonly index: Value;
  readonly names: readonly string[];

  constructor(index: Value, names: readonly string[]) {
    this.index = index;
    this.names = names;
  }
}

export function refuse(reason: string): never {
  throw new AbleError('BAD_KERNEL', reason);
}

/** Whether it is known only while the kernel runs. */
export const varies = (value: unknown): value is Value | Name => value instanceof Value || value instanceof Name;

export const describe = (value: unknown): string =>
  value instanceof Name ? 'a choice' : value instanceof Value ? 'a field' : show(value);

export const isCondition = (value: unknown): value is Value | boolean =>
  typeof value === 'boolean' || (value instanceof Value && value.kind === 'mask');

export const isInteger = (value: unknown): value is Value =>
  value instanceof Value && (value.kind === 'int' || value.kind === 'unsigned');

/** Whether it is a `Whole`, or a plain number that 32 bits hold. */
export const isWhole = (value: unknown): boolean =>
  value instanceof Whole ||
  (typeof value === 'number' && (Object.is(value | 0, value) || Object.is(value >>> 0, value)));

export const asInteger = <T>(value: T): T | Value => (value instanceof Whole ? value.int : value);

/** The same bits, as another kind. */
export const recast = (value: Value, kind: Kind): Value => new Value(value.graph, kind, value.use());

/** Passes on that a result comes from a `u32`. */
export function inherit(result: Value, ...operands: unknown[]): Value {
  const isBits = result.kind === 'int' && operands.some((operand) => operand instanceof Bits);
  return isBits ? new Bits(result.graph, 'int', result.use()) : result;
}

/** True and false count as 1 and 0. */
export function numeric(value: unknown): Value | number {
  if (isCondition(value)) return typeof value === 'boolean' ? +value : new Whole(value.toFloat(), value.toInt());
  if (typeof value === 'number' || value instanceof Value) return value;
  return refuse(
    `${describe(value)} is used as a number. Use a number${value instanceof Name ? ', or compare it with ===' : ''}.`,
  );
}

/** Operands as numbers that go together. */
export function numbers(...operands: unknown[]): (Value | number)[] {
  const all = operands.map(numeric);
  return all.some(isInteger) ? all.map(asInteger) : all;
}

/** The first operand as a value of the kernel. One of them is so already. */
export function lifted(...operands: (Value | number)[]): Value {
  return operands.find((operand) => operand instanceof Value)!.lift(operands[0]);
}

/** What `if` makes of a value. */
export function truth(value: unknown): Value | boolean {
  if (value instanceof Name) return value.index.ne(value.names.indexOf(''));
  if (!(value instanceof Value)) return Boolean(value);
  return value.kind === 'mask' ? value : value.kind === 'float' ? value.abs().gt(0) : value.ne(0);
}

/** The place of a name, or of each entity's name, among `names`. */
export function indexIn(names: readonly string[], value: unknown): Value | number {
  if (value instanceof Name) {
    if (value.names.every((name, at) => name === names[at])) return value.index;
    const { index } = value;
    return value.names.reduce((others, name, at) => index.eq(at).select(indexIn(names, name), others), index);
  }
  const index = names.indexOf(value as string);
  return index < 0 ? refuse(`${describe(value)} is not a choice here. Use one of: ${names.join(', ')}.`) : index;
}

/** Every name that either can be. */
export function namesOf(...values: unknown[]): string[] {
  return [
    ...new Set(
      values.flatMap((value) => (value instanceof Name ? value.names : typeof value === 'string' ? value : [])),
    ),
  ];
}
