import { ENGINE_VERSION, FIRST_VERSION } from '../../checks/version.ts';
import { newPlaces, type Placed } from './order.ts';

/** Starts the name of whatever was built in after the first release, so that it takes no name from a game. */
export const LATER = 'able:';

/**
 * An event's moment is its sender's place in the schedule, from 1, or 0 between steps. When the step ends, this is
 * subtracted. So moments ascend with rows, a reader's share is one run of rows, and readers need no state of their own.
 */
export const STEP = 0x10_0000;

/** The most steps in a row that a system can miss, because an earlier one threw, and still be told their events. */
const MAX_MISSED = 600;

/** What the moments of pending events refer to. It never changes: snapshots keep it, and saves write it down. */
export interface LastStep {
  /** The release that ran it. */
  readonly engine: string;
  /** Its systems, in their order. Null in a save of the first release, which only knows their places. */
  readonly systems: readonly string[] | null;
  /** For each system, the steps in a row that it has missed. Empty if none has. */
  readonly missed: readonly number[];
  /** For each place, what the hash takes instead: as in the first release, a count of the systems that it knew. */
  readonly hashed: readonly number[];
}

export const NO_STEP: LastStep = { engine: ENGINE_VERSION, systems: [], missed: [], hashed: [] };
export const UNRECORDED: LastStep = { ...NO_STEP, engine: FIRST_VERSION, systems: null };

const counts = ({ name }: Placed): boolean => !name.startsWith(LATER);

export function wholeStep(systems: readonly Placed[]): LastStep {
  const hashed = [0];
  systems.forEach((system, index) => hashed.push(hashed[index] + Number(counts(system))));
  return { engine: ENGINE_VERSION, systems: systems.map(({ name }) => name), missed: [], hashed };
}

/** A step in which only the first `ran` systems had their turn. `starts` is what `windowStarts` gave for it. */
export function brokenStep(systems: readonly Placed[], starts: readonly number[], ran: number): LastStep {
  const missed = starts.map((start, index) => (index < ran ? 0 : Math.min(-Math.floor(start / STEP), MAX_MISSED)));
  return { ...wholeStep(systems), missed };
}

/** For each system, the first moment that it has not seen. */
export function windowStarts(last: LastStep, systems: readonly Placed[]): number[] {
  const { hashed } = wholeStep(systems);
  const oldPlaces = new Map(last.systems?.map((name, index) => [name, index]));
  const places = last.systems ? newPlaces(last.systems, systems) : last.hashed;
  return systems.map((system, index) => {
    const old = system.names.map((name) => oldPlaces.get(name)).find((place) => place !== undefined);
    if (old !== undefined) return old + 1 - STEP * (1 + (last.missed[old] ?? 0));
    // A newcomer sees what was sent by the systems that now follow it.
    const place = last.systems ? index + 1 : hashed[index] + 1;
    const first = places.findIndex((reach) => reach >= place);
    return (first < 0 ? Math.max(place, places.length) : first) - STEP;
  });
}

/** The hash follows a change of schedule, as it did when events were moved with it. */
export function reordered(last: LastStep, old: readonly Placed[], now: readonly Placed[]): LastStep {
  if (last === NO_STEP) return last;
  const names = old.filter(counts).map(({ name }) => name);
  const places = newPlaces(names, now.filter(counts));
  const before = Array.from({ length: Math.max(places.length, last.hashed.length) }, (_, at) => last.hashed[at] ?? at);
  const hashed = before.map((place) => places[place] ?? place);
  return hashed.every((place, at) => place === before[at]) ? last : { ...last, hashed };
}

export function hashedMoment({ hashed }: LastStep, moment: number): number {
  const place = moment & (STEP - 1);
  return moment < 0 ? moment - place + (hashed[place] ?? place) : moment;
}
