import type { KIND } from '../checks/definitions.ts';
import { checkName, definition, demand } from '../checks/definitions.ts';
import type { EntityRef, Id, ProvenByAll } from '../ecs/entities/proof.ts';
import { partsOf } from '../ecs/parts.ts';
import type { Selector } from '../ecs/queries/terms.ts';
import type { World } from '../ecs/world.ts';
import { type Binding, bindOnce, unready } from './bind-once.ts';
import { covers, exclusiveOf, type OperationOptions, patternOf, rank } from './cases.ts';
import { collectCases, setUpCase } from './collect.ts';
import { Dispatch } from './dispatch.ts';
import type { Arguments, Call, Case } from './types.ts';

/** Makes the case for a pair whose first entity has all of `first`, and whose second has all of `second`. */
export type OnPair<Result, Args extends Arguments> = <
  const First extends readonly Selector[],
  const Second extends readonly Selector[],
>(
  first: First,
  second: Second,
  setup: (world: World) => (a: Id<ProvenByAll<First>>, b: Id<ProvenByAll<Second>>, ...args: Args) => Result,
) => Case;

/** The third argument of `definePairOperation`. */
export interface PairOptions<Result> extends OperationOptions {
  /** Each case also serves the pair in the other order. A function turns the result round for that order. */
  readonly symmetric?: boolean | ((result: Result) => Result);
}

/** An operation whose case depends on two entities. */
export interface PairOperation<Result = void, Args extends Arguments = []> {
  readonly [KIND]: 'pair operation';
  /** Names it in errors. */
  readonly name: string;
  /** Runs the set-up of each case. Always the same function for one world. */
  bind(world: World): BoundPairOperation<Result, Args>;
  /** A new operation with these cases too. This one stays as it is. */
  extend(cases: (on: OnPair<Result, Args>) => readonly Case[], options?: OperationOptions): PairOperation<Result, Args>;
}

/** An operation on pairs in one world. Call it with two entities to run the most specific case that applies. */
export interface BoundPairOperation<Result = void, Args extends Arguments = []> {
  /** Runs the most specific case that applies. Throws if none does. */
  (a: EntityRef, b: EntityRef, ...args: Args): Result;
  /** Whether a case applies. False if either entity is gone. */
  supports(a: EntityRef | null, b: EntityRef | null): boolean;
}

interface PairCase extends Case {
  /** The case that this one runs with the entities swapped. */
  readonly original?: Case;
}

type Symmetry = NonNullable<PairOptions<unknown>['symmetric']>;

function swapped(call: Call, symmetric: Symmetry): Call {
  if (typeof symmetric !== 'function') return (one, other, a, b, c, d, e, f) => call(other, one, a, b, c, d, e, f);
  return (one, other, a, b, c, d, e, f) => symmetric(call(other, one, a, b, c, d, e, f));
}

function bind(world: World, name: string, cases: readonly PairCase[], symmetric: Symmetry): Binding<Call> {
  const parts = partsOf(world);
  const { entities } = parts;
  const dispatch = new Dispatch(parts, name, cases);
  const calls = cases.map((): Call => unready(name));
  const verb = `apply ${name} to`;

  const apply: Call = (one, other, a, b, c, d, e, f) => {
    const first = entities.require(one, verb);
    const second = entities.require(other, verb);
    return calls[dispatch.choose(first, second)](first, second, a, b, c, d, e, f);
  };
  const supports = (one: unknown, other: unknown): boolean => {
    const first = entities.find(one);
    const second = entities.find(other);
    return first !== 0 && second !== 0 && dispatch.find(first, second) >= 0;
  };
  const setUp = (): void => {
    const written = cases.map((one) => (one.original ? null : setUpCase(world, name, one)));
    for (const [index, { original }] of cases.entries()) {
      calls[index] = written[index] ?? swapped(written[cases.indexOf(original!)]!, symmetric);
    }
  };
  return { bound: Object.assign(apply, { supports }), setUp };
}

function withMirror(original: Case): PairCase[] {
  const mirror = { ...original, patterns: original.patterns.toReversed(), original };
  return covers(original, mirror) ? [original] : [original, mirror];
}

function build<Result, Args extends Arguments>(
  name: string,
  known: readonly PairCase[],
  groups: readonly Selector[][],
  more: unknown,
  symmetric: Symmetry,
): PairOperation<Result, Args> {
  const on = (first: unknown, second: unknown, setup: Case['setup']): Case => ({
    patterns: [patternOf(name, first), patternOf(name, second)],
    setup,
  });
  const written = collectCases(name, more, on, 2);
  const cases = rank(name, [...known, ...(symmetric ? written.flatMap(withMirror) : written)], groups);
  return definition('pair operation', {
    name,
    bind: (world: World) => bindOnce(world, cases, () => bind(world, name, cases, symmetric)),
    extend: (others: unknown, options: OperationOptions = {}) =>
      build(name, cases, [...groups, exclusiveOf(name, options)], others, symmetric),
  });
}

/** Like `defineOperation`, for behaviour that depends on the capabilities of two entities. */
export function definePairOperation<Result = void, Args extends Arguments = []>(
  name: string,
  cases: (on: OnPair<Result, Args>) => readonly Case[],
  options: PairOptions<Result> = {},
): PairOperation<Result, Args> {
  checkName('operation', name);
  const exclusive = exclusiveOf(name, options, ['symmetric']);
  const { symmetric = false } = options;
  const usable = typeof symmetric === 'boolean' || typeof symmetric === 'function';
  demand(usable, `make ${name} symmetric`, symmetric, 'true, false or a function that turns a result round');
  return build(name, [], [exclusive], cases, symmetric as Symmetry);
}
