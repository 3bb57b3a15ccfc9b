import { Meeting } from './meeting.ts';
import { POLYGON, type Shapes, START_X, START_Y, STRIDE } from './shapes.ts';
import { SLOP, SLOP_GROWTH } from './sweep.ts';
import type { Touches } from './touches.ts';

/** With ids as high as this, the shapes no longer fit in the cache. */
const FAR_ID = 12_000;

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
  private readonly box = { left: 0.5, top: 0.5, right: 0.5, bottom: 0.5, preloaded: 0.5 };

  constructor(shapes: Shapes, touches: Touches, leads: PairJudge['leads']) {
    this.shapes = shapes;
    this.touches = touches;
    this.leads = leads;
    this.forward = new Meeting(shapes);
    this.backward = new Meeting(shapes);
  }

  readonly judge = (pairs: Int32Array, length: number): void => {
    this.touches.reserve(length >> 1);
    if (length > 16 && pairs[1] + pairs[3] + pairs[5] > 3 * FAR_ID) this.preload(pairs, length);
    for (let at = this.judgePlain(pairs, 0, length); at < length; at = this.judgePlain(pairs, at + 2, length)) {
      const swap = +(pairs[at] > pairs[at + 1]);
      this.judgeBothWays(pairs[at + swap], pairs[at + 1 - swap]);
    }
    this.touches.reserve(0);
  };

  /**
   * Most pairs of circles plainly overlap or plainly miss. For those it works out what `Meeting` would, in a loop with
   * no call. Returns where it met another pair.
   */
  private judgePlain(pairs: Int32Array, from: number, length: number): number {
    const { pairs: touching, details } = this.touches;
    const { data, endBend, bendLength } = this.shapes;
    let { count } = this.touches;
    let at = from;
    const least = SLOP;
    const growth = SLOP_GROWTH;
    for (; at < length; at += 2) {
      const swap = +(pairs[at] > pairs[at + 1]);
      const low = pairs[at + swap];
      const high = pairs[at + 1 - swap];
      const a = low << 3;
      const b = high << 3;
      if (data[a + 4] + data[a + 5] + data[b + 4] + data[b + 5] !== 0) break;
      const startX = data[a];
      const startY = data[a + 1];
      const x = startX - data[b];
      const y = startY - data[b + 1];
      const radius = data[a + 6] + data[b + 6];
      const slop = least + growth * (Math.abs(startX) + Math.abs(startY) + 2 * radius);
      const squared = x * x + y * y;
      const inner = radius - slop;
      if (squared < inner * Math.abs(inner) && x * y !== 0) {
        const distance = Math.sqrt(squared);
        touching[count << 1] = low;
        touching[(count << 1) + 1] = high;
        details[count * 3] = 0;
        details[count * 3 + 1] = x / distance;
        details[count++ * 3 + 2] = y / distance;
        continue;
      }
      const moveX = data[a + 2] - data[b + 2] - x;
      const moveY = data[a + 3] - data[b + 3] - y;
      const along = x * moveX + y * moveY;
      const speed = moveX * moveX + moveY * moveY;
      const gap = squared * (1 - 1e-9) - (radius + slop) * (radius + slop);
      const passesBy = +(along >= 0) | +(along + speed <= 0) | +(gap * speed > along * along);
      const isStraight = +(bendLength === 0 || (endBend[low] | endBend[high]) === 0);
      if ((+(gap > 0) & +(gap + 2 * along + speed > 0) & passesBy & isStraight) === 0) break;
    }
    this.touches.count = count;
    return at;
  }

  /** Loads in a row wait for memory together, where those between branches would wait in turn. */
  private preload(pairs: Int32Array, length: number): void {
    const { data } = this.shapes;
    let sum = 0;
    for (let at = 1; at < length; at += 2) sum += data[pairs[at] << 3] + data[(pairs[at] << 3) + 6];
    this.box.preloaded = sum;
  }

  /** As an index would say, so that it makes no difference whether one found the pair. */
  private boxesTouch(a: number, b: number): boolean {
    const { box, shapes } = this;
    shapes.bound(a, box);
    const left = Math.fround(box.left);
    const top = Math.fround(box.top);
    const right = Math.fround(box.right);
    const bottom = Math.fround(box.bottom);
    shapes.bound(b, box);
    const isBeside = Math.fround(box.left) <= right && Math.fround(box.right) >= left;
    return isBeside && Math.fround(box.top) <= bottom && Math.fround(box.bottom) >= top;
  }

  private judgeBothWays(low: number, high: number): void {
    const { forward, backward, touches } = this;
    const { data, endBend, roles, polygons } = this.shapes;
    const one = forward.sweep;
    const other = backward.sweep;
    if (!this.boxesTouch(low, high)) return;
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
