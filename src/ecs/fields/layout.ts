import { checkName, checkWhole, demand, isRecord, kindOf } from '../../checks/definitions.ts';
import { AbleError, show } from '../../checks/errors.ts';
import type { Schema } from './field.ts';

/** Values by the name of their field. */
export type FieldValues = Readonly<Record<string, unknown>>;

/** How a component, resource or table is saved. */
export interface LayoutOptions {
  /** Raise it when a field is renamed or changes its meaning. 1 by default. */
  readonly version?: number;
  /** For each earlier version, a function from its fields to those of the next version. */
  readonly migrate?: Readonly<Record<number, Migration>>;
  /** True for what only draws: `world.hash()` ignores it, and the draw phase may write it. */
  readonly cosmetic?: boolean;
}

/**
 * Turns the fields of one version into those of the next. No definition describes the old fields any more, so they are
 * typed as numbers, the usual case. For others, annotate the parameter: `(old: { name: string }) => …`.
 */
export type Migration = ((old: { readonly [field: string]: number }) => FieldValues) | CallableFunction;

/** What components, resources and tables have in common: a name and typed fields. */
export interface Layout<N extends string = string, S extends Schema = Schema> extends Required<LayoutOptions> {
  readonly name: N;
  readonly fields: S;
}

export const LAYOUT_OPTIONS: readonly string[] = ['version', 'migrate', 'cosmetic'];

export function makeLayout(kind: string, name: string, fields: Schema, options: LayoutOptions): Layout {
  checkName(kind, name);
  demand(isRecord(fields), `define ${name}`, fields, 'an object of fields, such as { x: f32() }');
  for (const [key, field] of Object.entries(fields)) {
    demand(kindOf(field) === 'field', `define ${name}.${key}`, field, 'a field, such as f32()');
  }
  const { version = 1, migrate = {}, cosmetic = false } = options;
  checkWhole(version, 1, 0xffff, `set the version of ${name}`);
  demand(typeof cosmetic === 'boolean', `set whether ${name} is cosmetic`, cosmetic, 'true or false');
  demand(isRecord(migrate), `migrate ${name}`, migrate, 'an object of functions, by version');
  for (const [from, step] of Object.entries(migrate)) {
    checkWhole(Number(from), 1, version - 1, `migrate ${name}, which is at version ${version}, from a version`);
    demand(typeof step === 'function', `migrate ${name} from version ${from}`, step, 'a function');
  }
  return { name, fields: Object.freeze({ ...fields }), version, migrate, cosmetic };
}

export function unknownField({ name, fields }: Layout, key: string): AbleError {
  const known = Object.keys(fields).join(', ');
  const remedy = known === '' ? 'It is a tag: pass no values.' : `Its fields are ${known}.`;
  return new AbleError('UNKNOWN_FIELD', `Cannot set ${show(key)} of ${name}: there is no such field. ${remedy}`);
}
