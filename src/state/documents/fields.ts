import { isRecord } from '../../checks/definitions.ts';
import { messageOf } from '../../checks/errors.ts';
import { codecOf } from '../../ecs/fields/field.ts';
import type { FieldValues, Layout } from '../../ecs/fields/layout.ts';
import { objectAt, refusal, unexpected, within } from './format.ts';

type Section = 'components' | 'relations' | 'resources';

/** Checked values for a component, a pair or a resource. */
export interface Draft<L extends Layout> {
  readonly layout: L;
  readonly values: FieldValues;
  /** For each `entity()` field, the place of its target among the document's entities, or -1. */
  readonly targets: readonly (readonly [field: string, place: number])[];
}

/** Reads the fields of one document, bringing old ones up to date. */
export class FieldReader {
  /** The place of each entity that has an id. */
  readonly places = new Map<unknown, number>();
  private readonly versions: FieldValues;

  constructor(versions: unknown = {}) {
    this.versions = objectAt('versions', versions, ['components', 'relations', 'resources']);
    for (const [section, named] of Object.entries(this.versions)) {
      for (const [name, version] of Object.entries(objectAt(`versions.${section}`, named))) {
        if (Number.isInteger(version) && Number(version) >= 1) continue;
        throw unexpected(within(`versions.${section}`, name), version, 'a whole number, at least 1');
      }
    }
  }

  /** The place of the entity with that id, or -1 for null. */
  placeOf(path: string, id: unknown): number {
    const place = id === null ? -1 : this.places.get(id);
    if (place === undefined) throw unexpected(path, id, 'the id of an entity in this document, or null');
    return place;
  }

  read<L extends Layout>(path: string, section: Section, layout: L, written: unknown): Draft<L> {
    const current = this.migrate(path, section, layout, objectAt(path, written));
    const values: [string, unknown][] = [];
    const targets: [string, number][] = [];
    for (const [name, given] of Object.entries(objectAt(path, current, Object.keys(layout.fields)))) {
      if (given === undefined) continue;
      const codec = codecOf(layout.fields[name]);
      if (codec.type === 'entity') {
        targets.push([name, this.placeOf(within(path, name), given)]);
        continue;
      }
      const infinite =
        (codec.type === 'f32' || codec.type === 'f64') && (given === 'Infinity' || given === '-Infinity');
      const value = infinite ? Number(given) : given;
      if (!codec.accepts(value)) throw unexpected(within(path, name), given, codec.expected);
      values.push([name, value]);
    }
    return { layout, values: Object.fromEntries(values), targets };
  }

  private migrate(path: string, section: string, { name, version, migrate }: Layout, values: FieldValues): unknown {
    const named = this.versions[section];
    const written = isRecord(named) && Object.hasOwn(named, name) ? Number(named[name]) : 1;
    if (written > version) {
      throw refusal(
        path,
        `it has version ${written} of ${name}, and this program has ${version}. Upgrade`,
        'NEWER_VERSION',
      );
    }
    for (let from = written; from < version; from++) {
      const step = migrate[from] as ((old: FieldValues) => FieldValues) | undefined;
      if (step === undefined) throw refusal(path, `${name} has no migration from version ${from}. Add one to migrate`);
      try {
        values = step(values);
      } catch (error) {
        const problem = `migrating ${name} from version ${from} failed: ${messageOf(error)}`;
        throw refusal(path, problem, 'BAD_DOCUMENT', error);
      }
    }
    return values;
  }
}
