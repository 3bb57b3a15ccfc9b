import type { Cast } from './cast.ts';
import { END_X, END_Y, ONE_WAY, START_X, START_Y, STRIDE } from './shapes.ts';

// A ring is the x and y of each corner of a polygon, clockwise on the screen. It may be concave, or a line that runs
// there and back. Each edge and corner is offered by itself, so a ring is never cut into pieces with seams between them.

/** The ring of some points, whichever way they run, without the corners that repeat. */
export function ringOf(points: ArrayLike<number>): Float64Array {
  const corners: [number, number][] = [];
  let area = 0;
  for (let i = 0, last = points.length - 2; i < points.length; last = i, i += 2) {
    area += points[last] * points[i + 1] - points[i] * points[last + 1];
    if (points[i] !== points[last] || points[i + 1] !== points[last + 1]) corners.push([points[i], points[i + 1]]);
  }
  return Float64Array.from((area < 0 ? corners.reverse() : corners).flat());
}

/** Tries a ring around the centre of a shape, which belongs to the entity `owner`. */
export function offerRing(cast: Cast, ring: Float64Array, shape: number, owner: number): void {
  const { sweep, from, to, halfX, halfY, radius } = cast;
  const { data, roles } = cast.shapes;
  const { slop } = sweep;
  const at = shape * STRIDE;
  const otherX = (cast.otherX = data[at + END_X] - data[at + START_X]);
  const otherY = (cast.otherY = data[at + END_Y] - data[at + START_Y]);
  const x = cast.x - data[at + START_X] - otherX * from;
  const y = cast.y - data[at + START_Y] - otherY * from;
  const moveX = (sweep.moveX = cast.moveX - otherX * (to - from));
  const moveY = (sweep.moveY = cast.moveY - otherY * (to - from));
  sweep.halfX = halfX;
  sweep.halfY = halfY;
  sweep.radius = radius;
  const left = x + Math.min(moveX, 0) - halfX - radius - slop;
  const right = x + Math.max(moveX, 0) + halfX + radius + slop;
  const top = y + Math.min(moveY, 0) - halfY - radius - slop;
  const bottom = y + Math.max(moveY, 0) + halfY + radius + slop;
  const isPoint = halfX + halfY + radius === 0;

  sweep.x = x;
  sweep.y = y;
  const canOverlap = cast.seeksAnything || (roles[shape] & ONE_WAY) === 0;
  const isInside = canOverlap && findWayOut(cast, ring);
  if (isInside) cast.take(shape, owner);

  for (let b = 0, a = ring.length - 2; b < ring.length; a = b, b += 2) {
    if (Math.max(ring[a], ring[b]) < left || Math.min(ring[a], ring[b]) > right) continue;
    if (Math.max(ring[a + 1], ring[b + 1]) < top || Math.min(ring[a + 1], ring[b + 1]) > bottom) continue;
    const edgeX = ring[b] - ring[a];
    const edgeY = ring[b + 1] - ring[a + 1];
    const length = Math.sqrt(edgeX * edgeX + edgeY * edgeY);
    const normalX = edgeY / length;
    const normalY = -edgeX / length;
    const ahead = (x - ring[a]) * normalX + (y - ring[a + 1]) * normalY;
    const gap = ahead - halfX * Math.abs(normalX) - halfY * Math.abs(normalY) - radius;
    const closing = -(moveX * normalX + moveY * normalY);
    sweep.x = x - ring[a];
    sweep.y = y - ring[a + 1];
    sweep.normalX = normalX;
    sweep.normalY = normalY;
    sweep.depth = -gap;
    sweep.time = 0;
    sweep.isCorner = false;
    if (gap < -slop) {
      if (canOverlap && !isInside && ahead >= -slop && overlapsEdge(cast, ring, a, b)) cast.take(shape, owner);
    } else if (closing > 1e-9 && gap <= Math.max(closing, slop)) {
      const time = (sweep.time = gap > slop ? gap / closing : 0);
      const touchX = x - ring[a] + moveX * time - Math.sign(normalX) * halfX;
      const touchY = y - ring[a + 1] + moveY * time - Math.sign(normalY) * halfY;
      // A flat side that only brushes the end of an edge slides past it, as at the seam between two tiles.
      const side = normalX === 0 ? halfX : normalY === 0 ? halfY : 0;
      const spare = side + (side > slop && radius === 0 ? -slop : slop + 1e-9);
      const along = (touchX * edgeX + touchY * edgeY) / length;
      if (along >= -spare && along <= length + spare) cast.take(shape, owner);
    }

    sweep.x = x - ring[b];
    sweep.y = y - ring[b + 1];
    if (isPoint || !sweep.test() || sweep.depth > slop) continue;
    // A corner counts only from where it sticks out further than both its edges.
    const next = b + 2 === ring.length ? 0 : b + 2;
    const back = -edgeX * sweep.normalX - edgeY * sweep.normalY;
    const forth = (ring[next] - ring[b]) * sweep.normalX + (ring[next + 1] - ring[b + 1]) * sweep.normalY;
    if (back <= slop && forth <= slop) cast.take(shape, owner);
  }
}

