import type { BoxIndex } from './box-index.ts';
import { PairOrder } from './pair-order.ts';
import { SLOP, SLOP_GROWTH } from './sweep.ts';

/** Children of a node. */
const FAN = 4;
/** Enough for `FAN - 1` nodes that wait on each level. */
const STACK = 64;

/** A search for what is first along a line, or nearest to a point. Fractions pass through fields, so that none is boxed. */
export interface Seeker {
  readonly x: number;
  readonly y: number;
  /** With no move it seeks by distance. Otherwise by the share of the move. */
  readonly moveX: number;
  readonly moveY: number;
  /** Nothing beyond this counts. */
  readonly limit: number;
  /** Set for `meet`: how far away the box is. */
  gap: number;
  /** Tries the box at a place of the index, and may lower `limit`. */
  meet(place: number): void;
}

/** Boxes within boxes, over those of an index. A grid knows what is close by; this finds what is far off as quickly. */
export class BoxTree {
  /** Four numbers a node: left, top, right and bottom. The leaves come first, and the root last. */
  private nodes = new Float64Array(0);
  /** A leaf's place in the index, or another node's first child and the one after its last. */
  private links = new Int32Array(0);
  private leaves = 0;
  private root = -1;
  private readonly order = new PairOrder();
  private readonly waiting = new Int32Array(STACK);
  private readonly gaps = new Float64Array(STACK);

  build({ boxes, count }: BoxIndex): void {
    if (count * 8 > this.nodes.length) {
      this.nodes = new Float64Array(count * 16);
      this.links = new Int32Array(count * 8);
    }
    const { nodes, links } = this;
    const order = this.sortAlongCurve(boxes, count);
    for (let leaf = 0; leaf < count; leaf++) {
      const from = (links[leaf * 2] = order[leaf]) * 8;
      for (let side = 0; side < 4; side++) {
        // The margin covers the rounding of the box.
        const margin = SLOP + SLOP_GROWTH * Math.abs(boxes[from + side]);
        nodes[leaf * 4 + side] = boxes[from + side] + (side < 2 ? -margin : margin);
      }
    }
    let node = (this.leaves = count);
    for (let child = 0, end = count; child < end - 1 || end === 1; end = node) {
      for (; child < end; node++) {
        const last = Math.min(child + FAN, end);
        links[node * 2] = child;
        links[node * 2 + 1] = last;
        for (let side = 0; side < 4; side++) nodes[node * 4 + side] = nodes[child * 4 + side];
        while (++child < last) {
          nodes[node * 4] = Math.min(nodes[node * 4], nodes[child * 4]);
          nodes[node * 4 + 1] = Math.min(nodes[node * 4 + 1], nodes[child * 4 + 1]);
          nodes[node * 4 + 2] = Math.max(nodes[node * 4 + 2], nodes[child * 4 + 2]);
          nodes[node * 4 + 3] = Math.max(nodes[node * 4 + 3], nodes[child * 4 + 3]);
        }
      }
    }
    this.root = node - 1;
  }

  /** Has the seeker meet each box within its limit, the closer ones mostly first. */
  seek(seeker: Seeker): void {
    const { nodes, links, waiting, gaps } = this;
    const { x, y, moveX, moveY } = seeker;
    const isRay = moveX !== 0 || moveY !== 0;
    const perX = 1 / moveX;
    const perY = 1 / moveY;
    // Which side of a box the line comes to first.
    const nearX = perX < 0 ? 2 : 0;
    const nearY = perY < 0 ? 3 : 1;
    waiting[0] = this.root;
    gaps[0] = 0;
    for (let height = this.root < 0 ? 0 : 1; height > 0;) {
      const node = waiting[--height];
      if (gaps[height] > seeker.limit) continue;
      if (node < this.leaves) {
        seeker.gap = gaps[height];
        seeker.meet(links[node * 2]);
        continue;
      }
      for (let child = links[node * 2], floor = height; child < links[node * 2 + 1]; child++) {
        const at = child * 4;
        let gap: number;
        if (isRay) {
          gap = Math.max((nodes[at + nearX] - x) * perX, (nodes[at + nearY] - y) * perY, 0);
          if (!(gap <= (nodes[at + 2 - nearX] - x) * perX && gap <= (nodes[at + 4 - nearY] - y) * perY)) continue;
        } else {
          // `v + |v|` is twice the part above 0, without a branch.
          const left = nodes[at] - x;
          const top = nodes[at + 1] - y;
          const right = x - nodes[at + 2];
          const bottom = y - nodes[at + 3];
          const outX = left + Math.abs(left) + (right + Math.abs(right));
          const outY = top + Math.abs(top) + (bottom + Math.abs(bottom));
          gap = Math.sqrt(outX * outX + outY * outY) / 2;
        }
        if (gap > seeker.limit) continue;
        let place = height++;
        for (; place > floor && gaps[place - 1] < gap; place--) {
          gaps[place] = gaps[place - 1];
          waiting[place] = waiting[place - 1];
        }
        gaps[place] = gap;
        waiting[place] = child;
      }
    }
  }

  /** Morton's order, of the centres in quarter pixels: it needs no bounds, so a far outlier does not blur the rest. */
  private sortAlongCurve(boxes: Float32Array, count: number): Int32Array {
    const keys = this.links;
    for (let i = 0; i < count; i++) {
      const column = ((boxes[i * 8] + boxes[i * 8 + 2]) * 2 + 0x2000_0000) | 0;
      const row = ((boxes[i * 8 + 1] + boxes[i * 8 + 3]) * 2 + 0x2000_0000) | 0;
      keys[i * 2] = spread(column >> 15) | (spread(row >> 15) << 1);
      keys[i * 2 + 1] = spread(column) | (spread(row) << 1);
    }
    return this.order.of(keys, count);
  }
}

/** Moves the lowest 15 bits to every second place. */
function spread(value: number): number {
  let bits = value & 0x7fff;
  bits = (bits | (bits << 8)) & 0x00ff_00ff;
  bits = (bits | (bits << 4)) & 0x0f0f_0f0f;
  bits = (bits | (bits << 2)) & 0x3333_3333;
  return (bits | (bits << 1)) & 0x5555_5555;
}
