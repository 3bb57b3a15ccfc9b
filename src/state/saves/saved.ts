import type { FieldType } from '../../ecs/fields/field.ts';
import type { NumberArrayType } from '../../ecs/memory/arena.ts';
import type { LastStep } from '../../ecs/schedule/last-step.ts';
import type { CellArray } from '../../ecs/stores/cells.ts';
import type { Section } from '../sections.ts';

// A save as plain data, between the bytes and a world. A place in these lists is a code in the file.

export const KINDS: readonly Section['kind'][] = ['component', 'prefab', 'resource', 'table', 'reader'];

export const TYPES: readonly (readonly [FieldType, NumberArrayType | null])[] = [
  ['f32', Float32Array],
  ['f64', Float64Array],
  ['i32', Int32Array],
  ['u32', Uint32Array],
  ['i16', Int16Array],
  ['u16', Uint16Array],
  ['i8', Int8Array],
  ['u8', Uint8Array],
  ['bool', Uint8Array],
  ['color', Uint32Array],
  ['choice', Uint8Array],
  ['entity', Int32Array],
  ['text', null],
  ['data', null],
];

/** The flags of a field. */
export const HAS_MIN = 1;
export const HAS_MAX = 2;
export const UNIFORM = 4;

/** What a reader watches: the members of a component, those of a prefab, or a component's values. */
export const WATCHES = ['members', 'instances', 'values'] as const;

export interface SavedField {
  readonly name: string;
  readonly type: FieldType;
  readonly array: NumberArrayType | null;
  readonly min: number;
  readonly max: number;
  readonly choices: readonly string[];
  /** As a column holds them: one for each row of the section, or one for them all. */
  readonly values: CellArray;
}

export interface SavedSection {
  readonly kind: Section['kind'];
  /** For a reader, that of the component or prefab which it watches. */
  readonly name: string;
  readonly reader: { readonly system: string; readonly watches: (typeof WATCHES)[number] } | null;
  readonly version: number;
  readonly hashed: boolean;
  /** Ascending, like every list of ids here. */
  readonly rows: Int32Array;
  readonly marked: Int32Array;
  readonly fields: readonly SavedField[];
}

export interface SavedEntities {
  /** By id, up to the highest that was ever used or reserved. */
  readonly generations: Int32Array;
  readonly alive: Int32Array;
  /** The same, as a bitset. */
  readonly living: Int32Array;
  readonly disabled: Int32Array;
  readonly children: Int32Array;
  /** By id. */
  readonly parents: Int32Array;
  readonly pools: ReadonlyMap<string, Int32Array>;
}

export interface Saved extends SavedEntities {
  readonly random: Int32Array;
  readonly lastStep: LastStep;
  /** The size of each pool that found fewer ids than that. */
  readonly shortPools: ReadonlyMap<string, number>;
  readonly sections: readonly SavedSection[];
}

/** Tables hold every value, so that the room they need is in proportion to the file. */
export function isTable(kind: Section['kind']): kind is 'table' | 'resource' {
  return kind === 'table' || kind === 'resource';
}

/** Whether it is about the members of a prefab: they themselves, or what a reader saw of them. */
export function isOfPrefab({ kind, reader }: SavedSection): boolean {
  return kind === 'prefab' || reader?.watches === 'instances';
}
