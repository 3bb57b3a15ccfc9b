import { hasBit } from '../../src/extend.ts';
import { BoxIndex, STRETCH } from './box-index.ts';
import { grown } from './grown.ts';
import { PairOrder } from './pair-order.ts';
import { END_X, END_Y, type Shapes, START_X, START_Y, STRIDE } from './shapes.ts';

/** A berth has room for this many more steps at the present speed, but for no more than `REACH` times the size. */
const STEPS_AHEAD = 12;
const REACH = 4;
/** Room on every side: a share of the size, and one of the last move. */
const SIZE_MARGIN = 1 / 32;
const MOVE_MARGIN = 1 / 4;
/** Berths that serve fewer steps than this cost more than they save. */
export const WORTHWHILE_STEPS = 3;
/** A heap with more pairs than this for each collider is not remembered. */
const MOST_PAIRS = 32;

export type Ids = { readonly [index: number]: number };
export type Filters = Readonly<Record<'layer' | 'mask' | 'reports', Int32Array>>;

/** For each collider a box with room for where it is heading, and the pairs of those boxes that touch. */
export class Berths {
  readonly index: BoxIndex;
  /** Two ids a pair, by lower and then higher id. */
  private pairs = new Int32Array(0);
  pairLength = 0;
  /**
   * Two numbers an id: the first and last corner of its path's box, as of `check`. Each is 15 bits of x, one for y to
   * borrow from, 15 of y, and one that marks a stray. So one subtraction compares two corners.
   */
  private corners = new Int32Array(0);
  /** Steps of a corner in a pixel. The largest berth is under 4,096 wide, so corners that are compared cannot wrap apart. */
  private scale = 0.5;
  private largest = 0.5;
  /** The colliders that `check` found outside a berth. */
  strays = new Int32Array(0);
  /** Those that have one. */
  count = 0;
  private ids = new Int32Array(0);
  /** By id: the berth, with NaN on the left if there is none, and the layer and mask that it was made for. */
  private bounds = new Float32Array(0);
  private madeFor = new Int32Array(0);
  private unsorted = new Int32Array(0);
  private readonly order = new PairOrder();
  private readonly shapes: Shapes;
  private readonly filters: Filters;

  constructor(shapes: Shapes, filters: Filters) {
    this.shapes = shapes;
    this.filters = filters;
    this.index = new BoxIndex(filters.layer.length);
  }

  /** Fills `strays` from some ascending ids, but for the shapeless. Returns the number of strays. */
  check(ids: Ids, count: number, shapeless: Int32Array): number {
    if (count > this.strays.length) this.strays = grown(this.strays, count);
    if (count > 0 && ids[count - 1] * 4 >= this.bounds.length) this.grow(ids[count - 1] + 1);
    const { strays, corners } = this;
    let doubts = 0;
    for (let i = 0; i < count; i += STRETCH)
      doubts = this.checkStraight(ids, i, Math.min(i + STRETCH, count), shapeless, doubts);
    let length = 0;
    for (let i = 0; i < doubts; i++) {
      const id = strays[i];
      const isShaped = !hasBit(shapeless, id);
      if (isShaped && this.count > 0 && this.shapes.endBend[id] !== 0 && this.checkBent(id)) continue;
      corners[id << 1] = 1;
      if (isShaped) strays[length++] = id;
    }
    return length;
  }

  /** Empties the berths of those that are not in a bitset. */
  vacate(present: Int32Array): void {
    const { ids, corners, count } = this;
    for (let i = 0; i < count; i++) if ((present[ids[i] >> 5] & (1 << ids[i])) === 0) corners[ids[i] << 1] = 1;
  }

  holds(id: number): boolean {
    return (this.corners[id << 1] & 1) === 0;
  }

  /** Copies those of some pairs whose boxes touch now, or nearly, and returns how many numbers that takes. */
  sift(from: number, to: number, out: Int32Array): number {
    const { pairs, corners } = this;
    let length = 0;
    for (let at = from | 0, end = Math.min(to, this.pairLength) | 0; at < end; at += 2) {
      const a = (out[length] = pairs[at]) << 1;
      const b = (out[length | 1] = pairs[at | 1]) << 1;
      // No branch, as none could be predicted: a pair with a negative gap or a stray is written over.
      const gaps = (corners[a | 1] - corners[b]) | (corners[b | 1] - corners[a]);
      length = (length + (+((gaps & 0x8000_8001) === 0) << 1)) | 0;
    }
    return length;
  }

  clear(): void {
    for (let i = 0; i < this.count; i++) this.bounds[this.ids[i] * 4] = NaN;
    this.count = this.pairLength = 0;
  }

  /** Makes them anew, for the ids of the last `check`. Returns false if they would not help. */
  make(ids: Ids, count: number, shapeless: Int32Array): boolean {
    if (count > this.ids.length) this.ids = grown(this.ids, count);
    this.clear();
    this.index.clear();
    this.largest = 1;
    for (let i = 0; i < count; i++) if (!hasBit(shapeless, ids[i])) this.add(ids[i]);
    if (this.count * 2 < count) return false;
    this.scale = 4096 / this.largest;
    this.index.build();
    this.index.findPairs(count, this.keep);
    if (this.isFull()) return false;
    if (this.pairLength > this.pairs.length) this.pairs = new Int32Array(this.unsorted.length);
    const { pairs, unsorted, pairLength } = this;
    const order = this.order.of(unsorted, pairLength >> 1);
    for (let at = 0; at < pairLength; at += 2) {
      pairs[at] = unsorted[order[at >> 1] << 1];
      pairs[at + 1] = unsorted[(order[at >> 1] << 1) + 1];
    }
    return true;
  }

