import { isRecord } from '../../checks/definitions.ts';
import { AbleError, messageOf, show } from '../../checks/errors.ts';
import { ID_SPAN } from '../../ecs/entities/entities.ts';
import { type Codec, codecOf } from '../../ecs/fields/field.ts';
import type { FieldValues, Layout } from '../../ecs/fields/layout.ts';
import { hasBit } from '../../ecs/memory/bits.ts';
import type { CellArray } from '../../ecs/stores/cells.ts';
import type { Losses } from './losses.ts';
import type { SavedEntities, SavedField, SavedSection } from './saved.ts';

// From saved fields to those of today's definition. Nothing here touches a world.

/** By field, what its column is to hold: a value for each row, or one for all. A field that is missing takes its default. */
export type Converted = ReadonlyMap<string, CellArray>;

export type Lives = Pick<SavedEntities, 'generations' | 'living'>;

const MIGRATE = 'Raise its version and give it a migrate function';

/** Null if the section as a whole is dropped. */
export function convert(section: SavedSection, layout: Layout, lives: Lives, losses: Losses): Converted | null {
  const { name, version, migrate } = layout;
  if (section.version > version) {
    const problem = `it was saved at version ${section.version}, which is newer than this game's version ${version}`;
    losses.accept(name, null, problem, 'Update the game');
    return null;
  }
  for (let from = section.version; from < version; from++) {
    if (Object.hasOwn(migrate, from)) continue;
    const problem = `it was saved at version ${section.version}, and nothing leads from version ${from} to ${from + 1}`;
    losses.accept(name, null, problem, `Add migrate: { ${from}: (old) => ({ … }) }`);
    return null;
  }
  if (section.version < version) return migrateRows(section, layout, lives, losses);

  const converted = new Map<string, CellArray>();
  for (const field of section.fields) {
    if (Object.hasOwn(layout.fields, field.name)) converted.set(field.name, convertField(field, layout, lives, losses));
    else losses.accept(name, field.name, `${name} has no such field any more`, MIGRATE);
  }
  return converted;
}

/** A value as `world.get` gave it. */
function valueAt({ type, values, choices }: SavedField, row: number, { generations }: Lives): unknown {
  const value = values[values.length === 1 ? 0 : row];
  if (typeof value !== 'number') return value;
  if (type === 'entity') return value > 0 ? generations[value] * ID_SPAN + value : null;
  return type === 'bool' ? value !== 0 : type === 'choice' ? choices[value] : value;
}

function convertField(field: SavedField, layout: Layout, lives: Lives, losses: Losses): CellArray {
  const codec = codecOf(layout.fields[field.name]);
  const { type, min = -Infinity, max = Infinity, choices = [] } = codec;
  const covers = min <= field.min && max >= field.max && field.choices.every((name, i) => name === choices[i]);
  if (type === field.type && covers) return field.values;

  const isNumber = codec.min !== undefined;
  const carry = isNumber ? carrier(field, codec) : undefined;
  return Array.from(field.values, (_, row) => {
    const saved = valueAt(field, row, lives);
    const value = isNumber && typeof saved === 'boolean' ? Number(saved) : saved;
    if (type === 'entity' || field.type === 'entity') return lose(layout, field.name, value, losses, field.type);
    if (!carry || typeof value !== 'number') {
      return codec.accepts(value) ? codec.encode(value) : lose(layout, field.name, value, losses);
    }
    return carry(value) ?? lose(layout, field.name, value, losses);
  });
}

/** Gives what a number of the saved field is in a number field of today, or undefined if it does not survive. */
function carrier(from: SavedField, to: Codec): (value: number) => number | undefined {
  const trial = new to.array!(new ArrayBuffer(8), 0, 1);
  const round = from.type === 'f32' ? Math.fround : Number;
  return (value) => {
    trial[0] = value;
    if (trial[0] !== value && !Object.is(trial[0], value)) return undefined;
    // Column writes are not checked, so a value may have been outside its old range too. Such a one stays.
    if (to.accepts(value) || !(value >= round(from.min) && value <= round(from.max))) return value;
    // An f32 at a bound such as 0.1 lies just beyond the same bound of an f64.
    return to.type === 'f64' ? [to.min!, to.max!].find((bound) => round(bound) === value) : undefined;
  };
}

