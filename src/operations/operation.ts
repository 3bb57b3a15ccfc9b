import { checkName, definition, demand, kindOf } from '../checks/definitions.ts';
import { partsOf } from '../ecs/parts.ts';
import type { LiveQuery } from '../ecs/queries/query.ts';
import type { Selector } from '../ecs/queries/terms.ts';
import type { World } from '../ecs/world.ts';
import { type Binding, bindOnce, unready } from './bind-once.ts';
import { bindBulk } from './bulk.ts';
import { exclusiveOf, type OperationOptions, patternOf, rank } from './cases.ts';
import { collectCases, setUpCase } from './collect.ts';
import { Dispatch } from './dispatch.ts';
import { select } from './selection.ts';
import type { Arguments, Call, Case, On, Operation } from './types.ts';

function bind(world: World, name: string, cases: readonly Case[]): Binding<Call> {
  const parts = partsOf(world);
  const { entities } = parts;
  const dispatch = new Dispatch(parts, name, cases);
  const waiting = unready(name);
  const singles = cases.map((): Call => waiting);
  const verb = `apply ${name} to`;
  // Both take memory in proportion to the capacity, so they wait for their first use.
  let supported: LiveQuery | undefined;
  let bulk: Call | undefined;
  const query = (): LiveQuery => (supported ??= select(parts, `supports ${name}`, dispatch.firsts, []));

  const apply: Call = (entity, a, b, c, d, e, f) => {
    const id = entities.require(entity, verb);
    return singles[dispatch.choose(id, 0)](id, a, b, c, d, e, f);
  };
  const all: Call = (results, a, b, c, d, e, f) => {
    if (bulk === undefined && singles.includes(waiting)) waiting();
    bulk ??= bindBulk(world, name, cases, singles, dispatch, query());
    bulk(results, a, b, c, d, e, f);
  };
  const supports = (entity: unknown): boolean => {
    const id = entities.find(entity);
    return id !== 0 && dispatch.find(id, 0) >= 0;
  };
  return {
    bound: Object.defineProperty(Object.assign(apply, { all, supports }), 'query', { get: query }),
    setUp: () => cases.forEach((one, index) => (singles[index] = setUpCase(world, name, one))),
  };
}

function build<Result, Args extends Arguments>(
  name: string,
  known: readonly Case[],
  groups: readonly Selector[][],
  more: unknown,
): Operation<Result, Args> {
  const on = (capabilities: unknown, setup: Case['setup'], bulk: Case['bulk']): Case => {
    const usable = bulk === undefined || typeof bulk === 'function' || kindOf(bulk) === 'system';
    demand(usable, `define a bulk case of ${name}`, bulk, 'a set-up function or a kernel');
    return { patterns: [patternOf(name, capabilities)], setup, bulk };
  };
  const cases = rank(name, [...known, ...collectCases(name, more, on, 1)], groups);
  return definition('operation', {
    name,
    bind: (world: World) => bindOnce(world, cases, () => bind(world, name, cases)),
    extend: (others: unknown, options: OperationOptions = {}) =>
      build(name, cases, [...groups, exclusiveOf(name, options)], others),
  });
}

/**
 * Defines an operation from outside the components that it works on, with a case for each set of capabilities. The
 * most specific case wins. Two cases that list a capability in common need a case for both, or this throws.
 */
export function defineOperation<Result = void, Args extends Arguments = []>(
  name: string,
  cases: (on: On<Result, Args>) => readonly Case[],
  options: OperationOptions = {},
): Operation<Result, Args> {
  checkName('operation', name);
  return build(name, [], [exclusiveOf(name, options)], cases);
}
