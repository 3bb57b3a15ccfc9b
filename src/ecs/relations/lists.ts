/** In a list of up to this many, finding a new slot's place costs less than a sort. */
const SHORT = 16;

/** A copy with more room. */
export function grown(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}

/**
 * One end of a relation's pairs: for each entity, a list of the slots in which it stands at this end. A list is sorted by
 * the other end: a long one only when it is next read, so that linking stays quick. 0 means none.
 */
export class Lists {
  /** By slot. */
  ids: Int32Array = new Int32Array(0);
  /** By slot. Follows `first`. */
  next: Int32Array = this.ids;
  /** By id. */
  readonly sizes: Int32Array;
  opposite: Lists = this;
  /** That of the first slot is the last one. */
  private previous: Int32Array = this.ids;
  private readonly heads: Int32Array;
  private readonly unsorted: Uint8Array;
  /** What a sort has yet to take. */
  private rest = 0;

  constructor(rows: number) {
    this.heads = new Int32Array(rows);
    this.sizes = new Int32Array(rows);
    this.unsorted = new Uint8Array(rows);
  }

  grow(slots: number): void {
    this.ids = grown(this.ids, slots);
    this.next = grown(this.next, slots);
    this.previous = grown(this.previous, slots);
  }

  first(id: number): number {
    if (this.unsorted[id] === 1) this.sort(id);
    return this.heads[id];
  }

  /** Some slot of the entity, without sorting. */
  any(id: number): number {
    return this.heads[id];
  }

  /** Both ends have their `ids` by now. */
  link(slot: number): void {
    const { heads, next, previous } = this;
    const id = this.ids[slot];
    const head = heads[id];
    const size = this.sizes[id]++;
    if (head === 0) {
      heads[id] = previous[slot] = slot;
      next[slot] = this.unsorted[id] = 0;
      return;
    }
    const keys = this.opposite.ids;
    const key = keys[slot];
    // The slot that it goes before, or 0 to go last.
    let after = 0;
    if (keys[previous[head]] > key) {
      if (size > SHORT) this.unsorted[id] = 1;
      else for (after = head; keys[after] < key;) after = next[after];
    }
    const before = (previous[slot] = previous[after || head]);
    previous[after || head] = slot;
    next[slot] = after;
    if (after === head) heads[id] = slot;
    else next[before] = slot;
  }

  unlink(slot: number): void {
    const { heads, next, previous } = this;
    const id = this.ids[slot];
    const head = heads[id];
    previous[next[slot] || head] = previous[slot];
    if (head === slot) heads[id] = next[slot];
    else next[previous[slot]] = next[slot];
    this.ids[slot] = 0;
    this.sizes[id]--;
  }

  /** Merges the runs that are in order already, so a list with a few strays takes one pass or two. */
  private sort(id: number): void {
    const { next, previous } = this;
    this.unsorted[id] = 0;
    this.rest = this.heads[id];
    let head = this.takeRuns(0);
    for (let depth = 0; this.rest !== 0; depth++) head = this.merge(head, this.takeRuns(depth));
    let last = (this.heads[id] = head);
    for (; head !== 0 && next[last] !== 0; last = next[last]) previous[next[last]] = last;
    previous[head] = last;
  }

  /** The next `2 ** depth` runs, as one. */
  private takeRuns(depth: number): number {
    const { next, rest: head } = this;
    if (head === 0) return 0;
    if (depth > 0) return this.merge(this.takeRuns(depth - 1), this.takeRuns(depth - 1));
    const keys = this.opposite.ids;
    let last = head;
    while (keys[next[last]] > keys[last]) last = next[last];
    this.rest = next[last];
    next[last] = 0;
    return head;
  }

  private merge(one: number, other: number): number {
    const { next } = this;
    const keys = this.opposite.ids;
    // Slot 0 is never a pair, so `next[0]` can hold the head of the merged list.
    let tail = 0;
    while (one !== 0 && other !== 0) {
      tail = next[tail] = keys[one] < keys[other] ? one : other;
      if (tail === one) one = next[one];
      else other = next[other];
    }
    next[tail] = one || other;
    return next[0];
  }
}
