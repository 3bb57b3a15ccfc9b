/** The nodes that wait for a visit. Each is there at most once, so a frontier never outgrows its graph. */
export interface Frontier {
  readonly count: number;
  clear(): void;
  add(node: number): void;
  /** Tells that a waiting node was reached again. */
  promote(node: number): void;
  take(): number;
}

/** A queue or a stack, as a ring of links through one extra node. Promoting moves a node to the end. */
export class Line implements Frontier {
  count = 0;
  lastFirst = false;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly end: number;

  constructor(size: number) {
    this.next = new Int32Array(size + 1);
    this.previous = new Int32Array(size + 1);
    this.end = size;
  }

  clear(): void {
    this.count = 0;
    this.next[this.end] = this.previous[this.end] = this.end;
  }

  add(node: number): void {
    const { next, previous, end } = this;
    previous[node] = previous[end];
    next[node] = end;
    next[previous[end]] = node;
    previous[end] = node;
    this.count++;
  }

  promote(node: number): void {
    this.unlink(node);
    this.add(node);
  }

  take(): number {
    const node = this.lastFirst ? this.previous[this.end] : this.next[this.end];
    this.unlink(node);
    return node;
  }

  private unlink(node: number): void {
    const { next, previous } = this;
    next[previous[node]] = next[node];
    previous[next[node]] = previous[node];
    this.count--;
  }
}

/** A binary heap. The least total goes first; among equals the one that has come furthest, then the lowest node. */
export class Heap implements Frontier {
  count = 0;
  private readonly nodes: Int32Array;
  private readonly places: Int32Array;
  private readonly totals: Float64Array;
  private readonly costs: Float64Array;

  constructor(totals: Float64Array, costs: Float64Array) {
    this.nodes = new Int32Array(totals.length);
    this.places = new Int32Array(totals.length);
    this.totals = totals;
    this.costs = costs;
  }

  clear(): void {
    this.count = 0;
  }

  add(node: number): void {
    this.rise(node, this.count++);
  }

  promote(node: number): void {
    this.rise(node, this.places[node]);
    // Rounding can leave its total as it was, and the lower cost then loses ties.
    this.sink(node, this.places[node]);
  }

  take(): number {
    const first = this.nodes[0];
    if (--this.count > 0) this.sink(this.nodes[this.count], 0);
    return first;
  }

  private precedes(one: number, other: number): boolean {
    const { totals, costs } = this;
    if (totals[one] !== totals[other]) return totals[one] < totals[other];
    return costs[one] === costs[other] ? one < other : costs[one] > costs[other];
  }

  private rise(node: number, place: number): void {
    const { nodes } = this;
    for (let above = (place - 1) >> 1; place > 0 && this.precedes(node, nodes[above]); above = (place - 1) >> 1) {
      this.put(nodes[above], place);
      place = above;
    }
    this.put(node, place);
  }

  private sink(node: number, place: number): void {
    const { nodes, count } = this;
    for (let below = 2 * place + 1; below < count; below = 2 * place + 1) {
      if (below + 1 < count && this.precedes(nodes[below + 1], nodes[below])) below++;
      if (!this.precedes(nodes[below], node)) break;
      this.put(nodes[below], place);
      place = below;
    }
    this.put(node, place);
  }

  private put(node: number, place: number): void {
    this.nodes[place] = node;
    this.places[node] = place;
  }
}
