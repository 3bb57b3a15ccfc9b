import { BoxIndex } from './box-index.ts';
import { grown } from './grown.ts';
import { PairOrder } from './pair-order.ts';
import { END_X, END_Y, type Shapes, START_X, START_Y, STRIDE } from './shapes.ts';

/** A berth has room for this many more steps at the present speed, but for no more than `REACH` times the size. */
const STEPS_AHEAD = 12;
const REACH = 2;
/** Room on every side: a share of the size, and one of the last move. */
const SIZE_MARGIN = 1 / 32;
const MOVE_MARGIN = 1 / 4;
/** Berths that serve fewer steps than this cost more than they save, and none are made for a while. */
const WORTHWHILE_STEPS = 3;
const LONGEST_PAUSE = 64;
/** A heap with more pairs than this for each collider is not remembered. */
const MOST_PAIRS = 32;
const BATCH = 1024;

/** Takes the first `length` numbers of `pairs`: two ids a pair, in either order. */
export type TakePairs = (pairs: Int32Array, length: number) => void;

/**
 * Finds the pairs of colliders whose paths' boxes touch. Each collider gets a berth: a box with room for where it is
 * heading. The pairs of berths are found and sorted once, and serve while their colliders stay inside. Only those that
 * have strayed are indexed in each step. What is kept changes the cost and the order of the pairs, never which they are.
 */
export class NearPairs {
  private readonly shapes: Shapes;
  private readonly layers: Int32Array;
  private readonly masks: Int32Array;
  private readonly reports: Int32Array;
  private readonly take: TakePairs;
  /** It knows a berth by its place among them, from 1. They are in ascending id. */
  private readonly index: BoxIndex;
  private readonly strays: BoxIndex;
  private berthCount = 0;
  /** Four numbers a berth, in each: its box; its collider's box, with NaN on the left if that is not in it. */
  private berths = new Float32Array(0);
  private boxes = new Float32Array(0);
  /** By berth: its id, and the layer and mask that it had. */
  private ids = new Int32Array(0);
  private filters = new Int32Array(0);
  /** The berths that touch, two numbers a pair. */
  private pairs = new Int32Array(0);
  private unsorted = new Int32Array(0);
  private pairLength = 0;
  private readonly order = new PairOrder();
  private strayIds = new Int32Array(0);
  private readonly batch = new Int32Array(BATCH + 2);
  /** Since the berths were made: the steps, and the colliders that have had to be indexed or passed over. */
  private age = WORTHWHILE_STEPS;
  private waste = 0;
  /** The steps to go without berths, and how many it was the last time. */
  private pause = 0;
  private lastPause = 0;

  constructor(shapes: Shapes, columns: Record<'layer' | 'mask' | 'reports', Int32Array>, take: TakePairs) {
    this.shapes = shapes;
    ({ layer: this.layers, mask: this.masks, reports: this.reports } = columns);
    this.take = take;
    this.index = new BoxIndex(columns.layer.length);
    this.strays = new BoxIndex(columns.layer.length);
  }

  /** Hands over each pair among some ascending ids once. Most come last, by lower and then higher id. */
  find(ids: Ids, count: number): void {
    if (count > this.strayIds.length) this.strayIds = grown(this.strayIds, count);
    let strayCount = this.check(ids, count);
    if (this.pause > 0) this.pause--;
    else if (this.waste > count >> 1) {
      const hasPaid = this.age >= WORTHWHILE_STEPS;
      if (!hasPaid || !this.makeBerths(ids, count)) this.giveUp();
      else if (this.age > WORTHWHILE_STEPS) this.lastPause = 0;
      this.age = this.berthCount > 0 ? 0 : WORTHWHILE_STEPS - 1;
      strayCount = this.check(ids, count);
      this.waste = 0;
    }
    if (this.berthCount > 0 || this.age < WORTHWHILE_STEPS) this.age++;
    this.pairStrays(strayCount);
    for (let at = 0; at < this.pairLength;) at = this.pairBerthed(at);
  }

