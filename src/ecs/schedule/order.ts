import { AbleError } from '../../checks/errors.ts';
import { type Phase, PHASES } from './system.ts';

export interface Placed {
  readonly name: string;
  /** Its own name, and those of the systems that it replaced. */
  readonly names: readonly string[];
  readonly phase: Phase;
  readonly before: readonly string[];
  readonly after: readonly string[];
}

const rank = ({ phase }: Placed): number => PHASES.indexOf(phase);

/** `update`, or the nearest phase that lies after those of `earlier` and before those of `later`. */
export function defaultPhase(earlier: readonly Placed[], later: readonly Placed[]): Phase {
  if (earlier.length + later.length === 0) return 'update';
  return PHASES[Math.min(Math.max(1, ...earlier.map(rank)), ...later.map(rank))];
}

/** Whether a system that no other names can join the others with no cycle, and move none of them. */
export function fitsIn(system: Placed, earlier: readonly Placed[], later: readonly Placed[]): boolean {
  const isFree =
    earlier.length * later.length === 0 && !system.before.includes(system.name) && !system.after.includes(system.name);
  return isFree && earlier.every((one) => rank(one) <= rank(system)) && later.every((one) => rank(one) >= rank(system));
}

export const NONE: readonly never[] = [];

/** What is listed under any of the names. */
export function under<T>(lists: Map<string, T[]>, names: readonly string[]): readonly T[] {
  return names.length === 0 || lists.size === 0 ? NONE : names.flatMap<T>((name) => lists.get(name) ?? []);
}

export function listUnder<T>(lists: Map<string, T[]>, names: readonly string[], item: T): void {
  for (const name of names) if (!lists.get(name)?.push(item)) lists.set(name, [item]);
}

/** By phase, then as added, each system preceded by those that it must follow. */
export function order<T extends Placed>(systems: readonly T[]): T[] {
  const ordered = new Set<T>();
  const path: T[] = [];
  const hasAfter = systems.some(({ after }) => after.length > 0);
  const [bearers, leaders] = [new Map<string, number[]>(), new Map<string, number[]>()];
  systems.forEach(({ names, before }, index) => {
    if (hasAfter) listUnder(bearers, names, index);
    listUnder(leaders, before, index);
  });
  const visit = (system: T): void => {
    if (ordered.has(system)) return;
    if (system.after.length + leaders.size === 0) return void ordered.add(system);
    if (path.includes(system)) {
      const cycle = [...path.slice(path.indexOf(system)), system].map(({ name }) => name).reverse();
      throw new AbleError(
        'SYSTEM_ORDER',
        `Cannot order the systems: ${cycle.join(' → ')} is a cycle. Drop one before or after.`,
      );
    }
    path.push(system);
    const places = under(bearers, system.after).concat(under(leaders, system.names));
    if (places.length > 1) places.sort((a, b) => a - b);
    for (const place of places) {
      const earlier = systems[place];
      if (rank(earlier) > rank(system)) {
        const message = `Cannot run ${earlier.name} (phase ${earlier.phase}) before ${system.name} (phase ${system.phase}). Change a phase, or drop the before or after.`;
        throw new AbleError('SYSTEM_ORDER', message);
      }
      visit(earlier);
    }
    ordered.add(path.pop()!);
  };
  for (const system of [...systems].sort((a, b) => rank(a) - rank(b))) visit(system);
  return [...ordered];
}

/** For each `n`, how far into the new order the first `n` systems of the old one reach. */
export function newPlaces(old: readonly string[], now: readonly Placed[]): number[] {
  const reach = new Map<string, number>();
  for (let index = 0; old.length > 0 && index < now.length; index++)
    for (const name of now[index].names) reach.set(name, index + 1);
  const places = [0];
  for (const [index, name] of old.entries()) places.push(Math.max(places[index], reach.get(name) ?? 0));
  return places;
}
