import { demand } from '../../checks/definitions.ts';
import type { Parts } from '../../ecs/parts.ts';
import { partsOf } from '../../ecs/parts.ts';
import type { Loading } from '../../ecs/schedule/loading.ts';
import type { LoadMoment, Moment } from '../../ecs/schedule/hooks.ts';
import type { ProvideOptions } from '../../ecs/schedule/schedule.ts';
import type { StepState } from '../../ecs/schedule/stepper.ts';
import type { System } from '../../ecs/schedule/system.ts';
import type { World } from '../../ecs/world.ts';

/**
 * Gives a function that makes a value once for each world: a cache, an index, scratch memory. The value belongs to the
 * world, also if a system's set-up asked first. It is not saved: simulated state goes in components and resources.
 */
export function perWorld<T>(create: (world: World) => T): (world: World) => T {
  demand(typeof create === 'function', 'use perWorld', create, 'a function of the world');
  const make = ({ schedule }: Parts, world: World): T => {
    const { current } = schedule;
    schedule.current = null;
    try {
      return create(world);
    } finally {
      schedule.current = current;
    }
  };
  return (world) => partsOf(world).extension(make, make, world);
}

/** Calls `hook` in every load, to mend or refuse what the save holds. Returns how to disconnect. */
export function onStep(world: World, moment: LoadMoment, hook: (loading: Loading) => void): () => void;
/** Calls `hook` at that moment of every step, after the hooks that are there. Returns how to disconnect. */
export function onStep(world: World, moment: Moment, hook: () => void): () => void;
export function onStep(world: World, moment: Moment, hook: (loading: Loading) => void): () => void {
  const parts = partsOf(world);
  const { hooks } = parts.stepper;
  const moments = Object.keys(hooks).filter((key) => key !== 'loading');
  demand(moments.includes(moment), 'hook into a step', moment, `one of ${moments.join(', ')}`);
  demand(typeof hook === 'function', 'hook into a step', hook, 'a function');
  return parts.own(hooks.on(moment, () => hook(hooks.loading!)));
}

/** What the world is doing, and how fast its time runs. */
export function stepState(world: World): StepState {
  return partsOf(world).stepper;
}

/**
 * Calls `cleanup` when the world is destroyed or, in a system's set-up, when that system is removed. Returns how to call
 * it sooner. Either way it is called once.
 */
export function onDispose(world: World, cleanup: () => void): () => void {
  demand(typeof cleanup === 'function', 'clean up', cleanup, 'a function');
  return partsOf(world).own(cleanup);
}

/**
 * Like `world.addSystem`, but harmless to call twice. If the game has a system of its own by that name, both run, and
 * this one is named `able:` and its name.
 */
export function provideSystem(world: World, system: System, options: ProvideOptions = {}): void {
  partsOf(world).schedule.provide(world, system, options);
}
