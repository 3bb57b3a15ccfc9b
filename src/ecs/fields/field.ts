import { checkKind, checkOptions, definition } from '../../checks/definitions.ts';
import { AbleError, show } from '../../checks/errors.ts';
import type { Entity, EntityRef, Has, Id } from '../entities/proof.ts';
import type { NumberArrayType } from '../memory/arena.ts';

/** The types of the number fields. */
export type NumberType = 'f32' | 'f64' | 'i32' | 'u32' | 'i16' | 'u16' | 'i8' | 'u8';
/** The name of the function that made a field. */
export type FieldType = NumberType | 'bool' | 'color' | 'choice' | 'text' | 'data' | 'entity';

declare const types: unique symbol;

/** One field of a component: `get` gives a `Value`, `set` takes an `Input`, and `store` gives a `Column`. */
export interface Field<Value = unknown, Column = unknown, Input = Value, Type extends FieldType = FieldType> {
  /** The name of the function that made it. */
  readonly type: Type;
  /** What it holds when no value is given. */
  readonly default: Value;
  /** The least value of a number field. */
  readonly min?: number;
  /** The greatest value of a number field. */
  readonly max?: number;
  /** The names of a `choice` field. Its column holds their indexes. */
  readonly choices?: readonly string[];
  readonly [types]: { readonly column: Column; readonly input: Input };
}

/** Fields by name. */
export type Schema = Readonly<Record<string, Field>>;

/** A read-only copy of every field. */
export type Values<S extends Schema> = { readonly [Name in keyof S]: S[Name]['default'] };

/** Any of the fields, as an initializer or `set` takes them. */
export type Inputs<S extends Schema> = keyof S extends never
  ? Record<string, never>
  : { readonly [Name in keyof S]?: S[Name][typeof types]['input'] | undefined };

/** One column a field, indexed by `Id`. */
export type Columns<S extends Schema> = { readonly [Name in keyof S]: S[Name][typeof types]['column'] };

/** The column of an `entity()` field. Neither call allocates. */
export interface EntityColumn<N extends string = never> {
  /** The target, or null when there is none or it is gone. */
  get(id: number): Id<N> | null;
  /** Points the field at an entity, or with null at none. */
  set(id: number, target: EntityRef | null): void;
}

/** What `entity()` returns: a reference that reads as null once its target is gone. */
export type EntityField<N extends string = never> = Field<
  Entity<N> | null,
  EntityColumn<N>,
  ([N] extends [never] ? EntityRef : Entity<N> | Id<N> | (EntityRef & Has<N>)) | null,
  'entity'
>;

/** How a field checks and stores its values. */
export interface Codec extends Omit<Field, typeof types> {
  /** @internal As in `Refinement`. */
  readonly atMost?: string;
  /** @internal As in `Refinement`. */
  readonly memoOf?: string;
  /** @internal True for a field that hashes and saves leave out while it is at its default. */
  readonly later?: boolean;
  /** @internal The component that the target of an `entity()` field has. */
  readonly proves?: object;
  /** @internal Null for a column that is a plain array. */
  readonly array: NumberArrayType | null;
  /** What `accepts` wants, to finish the sentence "Pass …". */
  readonly expected: string;
  /** Whether it can be written. */
  accepts(value: unknown): boolean;
  /** From an accepted input to what the column holds. */
  encode(value: unknown): unknown;
  /** From what the column holds to what `get` gives. */
  decode(stored: unknown): unknown;
}

/** For checking and converting a value as a field would, such as a colour among options. */
export function codecOf(field: Field): Codec {
  return field as Field & Codec;
}

// oxlint-disable-next-line typescript/no-unnecessary-type-parameters
export function fieldOf<F extends Field>(codec: Codec): F {
  return definition('field', codec);
}

export function same(value: unknown): unknown {
  return value;
}

export function badValue(operation: string, value: unknown, codec: Codec): AbleError {
  return new AbleError('BAD_VALUE', `Cannot ${operation} to ${show(value)}. Pass ${codec.expected}.`);
}

export function makeField<F extends Field>(codec: Codec): F {
  if (!codec.accepts(codec.default)) throw badValue(`set the default of ${codec.type}()`, codec.default, codec);
  return fieldOf({ ...codec, default: codec.decode(codec.encode(codec.default)) });
}

/** The second argument of `refineField`. */
export interface Refinement {
  /** A further test for each value that is written, other than through a column. */
  readonly accepts?: (value: unknown) => boolean;
  /** What that wants, to finish the sentence "Pass …". */
  readonly expected?: string;
  /** For a field added after a release: while every row has the default, hashes and saves are what they were. */
  readonly later?: boolean;
  /** A number field of the same component that this one may not be above, after a `spawn`, `add` or `set`. */
  readonly atMost?: string;
  /** Another field, of which this one remembers something. It is saved but not hashed, and setting that one resets it. */
  readonly memoOf?: string;
}

/** A field like another, but stricter, or one that a game which does not use it cannot notice. */
export function refineField<F extends Field>(field: F, refinement: Refinement): F {
  checkKind(field, 'field', 'refine a field');
  checkOptions(refinement, ['accepts', 'expected', 'later', 'atMost', 'memoOf'], 'refine a field');
  const codec = codecOf(field);
  const { accepts = () => true, expected = codec.expected, later = codec.later } = refinement;
  const { atMost = codec.atMost, memoOf = codec.memoOf } = refinement;
  return makeField({
    ...codec,
    expected,
    later,
    atMost,
    memoOf,
    accepts: (value) => accepts(value) && codec.accepts(value),
  });
}
