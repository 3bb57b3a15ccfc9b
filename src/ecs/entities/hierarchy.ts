import { AbleError } from '../../checks/errors.ts';
import { MAX_DEPTH } from '../../checks/limits.ts';

/** Parents and children. `parents` is the whole state: children are always listed in ascending id. 0 means none. */
export class Hierarchy {
  readonly parents: Int32Array;
  /** The number of entities that have a parent. */
  links = 0;
  /** Grows with every change, for whoever caches an order. */
  revision = 0;
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  /** The previous sibling. That of the first child is the last one. */
  private readonly previous: Int32Array;
  /** 1 for a parent whose children are out of order. They are sorted when next read, so that linking stays quick. */
  private readonly unsorted: Uint8Array;

  constructor(rows: number) {
    this.parents = new Int32Array(rows);
    this.first = new Int32Array(rows);
    this.next = new Int32Array(rows);
    this.previous = new Int32Array(rows);
    this.unsorted = new Uint8Array(rows);
  }

  firstChild(id: number): number {
    if (this.unsorted[id] === 1) this.sort(id);
    return this.first[id];
  }

  /** Follows `firstChild`. */
  nextSibling(id: number): number {
    return this.next[id];
  }

  setParent(child: number, parent: number): void {
    if (parent === this.parents[child]) return;
    const operation = 'Cannot give entity';
    let depth = 0;
    for (let above = parent; above !== 0; above = this.parents[above]) {
      depth++;
      if (above !== child) continue;
      const message = `${operation} ${child} the parent ${parent}: it would be its own ancestor, a cycle. Choose a parent outside its descendants.`;
      throw new AbleError('PARENT_CYCLE', message);
    }
    // Measuring the height visits every descendant, and only a move to a deeper place can pass the limit.
    if (depth > this.depth(child) && depth + this.height(child) > MAX_DEPTH) {
      const message = `${operation} ${child} the parent ${parent}: the depth of parents would pass the limit of ${MAX_DEPTH}. Flatten the hierarchy.`;
      throw new AbleError('LIMIT_EXCEEDED', message);
    }
    this.unlink(child);
    if (parent !== 0) this.link(child, parent);
  }

  /** Unchecked. The child has no parent yet. */
  link(child: number, parent: number): void {
    const { first, next, previous } = this;
    const head = first[parent];
    if (head === 0) {
      first[parent] = previous[child] = child;
    } else {
      const last = previous[head];
      if (last > child) this.unsorted[parent] = 1;
      next[last] = previous[head] = child;
      previous[child] = last;
    }
    next[child] = 0;
    this.parents[child] = parent;
    this.links++;
    this.revision++;
  }

  unlink(child: number): void {
    const { first, next, previous } = this;
    const parent = this.parents[child];
    if (parent === 0) return;
    const head = first[parent];
    previous[next[child] || head] = previous[child];
    if (head === child) first[parent] = next[child];
    else next[previous[child]] = next[child];
    this.parents[child] = 0;
    this.links--;
    this.revision++;
  }

  private depth(id: number): number {
    let depth = 0;
    for (let above = this.parents[id]; above !== 0; above = this.parents[above]) depth++;
    return depth;
  }

  private height(id: number): number {
    let height = 0;
    for (let child = this.first[id]; child !== 0; child = this.next[child]) {
      height = Math.max(height, 1 + this.height(child));
    }
    return height;
  }

  private sort(parent: number): void {
    const { next, previous } = this;
    this.unsorted[parent] = 0;
    let count = 0;
    for (let child = this.first[parent]; child !== 0; child = next[child]) count++;
    if (count === 0) return;
    const head = (this.first[parent] = this.mergeSort(this.first[parent], count));
    let last = head;
    for (; next[last] !== 0; last = next[last]) previous[next[last]] = last;
    previous[head] = last;
  }

  /** Sorts the `count` siblings from `head` on by their `next` links, in place, and returns the new head. */
  private mergeSort(head: number, count: number): number {
    const { next } = this;
    if (count === 1) {
      next[head] = 0;
      return head;
    }
    const half = count >> 1;
    let middle = head;
    for (let i = 0; i < half; i++) middle = next[middle];
    let low = this.mergeSort(head, half);
    let high = this.mergeSort(middle, count - half);
    // Id 0 is never an entity, so `next[0]` can hold the head of the merged list.
    let tail = 0;
    while (low !== 0 && high !== 0) {
      const lowest = Math.min(low, high);
      next[tail] = lowest;
      tail = lowest;
      if (tail === low) low = next[low];
      else high = next[high];
    }
    next[tail] = low || high;
    return next[0];
  }
}
