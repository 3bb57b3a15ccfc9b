import type { NumberType } from '../../src/extend.ts';
import type { Field, Schema } from '../../src/index.ts';

/** The names of the fields that have one of these types. */
export type FieldsOfType<S extends Schema, Type = NumberType> = {
  [Name in keyof S & string]: S[Name]['type'] extends Type ? Name : never;
}[keyof S & string];

export function isNumberOrColor(field: Field | undefined): field is Field {
  return /^(?:[fiu]\d+|color)$/.test(field?.type ?? '');
}

/** One numeric field. Values pass through `value`, so that no fraction is boxed. */
export class NumberColumn {
  value = 0;
  /** The ends of `blend`. */
  from = 0;
  to = 0;
  private readonly singles: Float32Array | null;
  private readonly doubles: Float64Array | null;
  private readonly integers: Int32Array;
  private readonly isColor: boolean;
  private readonly min: number;
  private readonly max: number;

  constructor(data: unknown, field: Field) {
    this.singles = data instanceof Float32Array ? data : null;
    this.doubles = data instanceof Float64Array ? data : null;
    this.integers = data as Int32Array;
    this.isColor = field.type === 'color';
    this.min = field.min ?? -Infinity;
    this.max = field.max ?? Infinity;
  }

  read(row: number): void {
    if (this.singles) this.value = this.singles[row];
    else if (this.doubles) this.value = this.doubles[row];
    else this.value = this.integers[row];
  }

  /** Writes what lies `value` of the way between the ends, kept within the field's range. */
  blend(row: number): void {
    const { from, to, value: share } = this;
    if (this.isColor) return this.blendColor(row);
    // Nothing lies part of the way to or from infinity.
    const between = Number.isFinite(to - from) ? from + (to - from) * share : from;
    const value = Math.max(this.min, Math.min(this.max, share === 1 ? to : between));
    if (this.singles) this.singles[row] = value;
    else if (this.doubles) this.doubles[row] = value;
    else this.integers[row] = Math.round(value) | 0;
  }

  private blendColor(row: number): void {
    let mixed = 0;
    for (let shift = 0; shift < 24; shift += 8) {
      const start = (this.from >> shift) & 255;
      const channel = start + (((this.to >> shift) & 255) - start) * this.value;
      mixed |= Math.round(Math.max(0, Math.min(255, channel))) << shift;
    }
    this.integers[row] = mixed;
  }
}
