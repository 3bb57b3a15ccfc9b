import { demand, KIND } from '../../checks/definitions.ts';
import type { Parts } from '../parts.ts';
import type { QueryOwner } from '../queries/queries.ts';
import type { LiveQuery } from '../queries/query.ts';
import { anyOf, hasPairs, isPair, type Selectable, type Term } from '../queries/terms.ts';
import type { Store } from '../stores/store.ts';
import type { Cursors } from './cursor.ts';
import type { SharedBits } from './pair-bits.ts';
import type { PairQuery } from './pair-query.ts';

/** One selector of a term that has pairs. `aim` is the place of its target among a query's, or -1 if it is no pair. */
export interface Probe {
  readonly store: Store;
  readonly aim: number;
}

/** Holds if any of its probes does or, if `isNegated`, none. */
interface Test {
  readonly isNegated: boolean;
  readonly probes: readonly Probe[];
}

export function selectorsOf(term: Term): readonly Selectable[] {
  return term[KIND] === 'filter' ? term.selectors : [term];
}

/** Whether two terms are the same but for their targets. */
function isAlike(term: Term, other: Term): boolean {
  if (term === other) return true;
  if (isPair(term)) return isPair(other) && term.relation === other.relation;
  if (term?.[KIND] !== 'filter' || other[KIND] !== 'filter') return false;
  const { operator, selectors } = term;
  if (operator !== other.operator || selectors.length !== other.selectors.length) return false;
  for (let i = 0; i < selectors.length; i++) if (!isAlike(selectors[i], other.selectors[i])) return false;
  return true;
}

/** What the queries that differ only in their targets share: an ordinary query, and the tests that narrow it. */
export class Shape {
  readonly parts: Parts;
  readonly cursors: Cursors;
  readonly terms: readonly Term[];
  /** Lists every match, and more. */
  readonly wider: LiveQuery;
  readonly tests: Test[] = [];
  /** The pairs that every match has. */
  readonly needed: Probe[] = [];
  /** By a hash of their targets. */
  readonly queries = new Map<number, PairQuery>();
  bits: SharedBits | undefined;
  readonly spareBits: SharedBits[] = [];
  /** The system whose changes it reads, if it reads any. */
  private readonly reader: QueryOwner | null = null;

  constructor(parts: Parts, cursors: Cursors, terms: readonly Term[], owner: QueryOwner | null) {
    const widen = (selector: Selectable): Selectable => (isPair(selector) ? selector.relation : selector);
    const wider: Term[] = [];
    let aims = 0;
    for (const term of terms) {
      const operator = term?.[KIND] === 'filter' ? term.operator : null;
      const readsChanges = operator !== null && operator !== 'not' && operator !== 'anyOf';
      if (!hasPairs(term)) {
        if (readsChanges) this.reader = owner;
        wider.push(term);
        continue;
      }
      const [first, ...rest] = selectorsOf(term);
      demand(!readsChanges, `use ${operator}()`, first, `${first.name} itself, for its first pair or its last`);
      const probes = [first, ...rest].map((one) => ({
        store: parts.queries.storeOf(widen(one)),
        aim: isPair(one) ? aims++ : -1,
      }));
      this.tests.push({ isNegated: operator === 'not', probes });
      if (operator === null) this.needed.push(probes[0]);
      if (operator !== 'not') wider.push(operator ? anyOf(widen(first), ...rest.map(widen)) : widen(first));
    }
    this.parts = parts;
    this.cursors = cursors;
    this.terms = terms;
    this.wider = parts.queries.of(wider, owner);
  }

  fits(terms: readonly Term[], owner: QueryOwner | null): boolean {
    if (terms.length !== this.terms.length || (this.reader !== null && this.reader !== owner)) return false;
    for (let i = 0; i < terms.length; i++) if (!isAlike(terms[i], this.terms[i])) return false;
    return true;
  }

  /** Differs whenever the matches of any of its queries may. */
  get revision(): number {
    const { tests } = this;
    let sum = this.wider.matches.revision + this.parts.entities.dormant.revision() + this.parts.restores;
    for (let i = 0; i < tests.length; i++) {
      const { probes } = tests[i];
      for (let j = 0; j < probes.length; j++) {
        sum += probes[j].store.active.revision() + (probes[j].store.pairs?.table.revision ?? 0);
      }
    }
    return sum & 0x3fff_ffff;
  }
}
