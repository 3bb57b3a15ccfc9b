import { checkWhole, demand } from '../../src/extend.ts';
import { AbleError } from '../../src/index.ts';
import { type Frontier, Heap, Line } from './frontiers.ts';
import { EdgeList, type Graph } from './graph.ts';
import type { FrontierKind, Search } from './search.ts';

export const MAX_NODES = 16_777_216;
const LAST_MARK = 0x3fff_fff0;
/** A path must be cheaper by more than rounding, or visited nodes would be opened again for nothing. */
const CLEARLY_LESS = 1 - 1e-13;

function checkFrontier(kind: unknown): void {
  const known = kind === 'queue' || kind === 'stack' || kind === 'priority';
  demand(known, 'choose a frontier', kind, "'queue', 'stack' or 'priority'");
}

class Traversal implements Search {
  frontier: FrontierKind;
  found = false;
  visits = 0;
  private kind: FrontierKind = 'queue';
  private goal = -1;
  /** A node waits if this is its mark, and was visited if one more is. Raising it forgets a whole search at once. */
  private mark = 2;
  private waiting: Frontier;
  private readonly graph: Graph;
  private readonly edges = new EdgeList();
  private readonly marks: Int32Array;
  private readonly parents: Int32Array;
  private readonly costs: Float64Array;
  /** Cost and estimate together. */
  private readonly totals: Float64Array;
  private readonly line: Line;
  private readonly heap: Heap;

  constructor(graph: Graph, frontier: FrontierKind) {
    this.graph = graph;
    this.frontier = frontier;
    this.marks = new Int32Array(graph.size);
    this.parents = new Int32Array(graph.size);
    this.costs = new Float64Array(graph.size);
    this.totals = new Float64Array(graph.size);
    this.waiting = this.line = new Line(graph.size);
    this.heap = new Heap(this.totals, this.costs);
  }

  get done(): boolean {
    return this.found || this.waiting.count === 0;
  }

  begin(start: number, goal: number | null = null): this {
    checkFrontier(this.frontier);
    this.checkNode(start, 'set the start of a search');
    if (goal !== null) this.checkNode(goal, 'set the goal of a search');
    const heading = this.frontier === 'priority' ? goal : null;
    this.graph.prepare?.(heading);
    if (this.mark >= LAST_MARK) this.marks.fill((this.mark = 0));
    this.mark += 2;
    this.kind = this.frontier;
    this.goal = goal ?? -1;
    this.edges.goal = heading;
    this.found = false;
    this.visits = 0;
    this.line.lastFirst = this.kind === 'stack';
    this.waiting = this.kind === 'priority' ? this.heap : this.line;
    this.waiting.clear();
    this.marks[start] = this.mark;
    this.parents[start] = -1;
    this.costs[start] = this.totals[start] = 0;
    this.waiting.add(start);
    return this;
  }

  advance(): number | null {
    if (this.done) return null;
    const { edges } = this;
    const node = this.waiting.take();
    this.marks[node] = this.mark + 1;
    this.visits++;
    this.found = node === this.goal;
    if (this.found) return node;
    edges.count = 0;
    this.graph.neighbors(node, edges);
    // A stack gets them backwards, so that it too tries the first edge first.
    if (this.kind === 'stack') for (let edge = edges.count - 1; edge >= 0; edge--) this.follow(node, edge);
    else for (let edge = 0; edge < edges.count; edge++) this.follow(node, edge);
    return node;
  }

  run(limit?: number): boolean {
    if (limit !== undefined) demand(limit >= 0, 'limit a search', limit, 'a number of visits, 0 or more');
    for (let made = 0; !this.done && (limit === undefined || made + 1 <= limit); made++) this.advance();
    return this.found;
  }

  *[Symbol.iterator](): Iterator<number> {
    for (let node = this.advance(); node !== null; node = this.advance()) yield node;
  }

  status(node: number): 'unseen' | 'waiting' | 'visited' {
    if (!this.seen(node)) return 'unseen';
    return this.marks[node] === this.mark ? 'waiting' : 'visited';
  }

  parent(node: number): number | null {
    return this.seen(node) && this.parents[node] >= 0 ? this.parents[node] : null;
  }

  cost(node = this.goal): number {
    return this.seen(node) ? this.costs[node] : Infinity;
  }

  path(node = this.goal): number[] {
    const nodes = Array.from({ length: this.writePath([], node) }, () => 0);
    this.writePath(nodes, node);
    return nodes;
  }

  writePath(into: { [index: number]: number; readonly length: number }, node = this.goal): number {
    if (!this.seen(node)) return 0;
    const { parents } = this;
    let length = 0;
    for (let at = node; at >= 0; at = parents[at]) length++;
    for (let at = node, index = length - 1; at >= 0; at = parents[at], index--) {
      if (index < into.length) into[index] = at;
    }
    return length;
  }

  private seen(node: number): boolean {
    return node >= 0 && this.marks[node] >= this.mark;
  }

  private checkNode(node: number, operation: string): void {
    const last = this.marks.length - 1;
    if (!(Number.isInteger(node) && node >= 0 && node <= last)) checkWhole(node, 0, last, operation);
  }

  private follow(from: number, edge: number): void {
    const { edges, marks, costs, mark, kind } = this;
    const to = edges.nodes[edge] | 0;
    const inGraph = to === edges.nodes[edge] && to >= 0 && to < marks.length;
    if (!(inGraph && edges.costs[edge] >= 0 && edges.estimates[edge] >= 0)) throw this.badEdge(from, edge);
    const cost = costs[from] + edges.costs[edge];
    if (cost === Infinity) return;
    const waits = marks[to] === mark;
    if (marks[to] >= mark) {
      // Depth-first order needs the latest way to a waiting node, and A* the cheapest way to any.
      const better = kind === 'priority' ? cost < costs[to] * CLEARLY_LESS : kind === 'stack' && waits;
      if (!better) return;
    }
    marks[to] = mark;
    costs[to] = cost;
    this.totals[to] = cost + edges.estimates[edge];
    this.parents[to] = from;
    if (waits) this.waiting.promote(to);
    else this.waiting.add(to);
  }

  private badEdge(from: number, edge: number): AbleError {
    const { nodes, costs, estimates } = this.edges;
    const message = `Cannot follow the edge from ${from} to ${nodes[edge]}, with cost ${costs[edge]} and estimate ${estimates[edge]}. Give a node from 0 to ${this.marks.length - 1}, and numbers that are 0 or more.`;
    return new AbleError('BAD_VALUE', message);
  }
}

/** Makes a search, with all the memory that it will need. `begin` starts it. */
export function createSearch<Node extends number = number>(
  graph: Graph<Node>,
  frontier: FrontierKind = 'queue',
): Search<Node> {
  demand(typeof graph?.neighbors === 'function', 'create a search', graph, 'a graph: { size, neighbors }');
  checkWhole(graph.size, 1, MAX_NODES, 'set the size of a graph');
  checkFrontier(frontier);
  return new Traversal(graph, frontier) as Search as Search<Node>;
}
