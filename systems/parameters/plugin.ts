import { Modulated, Parameter, Smoothed, Unsettled } from '../../components/parameters.ts';
import { checkKind, demand, provideSystem } from '../../src/extend.ts';
import type { Entity, Has, World } from '../../src/index.ts';
import {
  jumpParameters,
  modulateParameters,
  smoothAndModulateParameters,
  smoothParameters,
} from './move-parameters.ts';
import { settleParameters } from './settle-parameters.ts';

/** Makes `Parameter`, `Smoothed` and `Modulated` work, in the early phase. */
export function parameterPlugin(world: World): void {
  for (const system of [jumpParameters, smoothParameters, modulateParameters, smoothAndModulateParameters]) {
    provideSystem(world, system, { phase: 'early', before: settleParameters, after: 'runTasks' });
  }
  provideSystem(world, settleParameters, { phase: 'early' });
}

type Tunable = Has<'Parameter'> | Has<'Smoothed'> | Has<'Modulated'>;

function idOf(world: World, entity: Tunable): number {
  checkKind(world, 'world', 'use a world');
  const tunable = entity as Entity<'Parameter'>;
  // Setting nothing refuses an entity that is no parameter.
  world.set(tunable, Parameter, {});
  return world.id(tunable);
}

/** Sets the target, or the nearest that the range allows. Unless it is smoothed or modulated, `value` follows at once. */
export function setParameter(world: World, entity: Tunable, wanted: number): void {
  demand(Number.isFinite(wanted), 'set a parameter', wanted, 'a finite number');
  const id = idOf(world, entity);
  const { min, max, target, level, value } = world.store(Parameter);
  target[id] = Math.min(Math.max(wanted, min[id]), max[id]);
  world.enable(id, Unsettled);
  if (world.isEnabled(id, Smoothed) || world.isEnabled(id, Modulated)) return;
  value[id] = level[id] = target[id];
}

/** Sets the target back to the default. */
export function resetParameter(world: World, entity: Tunable): void {
  setParameter(world, entity, world.store(Parameter).default[idOf(world, entity)]);
}
