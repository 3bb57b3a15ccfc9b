import { isRecord } from '../../checks/definitions.ts';
import { isVersion } from '../../checks/version.ts';
import { eventTimes } from '../../ecs/events/event.ts';
import { data } from '../../ecs/fields/data.ts';
import { Arena } from '../../ecs/memory/arena.ts';
import type { Parts } from '../../ecs/parts.ts';
import { LATER, NO_STEP, STEP, UNRECORDED } from '../../ecs/schedule/last-step.ts';
import { defineResource } from '../../ecs/stores/resource.ts';
import { Rows } from '../../ecs/stores/rows.ts';
import { byName, type Section } from '../sections.ts';
import type { ByteReader } from './byte-reader.ts';
import type { Saved, SavedSection } from './saved.ts';

// A save tells which release ran its last step, with which systems, and which pools are short of ids. That is one more
// resource in the file, which the first release can carry along.

const NAME = `${LATER}LastStep`;

export function stampOf({ stepper: { lastStep }, tables, entities, plans }: Parts): Section[] {
  if (lastStep === UNRECORDED) return [];
  const hasEvents = tables.all().some((rows) => rows.count > 0 && eventTimes(rows));
  const step = hasEvents ? lastStep : { ...NO_STEP, engine: lastStep.engine };
  const short = byName(plans.pools).flatMap(([name, pool]) =>
    pool.ids().length < pool.size ? [[name, pool.size]] : [],
  );
  const value = data({ default: short.length > 0 ? { ...step, short } : step });
  const rows = new Rows(defineResource(NAME, { value }), 1, new Arena(null), entities);
  return [{ kind: 'resource', name: NAME, present: Int32Array.of(1), rows, hashed: false }];
}

export function isStamp({ kind, name }: SavedSection): boolean {
  return kind === 'resource' && name === NAME;
}

export function readStamp(
  reader: ByteReader,
  section: SavedSection | undefined,
): Pick<Saved, 'lastStep' | 'shortPools'> {
  if (section === undefined) return { lastStep: UNRECORDED, shortPools: new Map() };
  const value = section.fields[0]?.values[0];
  reader.expect(isRecord(value), 'its last step is no object');
  const { engine, systems, missed, hashed, short = [] } = value;
  const isPlaces = (list: unknown): list is number[] =>
    Array.isArray(list) && list.every((place) => Number.isInteger(place) && place >= 0 && place < STEP);
  const isNames = (list: unknown): list is string[] =>
    Array.isArray(list) && list.every((name) => typeof name === 'string');
  reader.expect(isVersion(engine) && (systems === null || isNames(systems)), 'its last step is malformed');
  reader.expect(isPlaces(missed) && isPlaces(hashed), 'its last step is malformed');
  const isSizes = (list: unknown): list is [string, number][] =>
    Array.isArray(list) && list.every((pair) => Array.isArray(pair) && Number.isInteger(pair[1]) && pair[1] > 0);
  reader.expect(isSizes(short), 'the sizes of its pools are malformed');
  return { lastStep: { engine, systems, missed, hashed }, shortPools: new Map(short) };
}
