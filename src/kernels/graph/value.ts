import { checkWhole } from '../../checks/definitions.ts';
import { show } from '../../checks/errors.ts';
import type { Graph, Node, Operation } from './graph.ts';
import { wave } from './wave.ts';

export type Kind = 'float' | 'int' | 'unsigned' | 'mask';

const SIGN = 1 << 31;

/** A node with a type. value-types.ts documents the methods. Operands are `unknown` because JavaScript callers exist. */
export class Value {
  readonly graph: Graph;
  readonly kind: Kind;
  protected node: Node;

  constructor(graph: Graph, kind: Kind, node: Node) {
    this.graph = graph;
    this.kind = kind;
    this.node = node;
    if (kind === 'mask') graph.unusedMasks.add(this);
  }

  add(other: unknown): Value {
    return this.#arithmetic('add', other);
  }

  sub(other: unknown): Value {
    return this.#arithmetic('sub', other);
  }

  mul(other: unknown): Value {
    return this.#arithmetic('mul', other);
  }

  div(other: unknown): Value {
    const [a, b] = this.numeric().toFloat().#pair(other);
    return a.apply('f32x4.div', b);
  }

  min(other: unknown): Value {
    return this.#extreme('min', other);
  }

  max(other: unknown): Value {
    return this.#extreme('max', other);
  }

  clamp(min: unknown, max: unknown): Value {
    return this.max(min).min(max);
  }

  lerp(to: unknown, t: unknown): Value {
    const [from, end] = this.numeric().toFloat().#pair(to);
    return from.add(end.sub(from).mul(t));
  }

  neg(): Value {
    return this.kind === 'float' ? this.apply('v128.xor', this.lift(SIGN)) : this.mul(-1);
  }

  abs(): Value {
    if (this.kind === 'unsigned') return this;
    return this.kind === 'float' ? this.apply('v128.and', this.lift(~SIGN)) : this.max(this.neg());
  }

  sqrt(): Value {
    return this.numeric().toFloat().apply('f32x4.sqrt');
  }

  floor(): Value {
    return this.kind === 'float' ? this.apply('f32x4.floor') : this.numeric();
  }

  sin(): Value {
    return wave(this.numeric().toFloat(), 0);
  }

  cos(): Value {
    return wave(this.numeric().toFloat(), 1);
  }

  lt(other: unknown): Value {
    const [a, b] = this.#pair(other);
    if (a.kind === 'float') return a.apply('f32x4.lt', b, 'mask');
    if (a.kind === 'int' && b.kind === 'int') return a.apply('i32x4.lt_s', b, 'mask');
    const below = a.apply('i32x4.lt_u', b, 'mask');
    return a.kind === 'int' ? below.or(a.lt(0)) : b.kind === 'int' ? below.and(b.gt(0)) : below;
  }

  le(other: unknown): Value {
    const [a, b] = this.#pair(other);
    return a.kind === 'float' ? a.apply('f32x4.le', b, 'mask') : b.lt(a).not();
  }

  gt(other: unknown): Value {
    const [a, b] = this.#pair(other);
    return b.lt(a);
  }

  ge(other: unknown): Value {
    const [a, b] = this.#pair(other);
    return b.le(a);
  }

  eq(other: unknown): Value {
    const [a, b] = this.#pair(other);
    if (a.kind !== b.kind) return a.le(b).and(b.le(a));
    return a.apply(a.kind === 'float' ? 'f32x4.eq' : 'i32x4.eq', b, 'mask');
  }

  ne(other: unknown): Value {
    return this.eq(other).not();
  }

  and(other: unknown): Value {
    return this.#bitwise('v128.and', other);
  }

  or(other: unknown): Value {
    return this.#bitwise('v128.or', other);
  }

  xor(other: unknown): Value {
    return this.#bitwise('v128.xor', other);
  }

  not(): Value {
    return this.xor(true);
  }

  shiftLeft(bits: number): Value {
    return this.#shift('i32x4.shl', bits);
  }

  shiftRight(bits: number): Value {
    return this.#shift(this.kind === 'int' ? 'i32x4.shr_s' : 'i32x4.shr_u', bits);
  }

  select(ifTrue: unknown, ifFalse: unknown): Value {
    const plain = typeof ifTrue === 'number' && typeof ifFalse === 'number';
    const first = this.lift(ifTrue, plain);
    const [a, b] = first.kind === 'mask' ? [first, this.lift(ifFalse).condition()] : first.#pair(ifFalse);
    const node = this.graph.apply('v128.bitselect', a.use(), b.use(), this.condition().use());
    return new Value(this.graph, b.kind === 'unsigned' ? b.kind : a.kind, node);
  }

