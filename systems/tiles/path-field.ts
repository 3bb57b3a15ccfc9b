import { cellCenter, cellUnder } from '../../formats/maps.ts';
import { checkWhole } from '../../src/extend.ts';
import { Grid } from '../searches/grid-graph.ts';
import type { Search } from '../searches/search.ts';
import { createSearch, MAX_NODES } from '../searches/traversal.ts';
import type { PathArea } from './path-costs.ts';
import { staggeredGraph } from './staggered-graph.ts';

/** How many goals keep their search, so that groups with different goals do not undo each other's work. */
const KEPT_GOALS = 4;

/** A class, so that its fractions are not boxed. */
export class Spot {
  x = 0.5;
  y = 0.5;
}

/** The costs of a map's cells, and searches over them. What it keeps changes how fast an answer comes, never the answer. */
export class PathField {
  readonly area: PathArea;
  /** Of the tiles alone. */
  readonly tileCosts: Float64Array;
  /** Where the grid's origin is in the world. */
  readonly origin = new Spot();
  private readonly costs: Float64Array;
  private readonly diagonals: boolean;
  private readonly grid: Grid;
  private forward: Search | undefined;
  private readonly backward: Search[] = [];
  private readonly goals = new Int32Array(KEPT_GOALS).fill(-1);
  private oldest = 0;
  /** The first and last cell of each obstacle. */
  private blocked = new Int32Array(0);
  private blockedCount = 0;
  private readonly corner = new Spot();

  constructor(area: PathArea, diagonals: boolean) {
    const { width, height } = area;
    checkWhole(width * height, 1, MAX_NODES, 'find paths over a number of cells');
    this.area = area;
    this.diagonals = diagonals;
    this.tileCosts = new Float64Array(width * height);
    this.costs = new Float64Array(width * height);
    this.grid = new Grid({ width, height, costs: this.costs, diagonals, leastCost: 1 });
  }

  /** Takes in the obstacles, and `tileCosts` if they have changed. */
  update(boxes: Float64Array, count: number, hasChanged: boolean): void {
    const { corner } = this;
    if (this.blocked.length < count * 2) this.blocked = new Int32Array(boxes.length >> 1);
    let isStale = hasChanged || count !== this.blockedCount;
    for (let i = 0; i < count; i++) {
      // A box that only touches a cell, or reaches a hair into it, leaves it open.
      const insetX = Math.min(0.01, (boxes[i * 4 + 2] - boxes[i * 4]) / 2);
      const insetY = Math.min(0.01, (boxes[i * 4 + 3] - boxes[i * 4 + 1]) / 2);
      const isUpright = this.area.grid.orientation === 'orthogonal';
      corner.x = isUpright ? boxes[i * 4] + insetX : (boxes[i * 4] + boxes[i * 4 + 2]) / 2;
      corner.y = isUpright ? boxes[i * 4 + 1] + insetY : (boxes[i * 4 + 1] + boxes[i * 4 + 3]) / 2;
      let first = this.cellAt(corner, isUpright ? 1 : 0);
      corner.x = boxes[i * 4 + 2] - insetX;
      corner.y = boxes[i * 4 + 3] - insetY;
      let last = isUpright ? this.cellAt(corner, -1) : first;
      if (first < 0 || last < 0) first = last = -1;
      if (first !== this.blocked[i * 2] || last !== this.blocked[i * 2 + 1]) isStale = true;
      this.blocked[i * 2] = first;
      this.blocked[i * 2 + 1] = last;
    }
    this.blockedCount = count;
    if (isStale) this.combine();
  }

