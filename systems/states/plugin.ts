import type { StatesType } from '../../components/states.ts';
import { demand, perWorld } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { StateMachine } from './machine.ts';
import type { States } from './states.ts';

const machinesOf = perWorld(() => new Map<StatesType, (world: World) => States>());

/** The game states of a world. Always the same object, so a set-up can bind it. */
export function states<Name extends string>(world: World, type: StatesType<Name>): States<Name> {
  demand(Array.isArray(type?.states), 'use game states', type, 'what defineStates returned');
  const machines = machinesOf(world);
  if (!machines.has(type)) machines.set(type, machineOf(type));
  return machines.get(type)!(world) as States<Name>;
}

/** The machine and its hook belong to the world, and not to a system that asks for it. */
const machineOf = (type: StatesType) => perWorld((world) => new StateMachine(world, type));
