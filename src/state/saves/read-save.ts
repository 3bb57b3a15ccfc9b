import { frozen } from '../../ecs/fields/data.ts';
import { hasBit } from '../../ecs/memory/bits.ts';
import { MAX_ROWS } from '../../ecs/stores/table.ts';
import type { Section } from '../sections.ts';
import type { ByteReader } from './byte-reader.ts';
import { unseal } from './envelope.ts';
import { isPlainData } from './json.ts';
import { allIn, readEntities } from './read-entities.ts';
import type { Saved, SavedEntities, SavedField, SavedSection } from './saved.ts';
import { HAS_MAX, HAS_MIN, isTable, KINDS, TYPES, UNIFORM, WATCHES } from './saved.ts';
import { isStamp, readStamp } from './stamp.ts';

/** Checks everything that can be checked without a world. What it makes is in proportion to the file's length. */
export function readSave(bytes: Uint8Array): Saved {
  const reader: ByteReader = unseal('save', bytes);
  const random = reader.array(Int32Array, 4);
  const entities = readEntities(reader);
  const sections = new Map<string, SavedSection>();
  for (let left = reader.count(); left > 0; left--) {
    const section = readSection(reader, entities);
    const key = JSON.stringify([section.kind, section.name, section.reader]);
    reader.expect(!sections.has(key), 'a section is there twice');
    sections.set(key, section);
  }
  reader.expect(reader.left === 0, 'something follows its last section');
  const all = [...sections.values()];
  const stamp = readStamp(reader, all.find(isStamp));
  return { ...entities, random, ...stamp, sections: all.filter((section) => !isStamp(section)) };
}

function readCode<T>(reader: ByteReader, list: readonly T[]): T {
  const code = reader.byte();
  reader.expect(code < list.length, 'a code is unknown');
  return list[code];
}

function readSection(reader: ByteReader, { generations, living }: SavedEntities): SavedSection {
  const kind = readCode(reader, KINDS);
  const name = reader.text();
  const watcher = kind === 'reader' ? { system: reader.text(), watches: readCode(reader, WATCHES) } : null;
  const version = reader.whole();
  const hashed = readCode(reader, [false, true]);
  reader.expect(name !== '' && version >= 1 && version <= 0xffff, 'a name or a version is missing');

  const highest = generations.length - 1;
  const rows = isTable(kind) ? reader.set(0, kind === 'table' ? MAX_ROWS - 1 : 0) : reader.set(1, highest);
  const marked = reader.set(1, highest);
  if (isTable(kind)) reader.expect(rows.at(-1) === rows.length - 1, 'a table has a gap');
  else reader.expect(allIn(rows, living), 'it has values for an entity that is not alive');
  reader.expect(watcher ? isWithin(rows, marked) : isWithin(marked, rows), 'two sets contradict each other');

  const fields = new Map<string, SavedField>();
  for (let left = reader.count(); left > 0; left--) {
    const field = readField(reader, kind, rows.length, living);
    reader.expect(!fields.has(field.name), 'a field is there twice');
    fields.set(field.name, field);
  }
  return { kind, name, reader: watcher, version, hashed, rows, marked, fields: [...fields.values()] };
}

function isWithin(inner: Int32Array, outer: Int32Array): boolean {
  let found = 0;
  for (let i = 0; i < outer.length && found < inner.length; i++) if (outer[i] === inner[found]) found++;
  return found === inner.length;
}

function readField(reader: ByteReader, kind: Section['kind'], rows: number, living: Int32Array): SavedField {
  const name = reader.text();
  const [type, array] = readCode(reader, TYPES);
  const flags = reader.byte();
  reader.expect(flags < (isTable(kind) ? UNIFORM : 2 * UNIFORM), 'a flag is unknown');
  const min = flags & HAS_MIN ? reader.float() : -Infinity;
  const max = flags & HAS_MAX ? reader.float() : Infinity;
  reader.expect(min <= max, 'a range is empty');
  const choices = type === 'choice' ? Array.from({ length: reader.count() }, () => reader.text()) : [];
  const count = flags & UNIFORM ? 1 : rows;
  const values = array ? reader.array(array, count) : readTexts(reader, count, type === 'data');
  if (type === 'entity') {
    const least = kind === 'reader' ? -1 : 0;
    const isTarget = (id: number): boolean => (id > 0 ? hasBit(living, id) : id >= least);
    reader.expect((values as Int32Array).every(isTarget), 'a field names an entity that is not alive');
  }
  return { name, type, array, min, max, choices, values };
}

function readTexts(reader: ByteReader, count: number, asData: boolean): unknown[] {
  const known: unknown[] = [];
  return Array.from({ length: reader.claim(count) }, () => {
    const number = reader.whole();
    if (number < known.length) return known[number];
    reader.expect(number === known.length, 'a text is used before it is given');
    const value = asData ? reader.json() : reader.text();
    reader.expect(!asData || isPlainData(value), 'some data is not plain');
    return (known[number] = frozen(value));
  });
}
