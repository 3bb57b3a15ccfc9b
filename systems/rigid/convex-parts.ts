import earcut from 'earcut';

/** In square pixels. Rapier refuses a shape with no area. */
const LEAST_AREA = 1e-3;

/** Cuts a ring into convex rings: triangles, joined again wherever the result stays convex. */
export function convexParts(ring: ArrayLike<number>): number[][] {
  const turn = (a: number, b: number, c: number): number =>
    (ring[2 * b] - ring[2 * a]) * (ring[2 * c + 1] - ring[2 * b + 1]) -
    (ring[2 * b + 1] - ring[2 * a + 1]) * (ring[2 * c] - ring[2 * b]);
  const triangles = earcut(ring);
  const parts = new Set<number[]>();
  /** The part that has an edge, by the edge's two corners in order. */
  const byEdge = new Map<number, number[]>();
  const edge = (from: number, to: number): number => from * ring.length + to;

  for (let at = 0; at < triangles.length; at += 3) {
    let part = triangles.slice(at, at + 3);
    const area = turn(part[0], part[1], part[2]) / 2;
    if (!(Math.abs(area) > LEAST_AREA)) continue;
    if (area < 0) part.reverse();
    for (const [from, to] of part.map((corner, i, all) => [corner, all[(i + 1) % 3]])) {
      const other = byEdge.get(edge(to, from));
      if (other === undefined || !parts.has(other)) continue;
      const [mine, theirs] = [startingAt(part, to), startingAt(other, from)];
      if (turn(mine.at(-2)!, from, theirs[1]) < 0 || turn(theirs.at(-2)!, to, mine[1]) < 0) continue;
      parts.delete(other);
      part = [...mine, ...theirs.slice(1, -1)];
    }
    parts.add(part);
    for (let i = 0; i < part.length; i++) byEdge.set(edge(part[i], part[(i + 1) % part.length]), part);
  }
  return [...parts].map((part) => part.flatMap((corner) => [ring[2 * corner], ring[2 * corner + 1]]));
}

function startingAt(corners: readonly number[], first: number): number[] {
  const at = corners.indexOf(first);
  return [...corners.slice(at), ...corners.slice(0, at)];
}
