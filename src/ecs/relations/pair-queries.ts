import { KIND } from '../../checks/definitions.ts';
import { ID_SPAN } from '../entities/entities.ts';
import type { Parts } from '../parts.ts';
import type { QueryOwner } from '../queries/queries.ts';
import { isPair, type Term } from '../queries/terms.ts';
import type { Cursors } from './cursor.ts';
import { PairQuery } from './pair-query.ts';
import { Shape } from './shape.ts';

/** This many queries are remembered, and four more for each live entity. */
const SPARE = 256;

/** Makes the queries that name a target. It remembers them so that asking again allocates nothing, but not for ever. */
export class PairQueries {
  private readonly parts: Parts;
  private readonly cursors: Cursors;
  private readonly shapes: Shape[] = [];
  /** The id and the generation of each target that is being asked for, up to `length`. */
  private readonly aims: number[] = [];
  private length = 0;
  /** Those made since the last trim. */
  private made = 0;

  constructor(parts: Parts, cursors: Cursors) {
    this.parts = parts;
    this.cursors = cursors;
  }

  of(terms: readonly Term[], owner: QueryOwner | null): PairQuery {
    const { aims } = this;
    const shape = this.shapeOf(terms, owner);
    this.length = 0;
    for (let i = 0; i < terms.length; i++) this.aimAt(terms[i]);
    let key = 0;
    for (let i = 0; i < this.length; i += 2) key = (Math.imul(key, 0x9e37_79b1) + aims[i]) & 0x3fff_ffff;
    let query = shape.queries.get(key);
    if (!query?.hasAims(aims)) {
      if (query === undefined) this.made++;
      this.trim();
      shape.queries.set(key, (query = new PairQuery(shape, aims.slice(0, this.length))));
    }
    if (owner?.started === false) owner.queriesByKey.set(`pairs ${query.description}`, query.keep());
    return query;
  }

  /** Whoever holds a query that is forgotten here can go on using it. */
  trim(): void {
    if (this.made < SPARE + 4 * this.parts.entities.count) return;
    this.made = 0;
    for (const { queries } of this.shapes) for (const [key, query] of queries) if (query.isIdle) queries.delete(key);
  }

  private shapeOf(terms: readonly Term[], owner: QueryOwner | null): Shape {
    const { shapes } = this;
    for (let i = 0; i < shapes.length; i++) if (shapes[i].fits(terms, owner)) return shapes[i];
    return shapes[shapes.push(new Shape(this.parts, this.cursors, [...terms], owner)) - 1];
  }

  /** An id stands for the entity that has it now. A handle may come to life again, by a restore. */
  private aimAt(term: Term): void {
    if (isPair(term)) {
      const { entities } = this.parts;
      const target = Number(term.target);
      const id = target & (ID_SPAN - 1);
      this.aims[this.length++] = id;
      this.aims[this.length++] = target === id ? entities.generations[entities.find(id)] : (target / ID_SPAN) | 0;
    } else if (term[KIND] === 'filter') {
      for (let i = 0; i < term.selectors.length; i++) this.aimAt(term.selectors[i]);
    }
  }
}
