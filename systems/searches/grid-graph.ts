import { checkOptions, checkWhole, demand } from '../../src/extend.ts';
import type { Edges, Graph } from './graph.ts';
import { MAX_NODES } from './traversal.ts';

/** √2 to 36 binary places. Sums of it are exact, so that equal paths tie and A* need not try them all. */
const DIAGONAL = 97_184_015_999 / 68_719_476_736;

/** The argument of `gridGraph`. */
export interface GridGraphOptions {
  /** In cells. */
  readonly width: number;
  /** In cells. */
  readonly height: number;
  /** What it costs to enter each cell, row by row. 0 and `Infinity` are walls. Not copied. All 1 by default. */
  readonly costs?: ArrayLike<number>;
  /** Allows diagonal moves, at √2 times the cost. They never cut the corner of a wall. */
  readonly diagonals?: boolean;
  /** A promise that no open cell costs less. Without it, each A* search first reads every cell to find out. */
  readonly leastCost?: number;
}

export class Grid implements Graph {
  readonly size: number;
  private readonly width: number;
  private readonly costs: ArrayLike<number>;
  private readonly diagonals: boolean;
  private readonly promised: boolean;
  /** For a search that spreads from the goal: an edge then costs what the cell that it leaves does. */
  private readonly isReversed: boolean;
  private from = 0;
  /** A cell, as a fraction in a field may be boxed. */
  private readonly least = new Float64Array(1);

  constructor({ width, height, costs, diagonals = false, leastCost }: GridGraphOptions, isReversed = false) {
    this.isReversed = isReversed;
    this.size = width * height;
    this.width = width;
    this.costs = costs ?? new Uint8Array(this.size).fill(1);
    this.diagonals = diagonals;
    this.promised = leastCost !== undefined || costs === undefined;
    this.least[0] = leastCost ?? 1;
  }

  prepare(goal: number | null): void {
    if (goal !== null && !this.promised) this.findLeastCost();
  }

  findLeastCost(): void {
    const { costs, size } = this;
    let least = Number.MAX_VALUE;
    for (let cell = 0; cell < size; cell++) if (costs[cell] > 0 && costs[cell] < least) least = costs[cell];
    this.least[0] = least;
  }

  neighbors(cell: number, edges: Edges): void {
    const { width } = this;
    const column = cell % width;
    this.from = cell;
    const right = column < width - 1 && this.link(cell + 1, false, edges);
    const down = cell + width < this.size && this.link(cell + width, false, edges);
    const left = column > 0 && this.link(cell - 1, false, edges);
    const up = cell >= width && this.link(cell - width, false, edges);
    if (!this.diagonals) return;
    if (right && down) this.link(cell + width + 1, true, edges);
    if (left && down) this.link(cell + width - 1, true, edges);
    if (left && up) this.link(cell - width - 1, true, edges);
    if (right && up) this.link(cell - width + 1, true, edges);
  }

  /** Adds the edge into a cell, unless that is a wall. */
  private link(cell: number, diagonal: boolean, edges: Edges): boolean {
    const cost = this.costs[cell];
    if (cost === 0 || cost === Infinity) return false;
    const edge = edges.add(cell);
    edges.costs[edge] = (this.isReversed ? this.costs[this.from] : cost) * (diagonal ? DIAGONAL : 1);
    const { goal } = edges;
    if (goal === null) return true;
    const { width } = this;
    const across = Math.abs((cell % width) - (goal % width));
    const down = Math.abs(Math.floor(cell / width) - Math.floor(goal / width));
    const saved = this.diagonals ? (2 - DIAGONAL) * Math.min(across, down) : 0;
    edges.estimates[edge] = (across + down - saved) * this.least[0];
    return true;
  }
}

/** A grid as a graph. The node of a cell is `y * width + x`, and its edges go right, down, left, up, then diagonally. */
export function gridGraph(options: GridGraphOptions): Graph {
  checkOptions(options, ['width', 'height', 'costs', 'diagonals', 'leastCost'], 'make a grid graph');
  const { width, height, costs, leastCost = 1 } = options;
  checkWhole(width, 1, MAX_NODES, 'set the width of a grid');
  checkWhole(height, 1, Math.floor(MAX_NODES / width), `set the height of a grid ${width} wide`);
  const enough = costs === undefined || costs?.length >= width * height;
  demand(enough, 'set the costs of a grid', costs, `an array of ${width * height} numbers`);
  demand(Number.isFinite(leastCost) && leastCost >= 0, 'set the least cost of a grid', leastCost, '0 or more');
  return new Grid(options);
}
