import { show } from '../../checks/errors.ts';
import type { Field, FieldType } from '../../ecs/fields/field.ts';
import type { Graph, Node, Storage } from './graph.ts';
import { type Kind, Value } from './value.ts';

type Format = readonly [kind: Kind, storage: Storage, min?: number, max?: number];

/** The field types that a kernel can work on. */
export const FORMATS: Partial<Record<FieldType, Format>> = {
  f32: ['float', 'f32'],
  i32: ['int', 'i32'],
  u32: ['unsigned', 'i32'],
  i16: ['int', 'i16', -32768, 32767],
  u16: ['int', 'u16', 0, 65535],
  i8: ['int', 'i8', -128, 127],
  u8: ['int', 'u8', 0, 255],
  bool: ['mask', 'u8'],
  choice: ['int', 'u8', 0],
  color: ['int', 'i32', 0, 0xffffff],
};

/** One field that a kernel uses, and its value at this point of the kernel's function. */
export interface Slot {
  /** Such as `Place.x`. */
  readonly label: string;
  readonly field: Field;
  readonly format: Format;
  readonly column: number;
  readonly writable: boolean;
  current: Node;
}

/**
 * What reading `p.x` gives: the value at that moment, as in plain JavaScript, so a swap through a variable works.
 * It follows its own `set` too, so `const { x } = p` can be set and read again.
 */
export class FieldValue extends Value {
  readonly slot: Slot;

  constructor(graph: Graph, slot: Slot) {
    super(graph, slot.format[0], slot.current);
    this.slot = slot;
  }

  is(name: unknown): Value {
    return this.eq(this.#indexOf(name));
  }

  set(input: unknown): void {
    this.write(this.convert(input));
  }

  setIf(condition: unknown, input: unknown): void {
    const current = new Value(this.graph, this.kind, this.slot.current);
    this.write(this.lift(condition).select(this.convert(input), current));
  }

  write(value: Value): void {
    const { graph, slot } = this;
    graph.checkOpen();
    if (!slot.writable) graph.refuse(`${slot.label} is a resource, which a kernel only reads. Set it in a system.`);
    this.use();
    this.node = slot.current = value.use();
    graph.stores.set(slot.column, (this.kind === 'mask' ? value.toInt() : value).use());
  }

  #indexOf(name: unknown): number {
    const { label, field } = this.slot;
    const index = field.choices?.indexOf(name as string) ?? -1;
    if (index < 0)
      this.graph.refuse(`${show(name)} is not a choice of ${label}. Pass ${field.choices?.join(', ') ?? 'a number'}.`);
    return index;
  }

  convert(input: unknown): Value {
    const value = this.lift(typeof input === 'string' ? this.#indexOf(input) : input);
    if (this.kind === 'mask') return value.condition();
    value.numeric();
    if (this.kind === 'float') return value.toFloat();
    if (this.kind === 'unsigned') {
      if (value.kind === 'float') return value.apply('i32x4.trunc_sat_f32x4_u', undefined, 'unsigned');
      return value.kind === 'int' ? value.max(0) : value;
    }
    const { format, field } = this.slot;
    const [, , min, max = (field.choices?.length ?? 0) - 1] = format;
    return min === undefined ? value.toInt() : value.toInt().clamp(min, max);
  }
}