/** Whether the sweep's point is inside the ring. If so, it gets the way out over the nearest edge. */
function findWayOut({ sweep }: Cast, ring: Float64Array): boolean {
  const { x, y } = sweep;
  let isInside = false;
  for (let b = 0, a = ring.length - 2; b < ring.length; a = b, b += 2) {
    if (ring[a + 1] > y === ring[b + 1] > y) continue;
    if (x < ring[a] + ((y - ring[a + 1]) / (ring[b + 1] - ring[a + 1])) * (ring[b] - ring[a])) isInside = !isInside;
  }
  if (!isInside) return false;
  let least = Infinity;
  for (let b = 0, a = ring.length - 2; b < ring.length; a = b, b += 2) {
    const edgeX = ring[b] - ring[a];
    const edgeY = ring[b + 1] - ring[a + 1];
    const along = ((x - ring[a]) * edgeX + (y - ring[a + 1]) * edgeY) / (edgeX * edgeX + edgeY * edgeY);
    const outX = ring[a] + edgeX * Math.min(Math.max(along, 0), 1) - x;
    const outY = ring[a + 1] + edgeY * Math.min(Math.max(along, 0), 1) - y;
    const distance = Math.sqrt(outX * outX + outY * outY);
    if (!(distance < least)) continue;
    least = distance;
    const isOnFace = along > 0 && along < 1;
    sweep.normalX = isOnFace ? edgeY : outX;
    sweep.normalY = isOnFace ? -edgeX : outY;
  }
  if (least <= sweep.slop + 1e-9) return false;
  const length = Math.sqrt(sweep.normalX * sweep.normalX + sweep.normalY * sweep.normalY);
  const normalX = (sweep.normalX /= length);
  const normalY = (sweep.normalY /= length);
  sweep.x = -least * normalX;
  sweep.y = -least * normalY;
  sweep.depth = least + sweep.halfX * Math.abs(normalX) + sweep.halfY * Math.abs(normalY) + sweep.radius;
  sweep.time = 0;
  sweep.isCorner = false;
  return true;
}

/**
 * Given the sweep at corner `a` with the edge's normal and depth, looks for a shorter way out: along an axis, or
 * straight away from an end. Tells whether even the shortest is an overlap.
 */
function overlapsEdge({ sweep }: Cast, ring: Float64Array, a: number, b: number): boolean {
  const { x, y, halfX, halfY, radius } = sweep;
  const endX = x + ring[a] - ring[b];
  const endY = y + ring[a + 1] - ring[b + 1];
  for (let way = 0; way < 6; way++) {
    let outX = way === 2 ? -1 : way === 3 ? 1 : 0;
    let outY = way === 0 ? -1 : way === 1 ? 1 : 0;
    if (way > 3) {
      const fromX = way === 4 ? x : endX;
      const fromY = way === 4 ? y : endY;
      if (Math.abs(fromX) <= halfX || Math.abs(fromY) <= halfY) continue;
      outX = fromX - Math.sign(fromX) * halfX;
      outY = fromY - Math.sign(fromY) * halfY;
      const length = Math.sqrt(outX * outX + outY * outY);
      outX /= length;
      outY /= length;
    }
    const isStartNearer = x * outX + y * outY < endX * outX + endY * outY;
    const nearX = isStartNearer ? x : endX;
    const nearY = isStartNearer ? y : endY;
    const depth = halfX * Math.abs(outX) + halfY * Math.abs(outY) + radius - nearX * outX - nearY * outY;
    if (!(depth < sweep.depth)) continue;
    sweep.depth = depth;
    sweep.normalX = outX;
    sweep.normalY = outY;
    sweep.x = nearX;
    sweep.y = nearY;
  }
  return sweep.depth > sweep.slop;
}
