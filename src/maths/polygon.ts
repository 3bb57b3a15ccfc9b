// A ring is flat: x0, y0, x1, y1, ... It closes itself, so repeating the first point changes nothing.
// Sums are taken relative to the first point, which keeps a small ring exact far from the origin.

/** Below this share of the summed triangle areas, a ring's own area is rounding noise. */
const FLAT = 1e-12;

/** The area of a ring of x, y pairs: positive if it runs clockwise on screen (y down), 0 below three points. */
export function polygonSignedArea(ring: ArrayLike<number>): number {
  let twiceArea = 0;
  for (let i = 2; i + 3 < ring.length; i += 2) {
    twiceArea += (ring[i] - ring[0]) * (ring[i + 3] - ring[1]) - (ring[i + 2] - ring[0]) * (ring[i + 1] - ring[1]);
  }
  return twiceArea / 2;
}

/** The area of a ring of x, y pairs, whichever way it is wound. */
export function polygonArea(ring: ArrayLike<number>): number {
  return Math.abs(polygonSignedArea(ring));
}

/** The length of all edges of a ring of x, y pairs, the closing edge included. */
export function polygonPerimeter(ring: ArrayLike<number>): number {
  const end = ring.length & ~1;
  let length = 0;
  for (let i = 0, previous = end - 2; i < end; previous = i, i += 2) {
    const dx = ring[i] - ring[previous];
    const dy = ring[i + 1] - ring[previous + 1];
    length += Math.sqrt(dx * dx + dy * dy);
  }
  return length;
}

/**
 * Writes the centroid of a ring of x, y pairs to `out`, and returns `out`.
 * A ring with no area gives the centroid of its outline, a single point itself, and an empty ring (0, 0).
 */
export function polygonCentroid<Point extends { x: number; y: number }>(ring: ArrayLike<number>, out: Point): Point {
  let twiceArea = 0;
  let magnitude = 0;
  let sumX = 0;
  let sumY = 0;
  for (let i = 2; i + 3 < ring.length; i += 2) {
    const ax = ring[i] - ring[0];
    const ay = ring[i + 1] - ring[1];
    const bx = ring[i + 2] - ring[0];
    const by = ring[i + 3] - ring[1];
    const cross = ax * by - bx * ay;
    twiceArea += cross;
    magnitude += Math.abs(ax * by) + Math.abs(bx * ay);
    sumX += (ax + bx) * cross;
    sumY += (ay + by) * cross;
  }
  if (Math.abs(twiceArea) > magnitude * FLAT) {
    out.x = ring[0] + sumX / (3 * twiceArea);
    out.y = ring[1] + sumY / (3 * twiceArea);
  } else {
    outlineCentroid(ring, out);
  }
  return out;
}

function outlineCentroid(ring: ArrayLike<number>, out: { x: number; y: number }): void {
  const end = ring.length & ~1;
  let length = 0;
  let sumX = 0;
  let sumY = 0;
  for (let i = 0, previous = end - 2; i < end; previous = i, i += 2) {
    const dx = ring[i] - ring[previous];
    const dy = ring[i + 1] - ring[previous + 1];
    const edge = Math.sqrt(dx * dx + dy * dy);
    length += edge;
    sumX += (ring[previous] - ring[0] + dx / 2) * edge;
    sumY += (ring[previous + 1] - ring[1] + dy / 2) * edge;
  }
  out.x = end === 0 ? 0 : ring[0] + (length > 0 ? sumX / length : 0);
  out.y = end === 0 ? 0 : ring[1] + (length > 0 ? sumY / length : 0);
}