/** What takes the place of a value that does not fit: the nearest number that does, or else the default. */
function lose({ name, fields }: Layout, field: string, value: unknown, losses: Losses, savedAs?: string): unknown {
  const codec = codecOf(fields[field]);
  const problem = savedAs
    ? `it was saved as ${savedAs}, and is ${codec.type} now`
    : `the value ${show(value)} does not fit its ${codec.type} field, which takes ${codec.expected}`;
  losses.accept(name, field, problem, MIGRATE);
  return (savedAs ? null : nearest(codec, value)) ?? codec.encode(codec.default);
}

function nearest({ type, min, max }: Codec, value: unknown): number | null {
  if (min === undefined || max === undefined || typeof value !== 'number' || Number.isNaN(value)) return null;
  if (type === 'f32' || type === 'f64') return Math.min(Math.max(value, min), max);
  return Math.min(Math.max(Math.round(value), Math.ceil(min)), Math.floor(max));
}

/** What the `migrate` functions give for one row, with any `changes` to what was saved. */
export function migrateRow(
  section: SavedSection,
  row: number,
  layout: Layout,
  lives: Lives,
  changes?: FieldValues,
): FieldValues {
  let values = { ...Object.fromEntries(section.fields.map((one) => [one.name, valueAt(one, row, lives)])), ...changes };
  for (let from = section.version; from < layout.version; from++) values = migrateOnce(layout, from, values);
  return values;
}

function migrateRows(section: SavedSection, layout: Layout, lives: Lives, losses: Losses): Converted {
  const { name, fields } = layout;
  const columns = new Map(Object.keys(fields).map((field): [string, unknown[]] => [field, []]));
  for (let row = 0; row < section.rows.length; row++) {
    const values = migrateRow(section, row, layout, lives);
    for (const field of Object.keys(values)) {
      if (columns.has(field) || values[field] === undefined) continue;
      losses.accept(name, field, `migrate returned it, and ${name} has no such field`, 'Leave it out of the result');
    }
    for (const [field, column] of columns) {
      const codec = codecOf(fields[field]);
      const value = Object.hasOwn(values, field) ? values[field] : codec.default;
      let stored;
      if (codec.type === 'entity') stored = idOf(value, lives);
      else if (value !== undefined)
        stored = codec.accepts(value) ? codec.encode(value) : passedOn(section, row, value, codec);
      if (stored === undefined) {
        const problem = `migrate returned ${show(value)}, and its ${codec.type} field takes ${codec.expected}`;
        losses.accept(name, field, problem, 'Make it return a value that fits');
        stored = nearest(codec, value) ?? codec.encode(codec.default);
      }
      column.push(stored);
    }
  }
  return columns;
}

/** A number that a migration hands on as it was saved fares as it would without one. */
function passedOn({ fields }: SavedSection, row: number, value: unknown, to: Codec): number | undefined {
  if (typeof value !== 'number' || to.min === undefined) return undefined;
  return fields
    .filter(({ values }) => Object.is(values[values.length === 1 ? 0 : row], value))
    .map((from) => carrier(from, to)(value))
    .find((carried) => carried !== undefined);
}

function idOf(handle: unknown, { generations, living }: Lives): number | undefined {
  if (typeof handle !== 'number') return handle === null ? 0 : undefined;
  const id = handle & (ID_SPAN - 1);
  return hasBit(living, id) && handle === generations[id] * ID_SPAN + id ? id : undefined;
}

function migrateOnce({ name, migrate }: Layout, from: number, old: FieldValues): FieldValues {
  try {
    const values: unknown = (migrate[from] as (old: FieldValues) => unknown)(old);
    if (values instanceof Promise) {
      values.catch(() => {});
      throw new Error('it is async, and a load cannot wait');
    }
    if (isRecord(values)) return values;
    throw new Error(`it returned ${show(values)} in place of an object of fields`);
  } catch (cause) {
    const message = `Cannot migrate ${name} from version ${from}: ${messageOf(cause)}. Fix that migrate function.`;
    throw new AbleError('MIGRATION_FAILED', message, { cause });
  }
}
