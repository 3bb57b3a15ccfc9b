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
  /** `this + other`. */
  add(other: KernelOperand): KernelFloat;
  /** `this - other`. */
  sub(other: KernelOperand): KernelFloat;
  /** `this × other`. */
  mul(other: KernelOperand): KernelFloat;
  /** The lesser of the two. */
  min(other: KernelOperand): KernelFloat;
  /** The greater of the two. */
  max(other: KernelOperand): KernelFloat;
  /** The nearest value from `min` to `max`. */
  clamp(min: KernelOperand, max: KernelOperand): KernelFloat;
  /** Without its sign. */
  abs(): KernelFloat;
  /** With the opposite sign. */
  neg(): KernelFloat;
  /** Rounds down. The result is still a float. */
  floor(): KernelFloat;
}

interface IntArithmetic {
  (other: KernelInt | number): KernelInt;
  (other: KernelOperand): KernelFloat;
}

/** A 32-bit integer for each entity. Arithmetic wraps round. With a float or a fraction, the result is a float. */
export interface KernelInt extends Numeric {
  readonly [kind]: 'int';
  /** `this + other`. */
  readonly add: IntArithmetic;
  /** `this - other`. */
  readonly sub: IntArithmetic;
  /** `this × other`. */
  readonly mul: IntArithmetic;
  /** The lesser of the two. */
  readonly min: IntArithmetic;
  /** The greater of the two. */
  readonly max: IntArithmetic;
  /** The nearest value from `min` to `max`. */
  clamp(min: KernelInt | number, max: KernelInt | number): KernelInt;
  clamp(min: KernelOperand, max: KernelOperand): KernelFloat;
  /** Without its sign. */
  abs(): KernelInt;
  /** With the opposite sign. */
  neg(): KernelInt;
  /** The bits that are set in both. */
  and(other: KernelInt | number): KernelInt;
  /** The bits that are set in either. */
  or(other: KernelInt | number): KernelInt;
  /** The bits that are set in just one. */
  xor(other: KernelInt | number): KernelInt;
  /** By 0 to 31 bits. */
  shiftLeft(bits: number): KernelInt;
  /** By 0 to 31 bits. It keeps the sign, unless the value comes from a `u32` field. */
  shiftRight(bits: number): KernelInt;
}

/** True or false for each entity. JavaScript's `if` cannot test it: use `select` or `setIf`. */
export interface KernelMask {
  readonly [kind]: 'mask';
  /** True where both are. */
  and(other: KernelMask | boolean): KernelMask;
  /** True where either is. */
  or(other: KernelMask | boolean): KernelMask;
  /** True where just one is. */
  xor(other: KernelMask | boolean): KernelMask;
  /** True where this is false. */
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
