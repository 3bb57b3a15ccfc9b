import { definition, demand, KIND, kindOf } from '../../checks/definitions.ts';
import type { ProvenBy, Proves } from '../entities/proof.ts';
import type { Prefab } from '../prefabs/prefab.ts';
import type { Pair, RelationType } from '../relations/relation.ts';
import type { ComponentType } from '../stores/component.ts';
import { Memo } from './memo.ts';

/** Names a set of entities: those that have a component or a pair, or that came from a prefab. */
export type Selector = ComponentType | Prefab;

export type Selectable = Selector | RelationType;

export type Change = 'added' | 'removed' | 'changed';

/** What `not`, `anyOf`, `added`, `removed` and `changed` return. */
export interface Filter<P extends string = never> extends Proves<P> {
  readonly [KIND]: 'filter';
  /** @internal */
  readonly operator: 'not' | 'anyOf' | Change;
  /** @internal */
  readonly selectors: readonly Selectable[];
  /** @internal That of its first pair. */
  readonly relation?: RelationType;
}

/** One argument of `world.query`. */
export type Term = Selectable | Filter;

export function isSelector(value: unknown): value is Selectable {
  return ['component', 'prefab', 'relation', 'pair'].includes(kindOf(value)!);
}

export function isPair(value: unknown): value is Pair {
  return (value as { [KIND]?: string } | undefined)?.[KIND] === 'pair';
}

/** Whether a term is a pair, or a filter that has one. */
export function hasPairs(term: Term): term is Term & Pick<Pair, 'relation'> {
  return (term as Filter)?.relation !== undefined;
}

/** Equal filters are one object, so that a query which is asked for in a step is found without garbage. */
const filters = /* @__PURE__ */ new Memo<Filter<string>>();

function filter(make: object, operator: Filter['operator'], ...selectors: Selectable[]): Filter<string> {
  for (const selector of selectors.length > 0 ? selectors : [undefined]) {
    demand(isSelector(selector), `use ${operator}()`, selector, 'a component or a prefab');
  }
  return filters.set(
    [make, ...selectors],
    definition('filter', { operator, selectors, relation: selectors.find(isPair)?.relation }),
  );
}

/** Matches entities that have none of these. */
export function not(...selectors: readonly [Selectable, ...Selectable[]]): Filter {
  return filters.get(not, ...selectors) ?? filter(not, 'not', ...selectors);
}

/** Matches entities that have at least one of these. Each `anyOf` in a query must hold. */
export function anyOf(...selectors: readonly [Selectable, ...Selectable[]]): Filter {
  return filters.get(anyOf, ...selectors) ?? filter(anyOf, 'anyOf', ...selectors);
}

/** Matches entities that gained this since the system last began to run. On its first run, all that have it. */
export function added<S extends Selectable>(selector: S): Filter<ProvenBy<S>> {
  return filters.get(added, selector) ?? filter(added, 'added', selector);
}

/** Matches ids that had this when the system last began to run, and lost it. They may be dead, or name a new entity. */
export function removed(selector: Selectable): Filter {
  return filters.get(removed, selector) ?? filter(removed, 'removed', selector);
}

/** Matches entities whose values differ from when the system last began to run, or that had none then. */
export function changed<C extends ComponentType>(component: C): Filter<ProvenBy<C>> {
  return filters.get(changed, component) ?? filter(changed, 'changed', component);
}
