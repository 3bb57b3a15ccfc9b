// A scenario says what to compute. Each library's file says how, in each form.
// Components are numbered. Each has the field x, and in a planar scenario y too.

/** Structural changes, for filling a world and for scenarios that change it every step. `E` is the library's entity. */
export interface Editor<E> {
  /** Gives every field of every component the value. */
  spawn(components: readonly number[], value: number): E;
  despawn(entity: E): void;
  add(entity: E, component: number, value: number): void;
  remove(entity: E, component: number): void;
}

export type Job =
  /** a.x *= 2 */
  | 'double'
  /** Swaps a.x and b.x. */
  | 'swap'
  /** a.x += b.x * DT, and the same for y. */
  | 'move'
  /** a.x += b.x */
  | 'accumulate'
  /** For each entity with a, spawns two with b and its value. Then despawns all that have b. */
  | 'cycle'
  /** Adds b to each entity with a. Then removes it from all that have it. */
  | 'toggle';

export interface Scenario {
  readonly capacity: number;
  readonly componentCount: number;
  readonly planar?: boolean;
  /** Each job with its components a and b. */
  readonly systems: readonly (readonly [Job, number, number])[];
  /** Fills the world. May return what to change at the start of every step. */
  populate<E>(editor: Editor<E>): (() => void) | void;
}

export interface Simulation {
  step(): void | Promise<void>;
  /** The sum of x over all that have the component. */
  total(component: number): number;
  /** The entities that `cycle` and `toggle` found with b, over all steps. */
  visited(): number;
  /** Memory that Node does not count. */
  readonly hiddenBytes?: number;
}

/** A library's fastest documented form, or the one that its manual teaches first. Only we have one between them. */
export type Form = 'fastest' | 'raw' | 'everyday';

export type Library = (scenario: Scenario, form: Form) => Simulation | Promise<Simulation>;

export const DT = 1 / 64;

/**
 * A copy of a function with type feedback of its own, as if each system had been written out. It must use nothing but
 * its parameters.
 */
export function separately<F extends CallableFunction>(make: F): F {
  // The comment keeps V8 from finding the source in its cache.
  // oxlint-disable-next-line typescript/no-implied-eval
  return (new Function(`return ${String(make)} // ${Math.random()}`) as () => F)();
}
