// What a kernel's function sees. One class, `Value`, stands behind all of these.

declare const kind: unique symbol;

/** A plain number or a numeric value of the kernel. */
export type KernelOperand = KernelFloat | KernelInt | number;

interface Numeric {
  /** Always a float, also between integers. */
  div(other: KernelOperand): KernelFloat;
  sqrt(): KernelFloat;
  /** Of radians. Within 2e-7 up to 100,000 either way. */
  sin(): KernelFloat;
  /** Of radians. Within 2e-7 up to 100,000 either way. */
  cos(): KernelFloat;
  /** `this + (to - this) × t`. */
  lerp(to: KernelOperand, t: KernelOperand): KernelFloat;
  lt(other: KernelOperand): KernelMask;
  le(other: KernelOperand): KernelMask;
  gt(other: KernelOperand): KernelMask;
  ge(other: KernelOperand): KernelMask;
  eq(other: KernelOperand): KernelMask;
  ne(other: KernelOperand): KernelMask;
  toFloat(): KernelFloat;
  /** Rounds towards zero and saturates at the ends of an i32. NaN gives 0. */
  toInt(): KernelInt;
}

/** An f32 for each entity. Every operation rounds to an f32, as `Math.fround` does. */
export interface KernelFloat extends Numeric {
  readonly [kind]: 'float';
  add(other: KernelOperand): KernelFloat;
  sub(other: KernelOperand): KernelFloat;
  mul(other: KernelOperand): KernelFloat;
  min(other: KernelOperand): KernelFloat;
  max(other: KernelOperand): KernelFloat;
  clamp(min: KernelOperand, max: KernelOperand): KernelFloat;
  abs(): KernelFloat;
  neg(): KernelFloat;
  floor(): KernelFloat;
}

interface IntArithmetic {
  (other: KernelInt | number): KernelInt;
  (other: KernelOperand): KernelFloat;
}

/** A 32-bit integer for each entity. Arithmetic wraps round. With a float or a fraction, the result is a float. */
export interface KernelInt extends Numeric {
  readonly [kind]: 'int';
  readonly add: IntArithmetic;
  readonly sub: IntArithmetic;
  readonly mul: IntArithmetic;
  readonly min: IntArithmetic;
  readonly max: IntArithmetic;
  clamp(min: KernelInt | number, max: KernelInt | number): KernelInt;
  clamp(min: KernelOperand, max: KernelOperand): KernelFloat;
  abs(): KernelInt;
  neg(): KernelInt;
  and(other: KernelInt | number): KernelInt;
  or(other: KernelInt | number): KernelInt;
  xor(other: KernelInt | number): KernelInt;
  /** By 0 to 31 bits. */
  shiftLeft(bits: number): KernelInt;
  /** By 0 to 31 bits. It keeps the sign, unless the value comes from a `u32` field. */
  shiftRight(bits: number): KernelInt;
}

/** True or false for each entity. JavaScript's `if` cannot test it: use `select` or `setIf`. */
export interface KernelMask {
  readonly [kind]: 'mask';
  and(other: KernelMask | boolean): KernelMask;
  or(other: KernelMask | boolean): KernelMask;
  xor(other: KernelMask | boolean): KernelMask;
  not(): KernelMask;
  /** The first value where this is true, the second elsewhere. Two plain numbers give a float. */
  select(ifTrue: KernelInt, ifFalse: KernelInt | number): KernelInt;
  select(ifTrue: number, ifFalse: KernelInt): KernelInt;
  select(ifTrue: KernelOperand, ifFalse: KernelOperand): KernelFloat;
  select(ifTrue: KernelMask | boolean, ifFalse: KernelMask | boolean): KernelMask;
  /** 1 or 0. */
  toInt(): KernelInt;
  /** 1 or 0. */
  toFloat(): KernelFloat;
}

/** A `choice` field. As a number it is the index of the name. */
export interface KernelChoice<Name> extends KernelInt {
  is(name: Name): KernelMask;
}

export interface Settable<Input> {
  /** Writes the field. Later reads see the new value. An integer field saturates at the ends of its type. */
  set(value: Input): void;
  /** Writes the field only for the entities where `condition` is true. */
  setIf(condition: KernelMask, value: Input): void;
}

/** The second argument of a kernel's function. */
export interface KernelContext {
  /** The length of the step, in seconds. */
  readonly dt: KernelFloat;
  /** A plain number as a value, for the left of an operation: `float(1).div(p.mass)`. */
  readonly float: (value: number) => KernelFloat;
  /** A whole number as a value. */
  readonly int: (value: number) => KernelInt;
}
