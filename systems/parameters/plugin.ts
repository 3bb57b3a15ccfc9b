import { Modulated, Parameter, Smoothed, Unsettled } from '../../components/parameters.ts';
import { demand } from '../../src/checks/definitions.ts';
import { type Has, vouch } from '../../src/ecs/entities/proof.ts';
import { requireMember } from '../../src/ecs/lookup.ts';
import { partsOf } from '../../src/ecs/parts.ts';
import { addOnce } from '../../src/ecs/schedule/add-once.ts';
import type { World } from '../../src/ecs/world.ts';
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
    addOnce(world, system, { phase: 'early', before: settleParameters, after: 'runTasks' });
  }
  addOnce(world, settleParameters, { phase: 'early' });
}

type Tunable = Has<'Parameter'> | Has<'Smoothed'> | Has<'Modulated'>;

function idOf(world: World, entity: Tunable): number {
  const parts = partsOf(world);
  return requireMember(parts, entity, parts.stores.of(Parameter), 'set');
}

/** Sets the target, or the nearest that the range allows. Unless it is smoothed or modulated, `value` follows at once. */
export function setParameter(world: World, entity: Tunable, wanted: number): void {
  demand(Number.isFinite(wanted), 'set a parameter', wanted, 'a finite number');
  const id = idOf(world, entity);
  const { min, max, target, level, value } = world.store(Parameter);
  target[id] = Math.min(Math.max(wanted, min[id]), max[id]);
  world.enable(vouch(id), Unsettled);
  if (world.isEnabled(vouch(id), Smoothed) || world.isEnabled(vouch(id), Modulated)) return;
  value[id] = level[id] = target[id];
}

/** Sets the target back to the default. */
export function resetParameter(world: World, entity: Tunable): void {
  setParameter(world, entity, world.store(Parameter).default[idOf(world, entity)]);
}
