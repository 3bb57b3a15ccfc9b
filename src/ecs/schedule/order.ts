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
const named = (system: Placed, names: readonly string[]): boolean => system.names.some((name) => names.includes(name));

/** `update`, or the nearest phase in which the constraints can hold. */
export function defaultPhase(others: readonly Placed[], before: readonly string[], after: readonly string[]): Phase {
  const earliest = Math.max(1, ...others.filter((other) => named(other, after)).map(rank));
  return PHASES[Math.min(earliest, ...others.filter((other) => named(other, before)).map(rank))];
}

/** By phase, then as added, each system preceded by those that it must follow. */
export function order<T extends Placed>(systems: readonly T[]): T[] {
  const ordered = new Set<T>();
  const leaders = systems.filter(({ before }) => before.length > 0);
  const visit = (system: T, path: readonly T[]): void => {
    if (ordered.has(system)) return;
    if (path.includes(system)) {
      const cycle = [...path.slice(path.indexOf(system)), system].map(({ name }) => name).reverse();
      throw new AbleError(
        'SYSTEM_ORDER',
        `Cannot order the systems: ${cycle.join(' → ')} is a cycle. Drop one before or after.`,
      );
    }
    for (const earlier of system.after.length > 0 ? systems : leaders) {
      if (!named(earlier, system.after) && !named(system, earlier.before)) continue;
      if (rank(earlier) > rank(system)) {
        const message = `Cannot run ${earlier.name} (phase ${earlier.phase}) before ${system.name} (phase ${system.phase}). Change a phase, or drop the before or after.`;
        throw new AbleError('SYSTEM_ORDER', message);
      }
      visit(earlier, [...path, system]);
    }
    ordered.add(system);
  };
  for (const system of [...systems].sort((a, b) => rank(a) - rank(b))) visit(system, []);
  return [...ordered];
}

/** For each `n`, how far into the new order the first `n` systems of the old one reach. */
export function newPlaces(old: readonly string[], now: readonly Placed[]): number[] {
  const reach = new Map(now.flatMap(({ names }, index) => names.map((name) => [name, index + 1] as const)));
  const places = [0];
  for (const [index, name] of old.entries()) places.push(Math.max(places[index], reach.get(name) ?? 0));
  return places;
}
