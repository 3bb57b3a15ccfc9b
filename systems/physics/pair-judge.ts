import { Meeting } from './meeting.ts';
import { END_X, END_Y, HALF_X, HALF_Y, POLYGON, RADIUS, type Shapes, START_X, START_Y, STRIDE } from './shapes.ts';
import { SLOP, SLOP_GROWTH } from './sweep.ts';
import type { Touches } from './touches.ts';

/**
 * Tells which near pairs touch, and how. Where rounding or a tie makes that depend on which of the two is taken first,
 * `leads` decides. So the answer does not depend on how the pair was found.
 */
export class PairJudge {
  private readonly shapes: Shapes;
  private readonly touches: Touches;
  private readonly leads: (a: number, b: number) => boolean;
  private readonly forward: Meeting;
  private readonly backward: Meeting;

  constructor(shapes: Shapes, touches: Touches, leads: PairJudge['leads']) {
    this.shapes = shapes;
    this.touches = touches;
    this.leads = leads;
    this.forward = new Meeting(shapes);
    this.backward = new Meeting(shapes);
  }

  /** Most pairs of circles plainly overlap or plainly miss. For those it works out here what `Meeting` would. */
  readonly judge = (pairs: Int32Array, length: number): void => {
    const { touches } = this;
    const { data, endBend, bendLength } = this.shapes;
    for (let i = 0; i < length; i += 2) {
      const swap = +(pairs[i] > pairs[i + 1]);
      const low = pairs[i + swap];
      const high = pairs[i + 1 - swap];
      const a = low * STRIDE;
      const b = high * STRIDE;
      if (data[a + HALF_X] + data[a + HALF_Y] + data[b + HALF_X] + data[b + HALF_Y] === 0) {
        const x = data[a + START_X] - data[b + START_X];
        const y = data[a + START_Y] - data[b + START_Y];
        const radius = data[a + RADIUS] + data[b + RADIUS];
        const squared = x * x + y * y;
        const distance = Math.sqrt(squared);
        const slop = SLOP + SLOP_GROWTH * (Math.abs(data[a + START_X]) + Math.abs(data[a + START_Y]) + 2 * radius);
        if (radius - distance > slop && x * y !== 0) {
          const at = touches.append(low, high);
          touches.details[at] = 0;
          touches.details[at + 1] = x / distance;
          touches.details[at + 2] = y / distance;
          continue;
        }
        if (bendLength === 0 || (endBend[low] | endBend[high]) === 0) {
          const moveX = data[a + END_X] - data[b + END_X] - x;
          const moveY = data[a + END_Y] - data[b + END_Y] - y;
          const along = x * moveX + y * moveY;
          const speed = moveX * moveX + moveY * moveY;
          const gap = squared * (1 - 1e-9) - (radius + slop) * (radius + slop);
          const passesBy = +(along >= 0) | +(along + speed <= 0) | +(gap * speed > along * along);
          if (+(gap > 0) & +(gap + 2 * along + speed > 0) & passesBy) continue;
        }
      }
      this.judgeBothWays(low, high);
    }
  };

  private judgeBothWays(low: number, high: number): void {
    const { forward, backward, touches } = this;
    const { data, endBend, roles, polygons } = this.shapes;
    const one = forward.sweep;
    const other = backward.sweep;
    if (polygons !== null && (roles[low] | roles[high]) & POLYGON) {
      // Of two polygons, each must touch the box around the other.
      if (roles[low] & POLYGON && !polygons.meet(this.shapes, low, high, other)) return;
      if (!(roles[high] & POLYGON)) touches.add(high, low, other);
      else if (polygons.meet(this.shapes, high, low, one)) touches.add(low, high, one);
      return;
    }
    const meets = forward.test(low, high);
    let isAgreed = false;
    if ((endBend[low] | endBend[high]) === 0) {
      // The other's slop is larger by at most what the distance between them adds.
      const x = data[low * STRIDE + START_X] - data[high * STRIDE + START_X];
      const y = data[low * STRIDE + START_Y] - data[high * STRIDE + START_Y];
      if (!meets) isAgreed = one.moveX === 0 && one.moveY === 0 && one.depth < SLOP;
      else if (one.depth > one.slop + 2 * SLOP_GROWTH * (Math.abs(x) + Math.abs(y))) {
        isAgreed = (x !== 0 || one.normalX === 0) && (y !== 0 || one.normalY === 0);
      }
    }
    const meetsBack = isAgreed ? meets : backward.test(high, low);
    isAgreed ||=
      meets === meetsBack &&
      (!meets || (one.time === other.time && one.normalX === -other.normalX && one.normalY === -other.normalY));
    if (isAgreed || this.leads(low, high)) {
      if (meets) touches.add(low, high, one);
    } else if (meetsBack) touches.add(high, low, other);
  }
}
