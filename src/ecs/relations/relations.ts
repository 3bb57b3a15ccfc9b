import type { Tenancies } from '../entities/entities.ts';
import type { Parts } from '../parts.ts';
import { Cursors } from './cursor.ts';
import { PairQueries } from './pair-queries.ts';
import type { Pairs } from './pairs.ts';

/** The relations of one world, and what despawning a target does to them. Made with the first that the world meets. */
export class Relations implements Omit<Tenancies, 'of'> {
  /** By name: the order of definition must not show in behaviour. */
  readonly list: Pairs[] = [];
  readonly cursors: Cursors;
  readonly queries: PairQueries;
  private readonly parts: Parts;
  /** The entities whose despawning waits for their dependants: an id and a generation each, up to `depth`. */
  private readonly stack: number[] = [];
  private depth = 0;
  /** By id, the generation of an entity on the stack. */
  private readonly doomed: Int32Array;

  constructor(parts: Parts) {
    this.parts = parts;
    this.cursors = new Cursors(parts.entities);
    this.queries = new PairQueries(parts, this.cursors);
    this.doomed = new Int32Array(parts.entities.rows);
    parts.entities.tenancies.push(this);
  }

  enter(pairs: Pairs): void {
    this.list.push(pairs);
    this.list.sort((a, b) => (a.relation.name < b.relation.name ? -1 : 1));
  }

  /** The first relation in which the entity is a target. */
  aimedAt(id: number): Pairs | undefined {
    const { list } = this;
    for (let i = 0; i < list.length; i++) if (list[i].table.targets.sizes[id] > 0) return list[i];
    return undefined;
  }

  /**
   * Before an entity goes, removes the pairs that point at it and despawns what goes with it, dependants first. It walks
   * with a stack of its own, since a chain may be of any length. False if there was nothing to do.
   */
  release(root: number): boolean {
    if (!this.aimedAt(root)) return false;
    const { entities, hierarchy, observers, structure } = this.parts;
    const { stack, doomed, list } = this;
    const base = this.depth;
    const outer = doomed[root];
    // Without handlers that keep adding, each entity takes two turns and each pair one.
    let turns = 4 * entities.capacity;
    for (let i = 0; i < list.length; i++) turns += 2 * list[i].table.count;
    doomed[root] = 0;
    this.push(root);
    while (this.depth > base) {
      if (turns-- === 0) observers.silence(root);
      const id = stack[this.depth - 2];
      const generation = stack[this.depth - 1];
      const isAlive = entities.lives(id, generation);
      const child = isAlive ? hierarchy.firstChild(id) : 0;
      const pairs = isAlive ? this.aimedAt(id) : undefined;
      if (child !== 0) {
        // In a cycle, a child may be waiting for its own parent.
        if (!this.push(child)) hierarchy.unlink(child);
      } else if (pairs) {
        const slot = pairs.table.targets.first(id);
        const follows = pairs.relation.onTargetGone === 'despawn' && this.push(pairs.table.sources.ids[slot]);
        if (!follows) this.unlink(pairs, slot);
      } else {
        if (isAlive && this.depth > base + 2) structure.announceAndErase(id);
        if (doomed[id] === generation) doomed[id] = 0;
        this.depth -= 2;
      }
    }
    doomed[root] = outer;
    return true;
  }

  close(id: number): void {
    for (let i = 0; i < this.list.length; i++) this.list[i].forget(id);
    this.queries.trim();
  }

  review(): void {}

  /** False if it is on the stack already. */
  private push(id: number): boolean {
    const generation = this.parts.entities.generations[id];
    if (this.doomed[id] === generation) return false;
    this.stack[this.depth++] = id;
    this.stack[this.depth++] = this.doomed[id] = generation;
    return true;
  }

  /** What a handler throws is kept until the despawn is complete. */
  private unlink(pairs: Pairs, slot: number): void {
    try {
      pairs.unlink(slot, true);
    } catch (error) {
      this.parts.observers.failures.push(error);
    }
  }
}
