import type { Point } from '../../src/index.ts';
import type { Topology } from './topology.ts';

/** Whether a point is in a face or on its edge. Neighbours round their shared edge alike, so no point falls between. */
export function faceContains({ x, y, a, b, c, d }: Topology, face: number, point: Readonly<Point>): boolean {
  let inside = false;
  let fromX = x[a[face]] - point.x;
  let fromY = y[a[face]] - point.y;
  for (let edge = 0; edge < 4; edge++) {
    const to = edge === 0 ? b[face] : edge === 1 ? c[face] : edge === 2 ? d[face] : a[face];
    if (to < 0) continue;
    const toX = x[to] - point.x;
    const toY = y[to] - point.y;
    const cross = fromX * toY - toX * fromY;
    if (cross === 0 && fromX * toX + fromY * toY <= 0) return true;
    if (fromY > 0 ? toY <= 0 && cross < 0 : toY > 0 && cross > 0) inside = !inside;
    fromX = toX;
    fromY = toY;
  }
  return inside;
}
