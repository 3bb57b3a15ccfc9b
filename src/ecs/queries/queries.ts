import { demand, KIND, kindOf } from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import type { Entities } from '../entities/entities.ts';
import { Arena } from '../memory/arena.ts';
import type { Plans } from '../prefabs/plans.ts';
import type { PairQuery } from '../relations/pair-query.ts';
import type { Store } from '../stores/store.ts';
import type { Stores } from '../stores/stores.ts';
import { ChangeReader } from './change-reader.ts';
import { type Condition, Matches } from './matches.ts';
import { Memo } from './memo.ts';
import { LiveQuery, type Query, type RunClock } from './query.ts';
import { type Change, hasPairs, isSelector, type Selectable, type Term } from './terms.ts';

/** The system on whose behalf a query is made. */
export interface QueryOwner {
  readonly name: string;
  readonly phase: string;
  readonly queriesByKey: Map<string, Query>;
  readonly asked: Memo<LiveQuery>;
  readonly readers: ChangeReader[];
  /** False during its set-up. */
  readonly started: boolean;
}

/** Makes queries from terms. Equal terms give the same query, except that each system reads changes for itself. */
export class Queries {
  /** Those of every system. */
  readonly readers: ChangeReader[] = [];
  /** By the very terms that were given outside systems. Each system has its own. */
  readonly asked = new Memo<LiveQuery>();
  readonly #shared = new Map<string, LiveQuery>();
  /** Id lists stay out of shared memory, where block moves are slow. */
  readonly #listArena = new Arena(null);
  readonly #entities: Entities;
  readonly #stores: Stores;
  readonly #plans: Plans;
  readonly #arena: Arena;
  readonly #clock: RunClock;

  constructor(entities: Entities, stores: Stores, plans: Plans, arena: Arena, clock: RunClock) {
    this.#entities = entities;
    this.#stores = stores;
    this.#plans = plans;
    this.#arena = arena;
    this.#clock = clock;
  }

  /** `terms` may be used again once this returns. */
  ask(terms: readonly Term[], owner: QueryOwner | null): LiveQuery | PairQuery {
    return this.aimed(terms, owner) ?? (owner ?? this).asked.set(terms, this.of(terms, owner));
  }

  /** The query, if any of the terms names a target. */
  aimed(terms: readonly Term[], owner: QueryOwner | null): PairQuery | undefined {
    const term = terms.find(hasPairs);
    return term && this.#stores.pairsOf(term).relations.queries.of(terms, owner);
  }

  of(terms: readonly Term[], owner: QueryOwner | null): LiveQuery {
    const key = terms
      .map((term) => this.#keyOf(term))
      .sort()
      .join();
    const query =
      (owner?.queriesByKey.get(key) as LiveQuery | undefined) ??
      this.#shared.get(key) ??
      this.#create(terms, key, owner);
    owner?.queriesByKey.set(key, query);
    return query;
  }

  storeOf(selector: Selectable): Store {
    if (selector?.[KIND] !== 'prefab') return this.#stores.of(selector);
    return this.#stores.ofPrefab(this.#plans.of(selector).prefab.name);
  }

  #keyOf(term: Term): string {
    const expected =
      'a component, a prefab, or one of not, anyOf, added, removed and changed, each as an argument of its own';
    demand(isSelector(term) || kindOf(term) === 'filter', 'make a query', term, expected);
    if (term[KIND] !== 'filter') return String(this.storeOf(term).index);
    return `${term.operator}(${term.selectors.map((selector) => this.storeOf(selector).index).join()})`;
  }

  #create(terms: readonly Term[], key: string, owner: QueryOwner | null): LiveQuery {
    const condition: Condition = { all: [], none: [], any: [], liveOnly: false };
    let readsChanges = false;
    for (const term of terms) {
      const stores = (term[KIND] === 'filter' ? term.selectors : [term]).map((selector) => this.storeOf(selector));
      const sets = stores.map((store) => store.active);
      const operator = term[KIND] === 'filter' ? term.operator : null;
      if (operator !== 'not' && operator !== 'removed') condition.liveOnly = true;
      if (operator === 'not') condition.none.push(...sets);
      else if (operator === 'anyOf') condition.any.push(sets);
      else if (operator !== 'removed') condition.all.push(...sets);
      if (operator === 'added' || operator === 'removed' || operator === 'changed') {
        condition.all.push(this.#readerOf(stores[0], operator, owner)[operator]);
        readsChanges = true;
      }
    }
    if (condition.all.length + condition.any.length === 0) {
      condition.all.push(this.#entities.enabled);
      condition.liveOnly = true;
    }
    const matches = new Matches(condition, this.#entities, this.#arena);
    const query = new LiveQuery(terms.map(describe).join(', '), matches, this.#entities, this.#clock, this.#listArena);
    if (!readsChanges) this.#shared.set(key, query);
    return query;
  }

  #readerOf(store: Store, change: Change, owner: QueryOwner | null): ChangeReader {
    if (owner === null) {
      const message = `Cannot query ${change}(${store.layout.name}) outside a system: it lists what happened since that system last ran. Make the query in the system's set-up.`;
      throw new AbleError('NOT_IN_SYSTEM', message);
    }
    // Values get a reader of their own, so that either kind can start at any time with everything new to it.
    const values = change === 'changed';
    demand(!values || !store.pairs, 'use changed()', store.component, 'a component');
    const fits = (known: ChangeReader): boolean => known.store === store && (known.shadow !== null) === values;
    let reader = owner.readers.find(fits);
    if (reader === undefined) {
      reader =
        this.readers.find((known) => known.unclaimed && known.system === owner.name && fits(known)) ??
        new ChangeReader(owner.name, store, this.#entities, this.readers);
      owner.readers.push(reader);
      reader.unclaimed = false;
      reader.drawing = owner.phase === 'draw';
      if (values && !reader.shadow) reader.trackValues();
      if (owner.started) reader.look();
    }
    return reader;
  }
}

function describe(term: Term): string {
  return term[KIND] === 'filter' ? `${term.operator}(${term.selectors.map(describe).join(', ')})` : term.name;
}
