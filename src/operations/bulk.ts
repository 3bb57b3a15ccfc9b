import { demand } from '../checks/definitions.ts';
import { type Parts, partsOf } from '../ecs/parts.ts';
import type { LiveQuery } from '../ecs/queries/query.ts';
import { isSelector, type Term } from '../ecs/queries/terms.ts';
import type { Store } from '../ecs/stores/store.ts';
import type { World } from '../ecs/world.ts';
import { describeCase } from './cases.ts';
import { type Dispatch, holdsAll } from './dispatch.ts';
import { select } from './selection.ts';
import type { Call, Case } from './types.ts';

/** The entities for which one case wins, and how to run it for them. */
interface Share {
  readonly query: LiveQuery;
  /** Takes the list of ids before any case runs, so that an entity which a case changes is not visited twice. */
  readonly begin: (() => void) | null;
  readonly run: Call;
}

/** The world as a kernel of one case sees it: its query lists only that case's share. */
function narrowed(world: World, parts: Parts, label: string, wanted: Store[], unwanted: Store[][]): World {
  const query = (...terms: Term[]): LiveQuery => {
    const all = [...wanted];
    const none = [...unwanted];
    for (const term of terms) {
      if (isSelector(term)) {
        all.push(parts.queries.storeOf(term));
      } else {
        demand('operator' in term && term.operator === 'not', `bind ${label}`, term, 'components, prefabs and not()');
        none.push(...term.selectors.map((selector) => [parts.queries.storeOf(selector)]));
      }
    }
    return select(parts, label, [all], none);
  };
  return new Proxy(world, {
    get(_, key) {
      const member: unknown = key === 'query' ? query : Reflect.get(world, key);
      return typeof member === 'function' ? member.bind(world) : member;
    },
  });
}

function oneByOne(query: LiveQuery, wanted: readonly Store[], alive: (id: number) => boolean, one: Call): Share {
  let { ids, count } = query;
  return {
    query,
    begin() {
      ids = query.ids;
      count = query.count;
    },
    run(results, a, b, c, d, e, f) {
      for (let i = 0; i < count; i++) {
        const id = ids[i];
        if (!alive(id) || !holdsAll(wanted, id)) continue;
        const result = one(id, a, b, c, d, e, f);
        if (results !== null) (results as unknown[])[id] = result;
      }
    },
  };
}

function highestId({ matches }: LiveQuery): number {
  let index = matches.wordCount - 1;
  while (index > 0 && matches.words[index] === 0) index--;
  return (index << 5) + 31 - Math.clz32(matches.words[index]);
}

/** Gives the function that runs an operation for every entity that supports it. */
export function bindBulk(
  world: World,
  name: string,
  cases: readonly Case[],
  singles: readonly Call[],
  dispatch: Dispatch,
  supported: LiveQuery,
): Call {
  const parts = partsOf(world);
  const alive = (id: number): boolean => parts.entities.find(id) !== 0;
  const shares = cases.map((one, index): Share => {
    const label = `${name} ${describeCase(one)}`;
    const wanted = dispatch.firsts[index];
    const unwanted = dispatch.rivals[index].map((rival) => dispatch.firsts[rival]);
    const query = select(parts, label, [wanted], unwanted);
    if (one.bulk === undefined) return oneByOne(query, wanted, alive, singles[index]);
    if (typeof one.bulk === 'function') return { query, begin: null, run: one.bulk(world, query) };
    const step = one.bulk.setup(narrowed(world, parts, label, wanted, unwanted));
    return { query, begin: null, run: (_, dt) => step(typeof dt === 'number' ? dt : 0) };
  });

  return (results, a, b, c, d, e, f) => {
    supported.matches.refresh();
    let unclaimed = supported.matches.count;
    for (let i = 0; i < shares.length; i++) {
      shares[i].query.matches.refresh();
      unclaimed -= shares[i].query.matches.count;
    }
    if (unclaimed > 0) {
      // An entity in no share is a tie between cases, which `choose` reports.
      for (let id = highestId(supported); id > 0; id--) {
        if ((supported.matches.words[id >> 5] & (1 << id)) !== 0) dispatch.choose(id, 0);
      }
    }
    const length = (results as ArrayLike<unknown> | undefined)?.length;
    if (results !== null && !Array.isArray(results) && !(length !== undefined && length > highestId(supported))) {
      const expected = `an array for the results, with a place for each id up to ${highestId(supported)}, or null`;
      demand(false, `apply ${name} to all`, results, expected);
    }
    for (let i = 0; i < shares.length; i++) shares[i].begin?.();
    for (let i = 0; i < shares.length; i++) shares[i].run(results, a, b, c, d, e, f);
  };
}