  /** The cell at a point of the world, or -1. A `pull` of 1 brings in a point that is left or above, and -1 right or below. */
  cellAt(point: Spot, pull: number): number {
    const { grid, left, top, width, height } = this.area;
    const across = (point.x - this.origin.x) / grid.tileWidth;
    const down = (point.y - this.origin.y) / grid.tileHeight;
    let column = Math.floor(across);
    let row = Math.floor(down);
    if (grid.orientation === 'isometric') {
      column = Math.floor(down + (across - grid.height / 2));
      row = Math.floor(down - (across - grid.height / 2));
    } else if (grid.orientation !== 'orthogonal') {
      ({ column, row } = cellUnder(grid, point.x - this.origin.x, point.y - this.origin.y));
    }
    column = pull > 0 ? Math.max(column - left, 0) : pull < 0 ? Math.min(column - left, width - 1) : column - left;
    row = pull > 0 ? Math.max(row - top, 0) : pull < 0 ? Math.min(row - top, height - 1) : row - top;
    return column >= 0 && column < width && row >= 0 && row < height ? (row * width + column) | 0 : -1;
  }

  /** Writes the centre of a cell in the world. */
  centerOf(cell: number, out: Spot): void {
    const { grid, left, top, width } = this.area;
    cellCenter(grid, left + (cell % width), top + ((cell / width) | 0), out);
    out.x += this.origin.x;
    out.y += this.origin.y;
  }

  /** The search that has found the cheapest path, or null if there is none. A start within a wall may be left. */
  search(start: number, goal: number): Search | null {
    if (this.costs[goal] === Infinity && start !== goal) return null;
    this.forward ??= this.createSearch(false);
    return this.forward.begin(start, goal).run() ? this.forward : null;
  }

  /** Writes the cost of a path. The search knows it too, but a fraction that is returned may be boxed. */
  addCosts(cells: Int32Array, path: { readonly count: number; cost: number }): void {
    const { grid, width } = this.area;
    const isStaggered = grid.orientation === 'staggered';
    let sum = 0;
    for (let i = 1; i < path.count; i++) {
      const across = Math.abs((cells[i] % width) - (cells[i - 1] % width));
      const down = Math.abs(((cells[i] / width) | 0) - ((cells[i - 1] / width) | 0));
      const isLong = isStaggered ? (grid.staggerAxis === 'x' ? across : down) !== 1 : across + down === 2;
      sum += this.costs[cells[i]] * (isLong && grid.orientation !== 'hexagonal' ? Math.SQRT2 : 1);
    }
    path.cost = sum;
  }

  /** The cell after `start` on a cheapest path, or -1. All who head for one goal share a search that spreads from it. */
  next(start: number, goal: number): number {
    if (start === goal) return goal;
    if (this.costs[goal] === Infinity) return -1;
    if (this.costs[start] === Infinity) {
      const search = this.search(start, goal);
      let cell = search === null ? -1 : goal;
      while (search !== null && search.parent(cell) !== start) cell = search.parent(cell)!;
      return cell;
    }
    let slot = this.goals.indexOf(goal);
    if (slot < 0) {
      slot = this.oldest;
      this.oldest = (slot + 1) % KEPT_GOALS;
      this.goals[slot] = goal;
      (this.backward[slot] ??= this.createSearch(true)).begin(goal);
    }
    const search = this.backward[slot];
    while (search.status(start) !== 'visited') if (search.advance() === null) return -1;
    return search.parent(start)!;
  }

  private createSearch(isReversed: boolean): Search {
    const { area, costs, diagonals } = this;
    const isSquare = area.grid.orientation === 'orthogonal' || area.grid.orientation === 'isometric';
    if (!isSquare) return createSearch(staggeredGraph(area, costs, diagonals, isReversed), 'priority');
    const { width, height } = area;
    return createSearch(isReversed ? new Grid({ width, height, costs, diagonals }, true) : this.grid, 'priority');
  }

  private combine(): void {
    const { costs, blocked, grid } = this;
    const { width } = this.area;
    costs.set(this.tileCosts);
    for (let i = 0; i < this.blockedCount * 2; i += 2) {
      const columns = (blocked[i + 1] % width) - (blocked[i] % width) + 1;
      for (let first = blocked[i]; first >= 0 && first <= blocked[i + 1]; first += width) {
        for (let cell = first; cell < first + columns; cell++) costs[cell] = Infinity;
      }
    }
    grid.findLeastCost();
    this.goals.fill(-1);
    this.oldest = 0;
  }
}
