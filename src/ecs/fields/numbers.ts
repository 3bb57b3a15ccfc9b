import { checkOptions, demand } from '../../checks/definitions.ts';
import type { NumberArray, NumberArrayType } from '../memory/arena.ts';
import { type Field, makeField, type NumberType, same } from './field.ts';

/** The default and the range of a number field. Without a default it is 0, or the value in range nearest to 0. */
export interface NumberOptions {
  /** What the field holds when no value is given. */
  readonly default?: number;
  /** The least value that is accepted. Column writes and kernels are not checked. */
  readonly min?: number;
  /** The greatest value that is accepted. Column writes and kernels are not checked. */
  readonly max?: number;
}

/** A field whose column is a typed array of numbers. */
export type NumberField<Column extends NumberArray = NumberArray, Type extends NumberType = NumberType> = Field<
  number,
  Column,
  number,
  Type
>;

function numberField<F extends NumberField>(
  type: NumberType,
  array: NumberArrayType,
  least: number,
  greatest: number,
  options: NumberOptions = {},
): F {
  checkOptions(options, ['default', 'min', 'max'], `define ${type}()`);
  const { min = least, max = greatest } = options;
  const whole = least !== -Infinity;
  const inType = (bound: number): boolean => typeof bound === 'number' && bound >= least && bound <= greatest;
  demand(inType(min), `set the min of ${type}()`, min, `a number from ${least} to ${greatest}`);
  demand(inType(max) && max >= min, `set the max of ${type}()`, max, `a number from ${min} to ${greatest}`);

  // An f32 is compared as stored, so that a value read back at a bound such as 0.1 can be written again.
  const round = type === 'f32' ? Math.fround : Number;
  const low = round(min);
  const high = round(max);
  const range = `${min > -Infinity ? `, at least ${min}` : ''}${max < Infinity ? `, at most ${max}` : ''}`;
  return makeField({
    type,
    array,
    min,
    max,
    default: options.default ?? Math.min(Math.max(0, min), max),
    expected: (whole ? 'a whole number' : `a number that fits an ${type}`) + range,
    accepts(value) {
      if (typeof value !== 'number') return false;
      const stored = round(value);
      const fits = whole ? Number.isInteger(value) : Number.isFinite(stored) === Number.isFinite(value);
      return fits && stored >= low && stored <= high;
    },
    encode: same,
    decode: same,
  });
}

/** A 32-bit float: the usual choice, and the fastest in kernels. */
export function f32(options?: NumberOptions): NumberField<Float32Array, 'f32'> {
  return numberField('f32', Float32Array, -Infinity, Infinity, options);
}

/** A 64-bit float, like a JavaScript number. */
export function f64(options?: NumberOptions): NumberField<Float64Array, 'f64'> {
  return numberField('f64', Float64Array, -Infinity, Infinity, options);
}

/** A signed 32-bit integer. */
export function i32(options?: NumberOptions): NumberField<Int32Array, 'i32'> {
  return numberField('i32', Int32Array, -0x8000_0000, 0x7fff_ffff, options);
}

/** An unsigned 32-bit integer. */
export function u32(options?: NumberOptions): NumberField<Uint32Array, 'u32'> {
  return numberField('u32', Uint32Array, 0, 0xffff_ffff, options);
}

/** An integer from -32,768 to 32,767. */
export function i16(options?: NumberOptions): NumberField<Int16Array, 'i16'> {
  return numberField('i16', Int16Array, -0x8000, 0x7fff, options);
}

/** An integer from 0 to 65,535. */
export function u16(options?: NumberOptions): NumberField<Uint16Array, 'u16'> {
  return numberField('u16', Uint16Array, 0, 0xffff, options);
}

/** An integer from -128 to 127. */
export function i8(options?: NumberOptions): NumberField<Int8Array, 'i8'> {
  return numberField('i8', Int8Array, -0x80, 0x7f, options);
}

/** An integer from 0 to 255. */
export function u8(options?: NumberOptions): NumberField<Uint8Array, 'u8'> {
  return numberField('u8', Uint8Array, 0, 0xff, options);
}
