import { isShifted } from '../../formats/maps.ts';
import type { Edges, Graph } from '../searches/graph.ts';
import type { PathArea } from './path-costs.ts';

/** The cells of a hexagonal or staggered map, each joined to those that share a side with it. It makes no estimates. */
export function staggeredGraph(area: PathArea, costs: Float64Array, diagonals: boolean, isReversed: boolean): Graph {
  const { grid, left, top, width, height } = area;
  const isColumns = grid.staggerAxis === 'x';
  const isHexagonal = grid.orientation === 'hexagonal';
  let [from, line, place] = [0, 0, 0];

  /** `lines` goes across the staggered lines, and `places` along one. */
  function link(lines: number, places: number, isLong: boolean, edges: Edges): boolean {
    const column = isColumns ? line + lines : place + places;
    const row = isColumns ? place + places : line + lines;
    const to = row * width + column;
    if (column < 0 || column >= width || row < 0 || row >= height || costs[to] === Infinity) return false;
    const edge = edges.add(to);
    edges.costs[edge] = costs[isReversed ? from : to] * (isLong ? Math.SQRT2 : 1);
    return true;
  }

  return {
    size: width * height,
    neighbors(cell, edges) {
      from = cell;
      line = isColumns ? cell % width : Math.floor(cell / width);
      place = isColumns ? Math.floor(cell / width) : cell % width;
      const near = isShifted(grid, line + (isColumns ? left : top)) ? 0 : -1;
      const backLow = link(-1, near, false, edges);
      const backHigh = link(-1, near + 1, false, edges);
      const onLow = link(1, near, false, edges);
      const onHigh = link(1, near + 1, false, edges);
      if (isHexagonal || (diagonals && backLow && onLow)) link(0, -1, !isHexagonal, edges);
      if (isHexagonal || (diagonals && backHigh && onHigh)) link(0, 1, !isHexagonal, edges);
      if (isHexagonal || !diagonals) return;
      if (backLow && backHigh) link(-2, 0, true, edges);
      if (onLow && onHigh) link(2, 0, true, edges);
    },
  };
}
