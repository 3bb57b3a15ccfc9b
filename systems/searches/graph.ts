/** Where a graph lists the edges that leave a node. */
export interface Edges<Node extends number = number> {
  /** The node that a priority search is heading for. Null when estimates are of no use. */
  readonly goal: Node | null;
  /**
   * Adds an edge, and returns its index in the columns. `cost` is 1 by default, and `Infinity` closes the edge.
   * `estimate`, 0 by default, guesses the cost from `to` on to the goal: paths are cheapest if it never guesses too high.
   */
  add(to: Node, cost?: number, estimate?: number): number;
  /** A fraction passed to `add` may be boxed, and one written here is not. Read these after `add`: they can grow. */
  readonly costs: Float64Array;
  /** The estimate of each edge, as `costs` holds its cost. */
  readonly estimates: Float64Array;
}

/** Anything that can be searched. Its nodes are the whole numbers below `size`. */
export interface Graph<Node extends number = number> {
  /** The number of nodes. */
  readonly size: number;
  /** Adds the edges that leave a node, in the order in which they should be tried. */
  neighbors(node: Node, edges: Edges<Node>): void;
  /** Called when a search begins, with what will be `edges.goal`. */
  prepare?(goal: Node | null): void;
}

export class EdgeList implements Edges {
  goal: number | null = null;
  count = 0;
  /** Doubles, so that a node that is no whole number can be refused. */
  nodes: Float64Array = new Float64Array(16);
  costs: Float64Array = new Float64Array(16);
  estimates: Float64Array = new Float64Array(16);

  add(to: number, cost = 1, estimate = 0): number {
    if (this.count === this.nodes.length) this.grow();
    this.nodes[this.count] = to;
    this.costs[this.count] = cost;
    this.estimates[this.count] = estimate;
    return this.count++;
  }

  private grow(): void {
    for (const column of ['nodes', 'costs', 'estimates'] as const) {
      const grown = new Float64Array(this.count * 2);
      grown.set(this[column]);
      this[column] = grown;
    }
  }
}
