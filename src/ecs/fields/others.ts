import { checkKind, checkOptions, demand } from '../../checks/definitions.ts';
import type { ProvenBy, Proves } from '../entities/proof.ts';
import { type EntityField, type Field, makeField, same } from './field.ts';

const HEX_COLOR = /^#(?:[\da-f]{3}){1,2}$/i;

function defaultOf(type: string, options: { readonly default?: unknown }, otherwise: unknown): unknown {
  checkOptions(options, ['default'], `define ${type}()`);
  return options.default ?? otherwise;
}

/** True or false. Its column holds 1 or 0. */
export function bool(options: { readonly default?: boolean } = {}): Field<boolean, Uint8Array, boolean, 'bool'> {
  return makeField({
    type: 'bool',
    array: Uint8Array,
    default: defaultOf('bool', options, false),
    expected: 'true or false',
    accepts: (value) => typeof value === 'boolean',
    encode: Number,
    decode: Boolean,
  });
}

/** A colour, held as 0xRRGGBB. It can also be written as `'#rrggbb'` or `'#rgb'`. White by default. */
export function color(
  options: { readonly default?: number | string } = {},
): Field<number, Uint32Array, number | string, 'color'> {
  return makeField({
    type: 'color',
    array: Uint32Array,
    default: defaultOf('color', options, 0xffffff),
    expected: "a colour such as 0xff8800 or '#ff8800'",
    accepts: (value) =>
      typeof value === 'string' ? HEX_COLOR.test(value) : typeof value === 'number' && (value & 0xffffff) === value,
    encode(value) {
      if (typeof value !== 'string') return value;
      const digits = value.slice(1);
      return parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
    },
    decode: same,
  });
}

/** A string. Its column is a plain array. */
export function text(options: { readonly default?: string } = {}): Field<string, string[], string, 'text'> {
  return makeField({
    type: 'text',
    array: null,
    default: defaultOf('text', options, ''),
    expected: 'a string',
    accepts: (value) => typeof value === 'string',
    encode: same,
    decode: same,
  });
}

/** One of a few names, the first by default. Its column holds the index of the name. */
export function choice<const Name extends string>(
  names: readonly Name[],
  options: { readonly default?: NoInfer<Name> } = {},
): Field<Name, Uint8Array, Name, 'choice'> {
  const distinct = Array.isArray(names) ? new Set(names.filter((name) => typeof name === 'string')).size : 0;
  demand(
    distinct > 0 && distinct <= 256 && distinct === names.length,
    'define choice()',
    names,
    '1 to 256 different strings',
  );
  const choices: readonly string[] = Object.freeze([...names]);
  return makeField({
    type: 'choice',
    array: Uint8Array,
    choices,
    default: defaultOf('choice', options, choices[0]),
    expected: `one of ${choices.join(', ')}`,
    accepts: (value) => choices.includes(value as string),
    encode: (value) => choices.indexOf(value as string),
    decode: (index) => choices[index as number],
  });
}

/** Another entity, or null. It reads as null once that entity is gone, whatever becomes of its id. */
export function entity(): EntityField;
/** An entity that has the component, or null. It also reads as null for as long as its target lacks that. */
export function entity<C extends Proves<never> & { readonly name: string }>(component: C): EntityField<ProvenBy<C>>;
export function entity(...given: { readonly name: string }[]): EntityField {
  const [proves] = given;
  if (given.length > 0) checkKind(proves, 'component', 'define entity()');
  return makeField({
    proves,
    type: 'entity',
    array: Int32Array,
    default: null,
    expected: `null or, outside a prefab, a live entity${proves ? ` that has ${proves.name}` : ''}`,
    // Only a world can tell a live entity, so its cells accept those.
    accepts: (value) => value === null,
    encode: same,
    decode: same,
  });
}
