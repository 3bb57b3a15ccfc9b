import { checkName, demand, KIND } from '../../checks/definitions.ts';
import type { Query } from '../queries/query.ts';
import type { World } from '../world.ts';

/** The phases in their order. `world.step` runs all but the last, and `world.draw` runs that. */
export const PHASES = ['early', 'update', 'physics', 'late', 'draw'] as const;

/** When a system runs. A step runs `early`, `update`, `physics` and `late`. `draw` runs once a frame. */
export type Phase = (typeof PHASES)[number];

/** What a system does each time it runs. It gets `dt` in seconds or, in the draw phase, `alpha` from 0 to 1. */
export type Step = (dt: number) => void;

/** One behaviour. The definition holds no state, so it serves any number of worlds. */
export interface System {
  readonly [KIND]: 'system';
  /** Unique in a world. `before` and `after` may refer to it by this. */
  readonly name: string;
  /** Runs once for each world, binds what the loop needs, and returns the step. */
  readonly setup: (world: World) => Step;
}

/** A system, or its name. */
export type SystemRef = System | string;

/** The second argument of `world.addSystem`. Systems that nothing orders run as they were added. */
export interface SystemOptions {
  /** `update` by default, or the nearest phase that `before` and `after` allow. */
  readonly phase?: Phase;
  /** Systems that must run later. One that the world lacks counts from when it is added. */
  readonly before?: SystemRef | readonly SystemRef[];
  /** Systems that must run earlier. */
  readonly after?: SystemRef | readonly SystemRef[];
  /** Asked before each run, which is skipped on false. Read the answer from a resource, so that it is saved. */
  readonly when?: () => boolean;
}

/** A system as one world runs it. */
export interface ScheduledSystem {
  /** Unique in the world. */
  readonly name: string;
  /** When it runs. */
  readonly phase: Phase;
  /** False while it is switched off. */
  readonly enabled: boolean;
  /** The queries that it has made. */
  readonly queries: readonly Query[];
}

/** Told when each system starts and ends: for timing them. */
export interface SystemWatcher {
  /** Called just before a system runs. */
  start(system: ScheduledSystem): void;
  /** Called just after it. */
  end(system: ScheduledSystem): void;
}

/**
 * Defines a behaviour. `setup` runs once for each world, binds queries and columns, and returns the step.
 * Whatever must last belongs in components and resources, not in the closure.
 */
export function defineSystem(name: string, setup: (world: World) => Step): System {
  checkName('system', name);
  demand(typeof setup === 'function', `define ${name}`, setup, 'a function from the world to the step');
  return Object.freeze({ [KIND]: 'system' as const, name, setup });
}
