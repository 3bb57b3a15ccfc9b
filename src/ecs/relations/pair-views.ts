import { ID_SPAN } from '../entities/entities.ts';
import { callApart } from '../schedule/hooks.ts';
import { bindViews, type Place, repointViews, staleView } from '../views/view.ts';
import type { Pairs } from './pairs.ts';

/** Finds its row at each use, since a pair that is added again, or restored, may have another slot. */
class PairPlace implements Place {
  private slot = 0;
  private readonly locate: () => void;

  constructor(find: () => number) {
    this.locate = () => void (this.slot = find());
  }

  /** The search is kept out of line: an accessor that grew too long to be inlined would box its fractions. */
  get row(): number {
    callApart(this.locate, 0);
    return this.slot;
  }
}

/** The view of one pair between two entities, and its slot now, or 0. */
interface Held {
  readonly view: object;
  readonly find: () => number;
}

function gone({ relation }: Pairs, source: number): never {
  throw staleView(relation.name, `entity ${source} is gone, or has lost that pair`, 'Check world.has first');
}

/** Live views of the fields of one relation's pairs. */
export class PairViews {
  private readonly pairs: Pairs;
  private make: ((place: Place) => object) | undefined;
  /** By slot, so that asking again allocates nothing. */
  private readonly held = new Map<number, Held>();

  constructor(pairs: Pairs) {
    this.pairs = pairs;
  }

  /** What `world.ref` gives. */
  of(slot: number): object {
    const known = this.held.get(slot);
    return known?.find() === slot ? known.view : this.hold(slot);
  }

  /** For `world.each`: makes views of the pair that the visited entity has with this target. */
  following(entity: unknown): (visit: Place) => object {
    const { pairs } = this;
    const target = Number(entity) % ID_SPAN;
    return (visit) => this.at(new PairPlace(() => pairs.table.find(visit.row, target) || gone(pairs, visit.row)));
  }

  private hold(slot: number): object {
    const { pairs } = this;
    const { table } = pairs;
    const { generations } = pairs.parts.entities;
    const [source, target] = [table.sources.ids[slot], table.targets.ids[slot]];
    const [sourceGeneration, targetGeneration] = [generations[source], generations[target]];
    const find = (): number =>
      generations[source] === sourceGeneration && generations[target] === targetGeneration
        ? table.find(source, target)
        : 0;
    const view = this.at(new PairPlace(() => find() || gone(pairs, source)));
    this.held.set(slot, { view, find });
    return view;
  }

  private at(place: Place): object {
    if (this.make === undefined) {
      const { table, parts } = this.pairs;
      this.make = bindViews(table.rows, true, parts.options.debug ? null : parts.entities.compile);
      const sample = this.make(place);
      table.onGrow = () => repointViews(sample, table.rows);
    }
    return this.make(place);
  }
}
