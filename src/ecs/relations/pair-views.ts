import { ID_SPAN } from '../entities/entities.ts';
import { bindViews, type Place, repointViews, staleView } from '../views/view.ts';
import type { Pairs } from './pairs.ts';

/** Where the view of one pair is. A pair that is removed and added again, or restored, may have another slot. */
class PairPlace implements Place {
  readonly view: object;
  private readonly pairs: Pairs;
  private readonly source: number;
  private readonly target: number;
  private readonly sourceGeneration: number;
  private readonly targetGeneration: number;

  constructor(pairs: Pairs, slot: number) {
    const { generations } = pairs.parts.entities;
    this.pairs = pairs;
    this.sourceGeneration = generations[(this.source = pairs.table.sources.ids[slot])];
    this.targetGeneration = generations[(this.target = pairs.table.targets.ids[slot])];
    this.view = pairs.views.at(this);
  }

  get slot(): number {
    const { source, target, pairs } = this;
    const { generations } = pairs.parts.entities;
    const isSame = generations[source] === this.sourceGeneration && generations[target] === this.targetGeneration;
    return isSame ? pairs.table.find(source, target) : 0;
  }

  get row(): number {
    return this.slot || gone(this.pairs, this.source);
  }
}

function gone({ relation }: Pairs, source: number): never {
  throw staleView(relation.name, `entity ${source} is gone, or has lost that pair`, 'Check world.has first');
}

/** Live views of the fields of one relation's pairs. */
export class PairViews {
  private readonly pairs: Pairs;
  private make: ((place: Place) => object) | undefined;
  /** By slot, so that asking again allocates nothing. */
  private readonly places = new Map<number, PairPlace>();

  constructor(pairs: Pairs) {
    this.pairs = pairs;
  }

  /** What `world.ref` gives. */
  of(slot: number): object {
    let place = this.places.get(slot);
    if (place?.slot !== slot) this.places.set(slot, (place = new PairPlace(this.pairs, slot)));
    return place.view;
  }

  /** For `world.each`: makes views of the pair that the visited entity has with this target. */
  following(entity: unknown): (visit: Place) => object {
    const { pairs } = this;
    const target = Number(entity) % ID_SPAN;
    return (visit) =>
      this.at({
        get row() {
          return pairs.table.find(visit.row, target) || gone(pairs, visit.row);
        },
      });
  }

  at(place: Place): object {
    if (this.make === undefined) {
      const { table, parts } = this.pairs;
      this.make = bindViews(table.rows, true, parts.options.debug ? null : parts.entities.compile);
      const sample = this.make(place);
      table.onGrow = () => repointViews(sample, table.rows);
    }
    return this.make(place);
  }
}
