import { type Id, proven } from '../entities/proof.ts';
import type { Listing } from './cursor.ts';
import type { Pairs } from './pairs.ts';
import type { Targets } from './relation.ts';

/** What `world.targets` gives. Once its entity is gone it is empty. */
export class TargetList implements Targets, Listing {
  readonly generation: number;
  private readonly id: number;
  private readonly pairs: Pairs;

  constructor(pairs: Pairs, id: number) {
    this.generation = pairs.parts.entities.generations[id];
    this.id = id;
    this.pairs = pairs;
  }

  private get source(): number {
    return this.pairs.parts.entities.generations[this.id] === this.generation ? this.id : 0;
  }

  get count(): number {
    return this.pairs.table.sources.sizes[this.source];
  }

  get first(): Id | null {
    const { sources, targets } = this.pairs.table;
    return proven(targets.ids[sources.first(this.source)] || null);
  }

  holds(target: number): boolean {
    return this.pairs.table.find(this.source, target) !== 0;
  }

  [Symbol.iterator](): Iterator<Id> {
    const { sources, targets } = this.pairs.table;
    const cursor = this.pairs.relations.cursors.open(this, this.count, this.pairs.parts.entities.clock.changes);
    let slot = sources.first(this.source);
    for (let i = 0; slot !== 0; slot = sources.next[slot]) cursor.ids[i++] = targets.ids[slot];
    return cursor;
  }

  /** So that it prints as its ids. */
  toJSON(): Id[] {
    return [...this];
  }

  [Symbol.for('nodejs.util.inspect.custom')](): Id[] {
    return [...this];
  }
}
