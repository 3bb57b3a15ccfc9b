import type * as Rapier from '@dimforge/rapier2d-deterministic-compat';
import { polygonArea } from '../../src/extend.ts';
import { atan2 } from '../../src/index.ts';
import { convexParts } from './convex-parts.ts';
import type { Solver } from './solver.ts';

/** A convex shape in its body's frame, in metres. */
export interface Placed {
  readonly shape: Rapier.Shape;
  readonly at: Rapier.Vector;
  readonly angle: number;
}

/** Rapier counts in f32, and fails on a part that is thinner than this share of its length. */
const THINNEST = 1e-5;

const length = (x: number, y: number): number => Math.sqrt(x * x + y * y);

/** Rapier is faster with a box that it knows to be one, and fastest with one that is not turned. */
function placeBox({ rapier, scale }: Solver, part: readonly number[]): Placed | undefined {
  if (part.length !== 8) return undefined;
  const [x0, y0, x1, y1, x2, y2, x3, y3] = part;
  const lean = length(x2 - x0, y2 - y0) - length(x3 - x1, y3 - y1);
  if (length(x0 + x2 - x1 - x3, y0 + y2 - y1 - y3) + Math.abs(lean) > 1e-6) return undefined;
  const halves = [length(x1 - x0, y1 - y0), length(x2 - x1, y2 - y1)].map((side) => side / 2 / scale);
  if (x1 === x0) halves.reverse();
  const angle = x1 === x0 || y1 === y0 ? 0 : atan2(y1 - y0, x1 - x0);
  const at = { x: (x0 + x2) / 2 / scale, y: (y0 + y2) / 2 / scale };
  return { shape: new rapier.Cuboid(halves[0], halves[1]), at, angle };
}

/** Its corners count from the first, which keeps their detail however far from the position they lie. */
function placePolygon({ rapier, scale }: Solver, part: readonly number[]): Placed | undefined {
  const corners = part.map((value, i) => (value - part[i & 1]) / scale);
  const reach = corners.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (!(polygonArea(corners) > THINNEST * reach * reach)) return undefined;
  const shape = new rapier.ConvexPolygon(Float32Array.from(corners), false);
  // It also refuses corners that lie too close together, and only asking tells.
  const tried: ReturnType<typeof shape.intoRaw> | undefined = shape.intoRaw();
  if (tried === undefined) return undefined;
  tried.free();
  return { shape, at: { x: part[0] / scale, y: part[1] / scale }, angle: 0 };
}

function placeLine({ rapier, scale }: Solver, points: readonly number[]): Placed[] {
  const edges: Placed[] = [];
  for (let i = 2; i < points.length; i += 2) {
    const to = { x: (points[i] - points[i - 2]) / scale, y: (points[i + 1] - points[i - 1]) / scale };
    const at = { x: points[i - 2] / scale, y: points[i - 1] / scale };
    if (length(to.x, to.y) > 1e-4) edges.push({ shape: new rapier.Segment({ x: 0, y: 0 }, to), at, angle: 0 });
  }
  return edges;
}

/** The shapes that make up a ring of pixels. One with no area is a line. */
export function placeRing(solver: Solver, ring: readonly number[]): Placed[] {
  const solids = convexParts(ring).flatMap((part) => placeBox(solver, part) ?? placePolygon(solver, part) ?? []);
  return solids.length > 0 ? solids : placeLine(solver, ring);
}
