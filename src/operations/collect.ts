import { demand } from '../checks/definitions.ts';
import type { World } from '../ecs/world.ts';
import { describeCase } from './cases.ts';
import type { Call, Case } from './types.ts';

/** Calls the user's function with `on`, and checks that it lists cases for this many entities. */
export function collectCases(name: string, list: unknown, on: unknown, sides: number): Case[] {
  const operation = `define ${name}`;
  demand(typeof list === 'function', operation, list, 'a function such as (on) => [on([Circle], setup)]');
  const cases: unknown = list(on);
  demand(Array.isArray(cases), operation, cases, 'a function that returns an array of cases');
  for (const one of cases) {
    demand(one?.patterns?.length === sides, operation, one, 'cases made by on()');
    demand(typeof one.setup === 'function', operation, one.setup, 'a set-up function for each case');
  }
  return cases;
}

export function setUpCase(world: World, name: string, one: Case): Call {
  const call = one.setup(world);
  demand(typeof call === 'function', `bind ${name} ${describeCase(one)}`, call, 'a set-up that returns a function');
  return call;
}
