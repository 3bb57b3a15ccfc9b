import { Arena } from '../ecs/memory/arena.ts';
import type { IdSet } from '../ecs/memory/id-set.ts';
import type { Parts } from '../ecs/parts.ts';
import { Matches } from '../ecs/queries/matches.ts';
import { LiveQuery } from '../ecs/queries/query.ts';
import type { Store } from '../ecs/stores/store.ts';

/** Alternatives, each a list of stores that an entity must all be in. */
type Alternatives = readonly (readonly Store[])[];

function matchAny(alternatives: readonly Int32Array[][], index: number): number {
  let any = 0;
  for (let i = 0; i < alternatives.length; i++) {
    const sets = alternatives[i];
    let all = -1;
    for (let j = 0; j < sets.length; j++) all &= sets[j][index];
    any |= all;
  }
  return any;
}

/** The ids that meet a wanted alternative and no unwanted one, which plain query terms cannot say. */
class Selection extends Matches {
  private readonly wanted: Int32Array[][];
  private readonly unwanted: Int32Array[][];
  private readonly dead: Int32Array;

  constructor({ entities, arena }: Parts, wanted: Alternatives, unwanted: Alternatives) {
    const setsOf = (stores: readonly Store[]): IdSet[] =>
      stores.length === 0 ? [entities.enabled] : stores.map(({ active }) => active);
    const wordsOf = (stores: readonly Store[]): Int32Array[] => setsOf(stores).map(({ words }) => words);
    super({ all: [...wanted, ...unwanted].flatMap(setsOf), none: [], any: [] }, entities, arena);
    this.wanted = wanted.map(wordsOf);
    this.unwanted = unwanted.map(wordsOf);
    this.dead = entities.dormant.words;
  }

  override compute(index: number): number {
    const word = matchAny(this.wanted, index) & ~this.dead[index];
    return word === 0 ? 0 : word & ~matchAny(this.unwanted, index);
  }
}

export function select(parts: Parts, description: string, wanted: Alternatives, unwanted: Alternatives): LiveQuery {
  const matches = new Selection(parts, wanted, unwanted);
  return new LiveQuery(description, matches, parts.entities, parts.stepper, new Arena(null));
}
