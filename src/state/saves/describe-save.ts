import type { FieldType } from '../../ecs/fields/field.ts';
import { FORMAT } from './envelope.ts';
import { neededCapacity } from './load-entities.ts';
import { readSave } from './read-save.ts';

/** What a save holds, as plain data. */
export interface SaveSummary {
  /** Tells it from other summaries. */
  readonly kind: 'save';
  /** The version of the file format. */
  readonly format: number;
  /** The release of able-ecs that ran its last step. */
  readonly engine: string;
  /** The length of the file. */
  readonly bytes: number;
  /** The number of live entities. */
  readonly entities: number;
  /** The least capacity of a world that can load it. */
  readonly capacity: number;
  /** Its components, prefabs, resources and tables, by kind and then by name. */
  readonly contents: readonly {
    readonly kind: 'component' | 'prefab' | 'resource' | 'table';
    readonly name: string;
    readonly version: number;
    /** The entities that have it, or its rows. */
    readonly count: number;
    readonly fields: Readonly<Record<string, FieldType>>;
  }[];
}

/** Checks a save and tells what is in it. It needs no world and no definitions. */
export function describeSave(bytes: Uint8Array): SaveSummary {
  const saved = readSave(bytes);
  const contents = saved.sections.flatMap(({ kind, name, version, rows, fields }) => {
    const types = Object.fromEntries(fields.map((field) => [field.name, field.type]));
    return kind === 'reader' ? [] : { kind, name, version, count: rows.length, fields: types };
  });
  const entities = saved.alive.length;
  const file = { kind: 'save', format: FORMAT, engine: saved.lastStep.engine, bytes: bytes.length } as const;
  return { ...file, entities, capacity: neededCapacity(saved), contents };
}
