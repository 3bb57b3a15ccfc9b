/** Which waiting node goes next: the oldest (breadth-first), the newest (depth-first), or the most promising (A*). */
export type FrontierKind = 'queue' | 'stack' | 'priority';

/** A traversal of one graph, to be used again and again. It is scratch, and no part of any world's state. */
export interface Search<Node extends number = number> extends Iterable<Node> {
  /** Takes effect at the next `begin`. */
  frontier: FrontierKind;
  /** Whether the goal has been visited. */
  readonly found: boolean;
  /** Whether the goal has been visited, or nothing waits. */
  readonly done: boolean;
  /** The number of visits since `begin`. */
  readonly visits: number;
  /** Forgets the last search, and lets `start` wait. Without a goal it will visit all that can be reached. */
  begin(start: Node, goal?: Node | null): this;
  /** Visits one node and returns it, or null when done. `for (const node of search)` does so to the end. */
  advance(): Node | null;
  /** Advances until done, or `limit` times. Returns `found`. */
  run(limit?: number): boolean;
  /** How far the search has come with a node. */
  status(node: Node): 'unseen' | 'waiting' | 'visited';
  /** The node from which it was reached. Null for the start, and for one that is unseen. */
  parent(node: Node): Node | null;
  /** The cost of the path to a node, the goal by default. `Infinity` if it is unseen. */
  cost(node?: Node): number;
  /** A new array of the nodes from the start to this one, the goal by default. Empty if it is unseen. */
  path(node?: Node): Node[];
  /** Like `path`, with no garbage. Returns the length of the path, and writes as much of it as fits, start first. */
  writePath(into: { [index: number]: number; readonly length: number }, node?: Node): number;
}