  toFloat(): Value {
    if (this.kind === 'float') return this;
    if (this.kind === 'mask') return this.select(1, 0);
    if (this.node.operation === 'constant') {
      return this.lift(this.kind === 'int' ? this.node.detail : this.node.detail >>> 0, true);
    }
    return this.apply(`f32x4.convert_i32x4_${this.kind === 'int' ? 's' : 'u'}`, undefined, 'float');
  }

  toInt(): Value {
    if (this.kind === 'float') return this.apply('i32x4.trunc_sat_f32x4_s', undefined, 'int');
    if (this.kind === 'mask') return this.apply('v128.and', this.lift(1), 'int');
    return this.kind === 'int' ? this : this.min(~SIGN);
  }

  [Symbol.toPrimitive](): never {
    this.graph.refuse('an operator or Math function got a kernel value. Use its methods, such as add, lt and sqrt.');
  }

  use(): Node {
    this.graph.unusedMasks.delete(this);
    return this.node;
  }

  /** Any operand as a value. A whole number becomes an integer, unless `asFloat`. */
  lift(operand: unknown, asFloat = false): Value {
    const graph: Graph = this.graph;
    if (operand instanceof Value && operand.graph === graph) return operand;
    if (typeof operand === 'boolean') return new Value(graph, 'mask', graph.integer(operand ? -1 : 0));
    if (typeof operand !== 'number') graph.refuse(`${show(operand)} is neither a number nor a value of this kernel.`);
    const kind = asFloat
      ? 'float'
      : Object.is(operand | 0, operand)
        ? 'int'
        : operand > 0 && operand >>> 0 === operand
          ? 'unsigned'
          : 'float';
    return new Value(graph, kind, kind === 'float' ? graph.float(operand) : graph.integer(operand));
  }

  apply(operation: Operation, other?: Value, kind = this.kind): Value {
    const inputs = other === undefined ? [this.use()] : [this.use(), other.use()];
    return new Value(this.graph, kind, this.graph.apply(operation, ...inputs));
  }

  numeric(): this {
    if (this.kind === 'mask') this.graph.refuse('a condition was used as a number. Use select, or toFloat.');
    return this;
  }

  condition(): this {
    if (this.kind !== 'mask') this.graph.refuse('a number was used as a condition. Compare it, as in x.gt(0).');
    return this;
  }

  /** This and the operand: both floats if either is one. */
  #pair(operand: unknown): [Value, Value] {
    const other = this.numeric().lift(operand).numeric();
    return this.kind === 'float' || other.kind === 'float' ? [this.toFloat(), other.toFloat()] : [this, other];
  }

  #arithmetic(name: 'add' | 'sub' | 'mul', other: unknown): Value {
    const [a, b] = this.#pair(other);
    if (a.kind === 'float') return a.apply(`f32x4.${name}`, b);
    // A u32 field makes the result unsigned. A large plain number, such as the multiplier of a hash, does not.
    return a.apply(`i32x4.${name}`, b, b.kind === 'unsigned' && other === b ? b.kind : a.kind);
  }

  #extreme(name: 'min' | 'max', other: unknown): Value {
    const [a, b] = this.#pair(other);
    // Against a constant that is neither zero nor NaN, the one-instruction form gives the same as Math.min.
    const quick = typeof other === 'number' && Math.abs(Math.fround(other)) > 0;
    if (a.kind === 'float') return a.apply(`f32x4.${quick ? 'p' : ''}${name}`, b);
    if (a.kind === 'int' && b.kind === 'int') return a.apply(`i32x4.${name}_s`, b);
    // Between signed and unsigned, the lesser always fits the first and the greater the second.
    const chosen = (name === 'min' ? a.lt(b) : b.lt(a)).select(a, b);
    return new Value(this.graph, name === 'min' && a.kind !== b.kind ? 'int' : 'unsigned', chosen.use());
  }

  #bitwise(operation: Operation, operand: unknown): Value {
    const other = this.lift(operand);
    if (this.kind === 'mask' || other.kind === 'mask') return this.condition().apply(operation, other.condition());
    if (this.kind === 'float' || other.kind === 'float')
      this.graph.refuse('a float has no bits to work on. Use toInt.');
    return this.apply(operation, other);
  }

  #shift(operation: Operation, bits: number): Value {
    checkWhole(bits, 0, 31, `shift in the kernel ${this.graph.name}`);
    return this.#bitwise(operation, bits);
  }
}