  /** The common case of `Shapes.bound`, in a loop with no call. It adds every other id to the `length` in `strays`. */
  private checkStraight(ids: Ids, first: number, end: number, shapeless: Int32Array, length: number): number {
    const { bounds, corners, madeFor, strays, scale } = this;
    const { data, endBend } = this.shapes;
    const { layer, mask, reports } = this.filters;
    for (let i = first; i < end; i++) {
      const id = ids[i];
      const from = id << 3;
      const at = id << 2;
      const backX = +(data[from + 2] < data[from]) << 1;
      const backY = +(data[from + 3] < data[from + 1]) << 1;
      const halfX = data[from + 4];
      const halfY = data[from + 5];
      const radius = data[from + 6];
      const left = data[from + backX] - halfX - radius;
      const top = data[from + 1 + backY] - halfY - radius;
      const right = data[from + 2 - backX] + halfX + radius;
      const bottom = data[from + 3 - backY] + halfY + radius;
      corners[id << 1] = ((left * scale) << 17) | (((top * scale) & 0x7fff) << 1);
      corners[(id << 1) | 1] = ((right * scale + 1) << 17) | 0x1_0000 | (((bottom * scale + 1) & 0x7fff) << 1);
      const change = (madeFor[id << 1] ^ layer[id]) | (madeFor[(id << 1) + 1] ^ (mask[id] & reports[id]));
      if ((change | endBend[id] | (shapeless[id >> 5] & (1 << id))) === 0) {
        if (left >= bounds[at] && top >= bounds[at + 1] && right <= bounds[at + 2] && bottom <= bounds[at + 3])
          continue;
      }
      strays[length++] = id;
    }
    return length;
  }

  private checkBent(id: number): boolean {
    const { bounds, corners, madeFor, scale, index: box } = this;
    const { layer, mask, reports } = this.filters;
    const at = id * 4;
    this.shapes.bound(id, box);
    corners[id * 2] = ((box.left * scale) << 17) | (((box.top * scale) & 0x7fff) << 1);
    corners[id * 2 + 1] = ((box.right * scale + 1) << 17) | 0x1_0000 | (((box.bottom * scale + 1) & 0x7fff) << 1);
    const isAlike = madeFor[id * 2] === layer[id] && madeFor[id * 2 + 1] === (mask[id] & reports[id]);
    const isBeside = box.left >= bounds[at] && box.right <= bounds[at + 2];
    return isAlike && isBeside && box.top >= bounds[at + 1] && box.bottom <= bounds[at + 3];
  }

  private add(id: number): void {
    const { index, bounds, madeFor } = this;
    const { data } = this.shapes;
    this.shapes.bound(id, index);
    const moveX = data[id * STRIDE + END_X] - data[id * STRIDE + START_X];
    const moveY = data[id * STRIDE + END_Y] - data[id * STRIDE + START_Y];
    const move = Math.abs(moveX) + Math.abs(moveY);
    const size = (index.right - index.left + index.bottom - index.top - move) / 2;
    // What is too fast, or nowhere, stays a stray.
    if (!(move * WORTHWHILE_STEPS <= size * REACH && size < 1e30)) return;
    // Halved on each side, since V8 would box a fraction that is chosen against a module's bare constant.
    const ahead = move * STEPS_AHEAD > size * REACH ? (size * REACH) / move / 2 : STEPS_AHEAD / 2;
    const margin = size * SIZE_MARGIN + move * MOVE_MARGIN + Math.abs(index.left) * 2e-7 + Math.abs(index.top) * 2e-7;
    // `x ± |x|` is twice the part on one side, without a branch.
    bounds[id * 4] = index.left += (moveX - Math.abs(moveX)) * ahead - margin;
    bounds[id * 4 + 1] = index.top += (moveY - Math.abs(moveY)) * ahead - margin;
    bounds[id * 4 + 2] = index.right += (moveX + Math.abs(moveX)) * ahead + margin;
    bounds[id * 4 + 3] = index.bottom += (moveY + Math.abs(moveY)) * ahead + margin;
    const extent = index.right - index.left + index.bottom - index.top;
    if (extent > this.largest) this.largest = extent;
    madeFor[id * 2] = this.filters.layer[id];
    madeFor[id * 2 + 1] = this.filters.mask[id] & this.filters.reports[id];
    index.add(id, madeFor[id * 2], madeFor[id * 2 + 1]);
    this.ids[this.count++] = id;
  }

  private readonly keep = (pairs: Int32Array, length: number): boolean => {
    const from = this.pairLength;
    if (from + length > this.unsorted.length) this.unsorted = grown(this.unsorted, from + length);
    const { unsorted } = this;
    for (let i = 0; i < length; i += 2) {
      const swap = +(pairs[i] > pairs[i + 1]);
      unsorted[from + i + swap] = pairs[i];
      unsorted[from + i + 1 - swap] = pairs[i + 1];
    }
    this.pairLength += length;
    return !this.isFull();
  };

  private isFull(): boolean {
    return this.pairLength > this.count * 2 * MOST_PAIRS;
  }

  private grow(rows: number): void {
    const known = this.bounds.length;
    this.bounds = grown(this.bounds, rows * 4).fill(NaN, known);
    this.corners = grown(this.corners, rows * 2);
    this.madeFor = grown(this.madeFor, rows * 2);
  }
}
