import { isRecord } from '../../checks/definitions.ts';
import { isVersion } from '../../checks/version.ts';
import { eventTimes } from '../../ecs/events/event.ts';
import { data } from '../../ecs/fields/data.ts';
import { Arena } from '../../ecs/memory/arena.ts';
import type { Parts } from '../../ecs/parts.ts';
import { type LastStep, LATER, NO_STEP, STEP, UNRECORDED } from '../../ecs/schedule/last-step.ts';
import { defineResource } from '../../ecs/stores/resource.ts';
import { Rows } from '../../ecs/stores/rows.ts';
import type { Section } from '../sections.ts';
import type { ByteReader } from './byte-reader.ts';
import type { SavedSection } from './saved.ts';

// A save tells which release ran its last step, and with which systems. That is one more resource in the file, which
// the first release can carry along.

const NAME = `${LATER}LastStep`;

export function stampOf({ stepper: { lastStep }, tables, entities }: Parts): Section[] {
  if (lastStep === UNRECORDED) return [];
  const hasEvents = tables.all().some((rows) => rows.count > 0 && eventTimes(rows));
  const value = data({ default: hasEvents ? lastStep : { ...NO_STEP, engine: lastStep.engine } });
  const rows = new Rows(defineResource(NAME, { value }), 1, new Arena(null), entities);
  return [{ kind: 'resource', name: NAME, present: Int32Array.of(1), rows, hashed: false }];
}

export function isStamp({ kind, name }: SavedSection): boolean {
  return kind === 'resource' && name === NAME;
}

export function readStamp(reader: ByteReader, section: SavedSection | undefined): LastStep {
  if (section === undefined) return UNRECORDED;
  const value = section.fields[0]?.values[0];
  reader.expect(isRecord(value), 'its last step is no object');
  const { engine, systems, missed, hashed } = value;
  const isPlaces = (list: unknown): list is number[] =>
    Array.isArray(list) && list.every((place) => Number.isInteger(place) && place >= 0 && place < STEP);
  const isNames = (list: unknown): list is string[] =>
    Array.isArray(list) && list.every((name) => typeof name === 'string');
  reader.expect(isVersion(engine) && (systems === null || isNames(systems)), 'its last step is malformed');
  reader.expect(isPlaces(missed) && isPlaces(hashed), 'its last step is malformed');
  return { engine, systems, missed, hashed };
}