  /** Notes the box of each collider that is in its berth, lists the others, and returns their number. */
  private check(ids: Ids, count: number): number {
    const { shapes, berths, boxes, filters, layers, masks, reports, strayIds, berthCount } = this;
    const { ids: owners, strays: box } = this;
    let strayCount = 0;
    let berth = 1;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      while (berth <= berthCount && owners[berth] < id) boxes[berth++ << 2] = NaN;
      if (berth <= berthCount && owners[berth] === id) {
        shapes.bound(id, box);
        const at = berth << 2;
        const isAlike = filters[berth << 1] === layers[id] && filters[(berth << 1) + 1] === (masks[id] & reports[id]);
        berth++;
        boxes[at] = box.left;
        boxes[at + 1] = box.top;
        boxes[at + 2] = box.right;
        boxes[at + 3] = box.bottom;
        const isWithin = boxes[at] >= berths[at] && boxes[at + 2] <= berths[at + 2];
        if (isAlike && isWithin && boxes[at + 1] >= berths[at + 1] && boxes[at + 3] <= berths[at + 3]) continue;
        boxes[at] = NaN;
      }
      strayIds[strayCount++] = id;
    }
    while (berth <= berthCount) boxes[berth++ << 2] = NaN;
    // An empty berth costs far less than a stray.
    this.waste = Math.min(this.waste + strayCount + ((berthCount - count + strayCount) >> 3), count + 1);
    return strayCount;
  }

  /** Returns false if the pairs are too many to keep. */
  private makeBerths(ids: Ids, count: number): boolean {
    if (count >= this.ids.length) {
      this.ids = grown(this.ids, count + 1);
      this.filters = new Int32Array(this.ids.length * 2);
      this.berths = new Float32Array(this.ids.length * 4);
      this.boxes = new Float32Array(this.ids.length * 4);
    }
    const { index, shapes, berths, filters } = this;
    const { data } = shapes;
    index.clear();
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const berth = index.count + 1;
      shapes.bound(id, index);
      const moveX = data[id * STRIDE + END_X] - data[id * STRIDE + START_X];
      const moveY = data[id * STRIDE + END_Y] - data[id * STRIDE + START_Y];
      const move = Math.abs(moveX) + Math.abs(moveY);
      const size = (index.right - index.left + index.bottom - index.top - move) / 2;
      // What is too fast for a berth stays a stray. `x ± |x|` is twice the part on one side, without a branch.
      if (!(move * WORTHWHILE_STEPS <= size * REACH)) continue;
      const ahead = (move * STEPS_AHEAD > size * REACH ? (size * REACH) / move : STEPS_AHEAD) / 2;
      const margin = size * SIZE_MARGIN + move * MOVE_MARGIN;
      berths[berth * 4] = index.left += (moveX - Math.abs(moveX)) * ahead - margin;
      berths[berth * 4 + 1] = index.top += (moveY - Math.abs(moveY)) * ahead - margin;
      berths[berth * 4 + 2] = index.right += (moveX + Math.abs(moveX)) * ahead + margin;
      berths[berth * 4 + 3] = index.bottom += (moveY + Math.abs(moveY)) * ahead + margin;
      this.ids[berth] = id;
      filters[berth * 2] = this.layers[id];
      filters[berth * 2 + 1] = this.masks[id] & this.reports[id];
      index.add(berth, filters[berth * 2], filters[berth * 2 + 1]);
    }
    this.berthCount = index.count;
    this.pairLength = 0;
    if (index.count * 2 < count) return false;
    index.build();
    index.findPairs(count, this.keep);
    if (this.isFull()) return false;
    this.sortPairs();
    return true;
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
    return this.pairLength > this.berthCount * 2 * MOST_PAIRS;
  }

  private sortPairs(): void {
    if (this.pairLength > this.pairs.length) this.pairs = new Int32Array(this.unsorted.length);
    const { pairs, unsorted, pairLength } = this;
    const order = this.order.of(unsorted, pairLength >> 1);
    for (let at = 0; at < pairLength; at += 2) {
      pairs[at] = unsorted[order[at >> 1] * 2];
      pairs[at + 1] = unsorted[order[at >> 1] * 2 + 1];
    }
  }

  private giveUp(): void {
    this.berthCount = this.pairLength = 0;
    this.pause = this.lastPause = Math.min(this.lastPause * 2 + 4, LONGEST_PAUSE);
  }

  private pairStrays(count: number): void {
    const { strays, strayIds, layers, masks, reports } = this;
    strays.clear();
    for (let i = 0; i < count; i++) {
      const id = strayIds[i];
      this.shapes.bound(id, strays);
      strays.add(id, layers[id], masks[id] & reports[id]);
    }
    strays.build();
    strays.findPairs(count, this.pass);
    if (this.berthCount > 0) for (let stray = 0; stray < strays.count; stray++) this.pairWithBerthed(stray * 8);
  }

  private readonly pass = (pairs: Int32Array, length: number): boolean => {
    this.take(pairs, length);
    return true;
  };

  private pairWithBerthed(from: number): void {
    const { index, boxes, batch, ids } = this;
    const { boxes: strays, tags } = this.strays;
    const left = (index.left = strays[from]);
    const top = (index.top = strays[from + 1]);
    const right = (index.right = strays[from + 2]);
    const bottom = (index.bottom = strays[from + 3]);
    const count = index.search(tags[from + 5], tags[from + 6]);
    for (let i = 0; i < count;) {
      let length = 0;
      for (; i < count && length < BATCH; i++) {
        const at = index.found[i] << 2;
        batch[length] = tags[from + 4];
        batch[length + 1] = ids[at >> 2];
        const isBeside = +(boxes[at] <= right) & +(boxes[at + 2] >= left);
        length += (isBeside & +(boxes[at + 1] <= bottom) & +(boxes[at + 3] >= top)) << 1;
      }
      this.take(batch, length);
    }
  }

  /** Hands over a batch of the kept pairs, and returns where the next one starts. */
  private pairBerthed(from: number): number {
    const { pairs, boxes, batch, ids } = this;
    const end = Math.min(from + BATCH, this.pairLength);
    let length = 0;
    for (let at = from; at < end; at += 2) {
      const a = (batch[length] = pairs[at]) << 2;
      const b = (batch[length + 1] = pairs[at + 1]) << 2;
      // No branch, as none could be predicted: a pair that fails is written over.
      const isBeside = +(boxes[a] <= boxes[b + 2]) & +(boxes[b] <= boxes[a + 2]);
      length += (isBeside & +(boxes[a + 1] <= boxes[b + 3]) & +(boxes[b + 1] <= boxes[a + 3])) << 1;
    }
    for (let i = 0; i < length; i++) batch[i] = ids[batch[i]];
    this.take(batch, length);
    return end;
  }
}

export type Ids = { readonly [index: number]: number };
