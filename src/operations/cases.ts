import { checkOptions, demand, KIND } from '../checks/definitions.ts';
import { AbleError } from '../checks/errors.ts';
import { isSelector, type Selector } from '../ecs/queries/terms.ts';

const MAX_CASES = 256;

/** What a case asks of one entity. */
export interface Pattern {
  readonly listed: readonly Selector[];
  /** Those, and all that they bring along. */
  readonly implied: ReadonlySet<Selector>;
}

/** A case as dispatch sees it: one pattern for each entity that it takes. */
export interface Patterned {
  readonly patterns: readonly Pattern[];
}

/** The last argument of `defineOperation` and `extend`. */
export interface OperationOptions {
  /** Capabilities of which no entity has two, so that cases which differ in them need no case for both. */
  readonly exclusive?: readonly Selector[];
}

export function selectorsOf(list: unknown, operation: string): Selector[] {
  demand(Array.isArray(list), operation, list, 'an array of components and prefabs');
  for (const selector of list) demand(isSelector(selector), operation, selector, 'a component or a prefab');
  return [...new Set<Selector>(list)];
}

export function exclusiveOf(name: string, options: OperationOptions, others: readonly string[] = []): Selector[] {
  checkOptions(options, ['exclusive', ...others], `define ${name}`);
  return selectorsOf(options.exclusive ?? [], `set what is exclusive in ${name}`);
}

export function patternOf(name: string, list: unknown): Pattern {
  const listed = selectorsOf(list, `define a case of ${name}`);
  const implied = new Set(listed);
  for (const selector of implied) {
    const brought =
      selector[KIND] === 'prefab' ? [...selector.bases, ...selector.components.keys()] : selector.requires;
    for (const other of brought) implied.add(other);
  }
  return { listed, implied };
}

function contains(wide: Pattern, narrow: Pattern): boolean {
  return narrow.listed.every((selector) => wide.implied.has(selector));
}

/** Whether `one` asks for all that `other` does, and so wins wherever both apply. */
export function covers(one: Patterned, other: Patterned): boolean {
  return one.patterns.every((pattern, side) => contains(pattern, other.patterns[side]));
}

/** Such as `[Circle] with [Body, Rectangle]`. */
export function describeCase({ patterns }: Patterned): string {
  return patterns.map(({ listed }) => `[${listed.map(({ name }) => name).join(', ')}]`).join(' with ');
}

/** The case that would settle a tie between two. */
export function tieBreaker(one: Patterned, other: Patterned): Patterned {
  return {
    patterns: one.patterns.map(({ listed }, side) => patternOf('', [...listed, ...other.patterns[side].listed])),
  };
}

/**
 * Whether two patterns are plainly meant for the same entities: one narrows the other, or they list a capability in
 * common. Patterns with nothing in common, such as Circle and Rectangle, are taken for different kinds of thing.
 */
function meet(one: Pattern, other: Pattern, groups: readonly (readonly Selector[])[]): boolean {
  if (contains(one, other) || contains(other, one)) return true;
  const only = (here: Pattern, there: Pattern, group: readonly Selector[]): boolean =>
    group.some((selector) => here.implied.has(selector) && !there.implied.has(selector));
  if (groups.some((group) => only(one, other, group) && only(other, one, group))) return false;
  return one.listed.some((selector) => other.listed.includes(selector));
}

/** Refuses cases that are ambiguous, and puts each before those that it beats. */
export function rank<C extends Patterned>(
  name: string,
  cases: readonly C[],
  exclusive: readonly (readonly Selector[])[],
): C[] {
  if (cases.length > MAX_CASES) {
    const message = `Cannot define ${name}: it has ${cases.length} cases, and the limit is ${MAX_CASES}. Split it.`;
    throw new AbleError('LIMIT_EXCEEDED', message);
  }
  const same = (one: Patterned, other: Patterned): boolean => covers(one, other) && covers(other, one);
  for (const [index, one] of cases.entries()) {
    for (const other of cases.slice(index + 1)) {
      const refuse = (reason: string): AbleError =>
        new AbleError(
          'AMBIGUOUS_OPERATION',
          `Cannot define ${name}: its cases ${describeCase(one)} and ${describeCase(other)} ${reason}`,
        );
      if (same(one, other)) throw refuse('ask for the same. Keep one.');
      if (!one.patterns.every((pattern, side) => meet(pattern, other.patterns[side], exclusive))) continue;
      const both = tieBreaker(one, other);
      if (cases.some((candidate) => same(candidate, both))) continue;
      throw refuse(
        `can both apply, and neither is more specific. Add a case for ${describeCase(both)}, or list as exclusive what never goes together.`,
      );
    }
  }
  const size = ({ patterns }: Patterned): number => patterns.reduce((sum, { implied }) => sum + implied.size, 0);
  return cases.toSorted((one, other) => size(other) - size(one));
}
