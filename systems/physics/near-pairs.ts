import { matchesOf, type QueryBits } from '../../src/extend.ts';
import type { Query } from '../../src/index.ts';
import { Berths, type Filters, WORTHWHILE_STEPS } from './berths.ts';
import { BoxIndex } from './box-index.ts';
import type { Shapes } from './shapes.ts';

const LONGEST_PAUSE = 64;
const BATCH = 1024;

/** Takes the first `length` numbers of `pairs`: two ids a pair, in either order. */
export type TakePairs = (pairs: Int32Array, length: number) => void;

/**
 * Finds the pairs of colliders whose paths' boxes touch. The pairs of their berths are found and sorted once, and serve
 * while the colliders stay inside: only strays are indexed in each step. What is kept changes the cost and the order of
 * the pairs, never which they are.
 */
export class NearPairs {
  private readonly colliders: Query;
  private readonly matches: QueryBits;
  private readonly shapes: Shapes;
  private readonly filters: Filters;
  private readonly take: TakePairs;
  private readonly berths: Berths;
  private readonly strays: BoxIndex;
  private readonly batch = new Int32Array(BATCH + 2);
  /** Since the berths were made: the steps, and the work that new ones would have saved, in strays. */
  private age = WORTHWHILE_STEPS;
  private waste = 0;
  /** The steps to go without berths, because the last did not pay, and how many that was at first. */
  private pause = 0;
  private lastPause = 0;

  constructor(colliders: Query, shapes: Shapes, filters: Filters, take: TakePairs) {
    this.colliders = colliders;
    this.matches = matchesOf(colliders);
    this.shapes = shapes;
    this.filters = filters;
    this.take = take;
    this.berths = new Berths(shapes, filters);
    this.strays = new BoxIndex(filters.layer.length);
  }

  /** Hands over each pair once, but none with a collider of the bitset. Most come last, by lower and then higher id. */
  find(shapeless: Int32Array): void {
    const { berths, matches } = this;
    const { ids, count } = this.colliders;
    matches.refresh();
    berths.vacate(matches.words);
    let strayCount = berths.check(ids, count, shapeless);
    // An empty berth costs far less than a stray.
    this.waste += strayCount + ((berths.count - count + strayCount) >> 3);
    if (this.pause > 0) this.pause--;
    else if (this.waste > count >> 1) {
      this.renew(shapeless);
      strayCount = berths.check(ids, count, shapeless);
    }
    if (this.age <= WORTHWHILE_STEPS) this.age++;
    this.pairStrays(strayCount);
    for (let at = 0; at < berths.pairLength; at += BATCH) this.take(this.batch, this.siftKept(at));
  }

  private renew(shapeless: Int32Array): void {
    const { berths, colliders, age } = this;
    if (berths.count > 0 && age > WORTHWHILE_STEPS) this.lastPause = 0;
    this.age = this.waste = 0;
    if (age >= WORTHWHILE_STEPS && berths.make(colliders.ids, colliders.count, shapeless)) return;
    berths.clear();
    this.pause = this.lastPause = Math.min(this.lastPause * 2 + WORTHWHILE_STEPS, LONGEST_PAUSE);
  }

  private pairStrays(count: number): void {
    const { strays, berths, shapes } = this;
    const { layer, mask, reports } = this.filters;
    strays.clear();
    for (let i = 0; i < count; i++) {
      const id = berths.strays[i];
      shapes.bound(id, strays);
      strays.add(id, layer[id], mask[id] & reports[id]);
    }
    strays.build();
    strays.findPairs(count, this.pass);
    if (berths.count > 0) for (let stray = 0; stray < strays.count; stray++) this.pairWithBerthed(stray * 8);
  }

  private readonly pass = (pairs: Int32Array, length: number): boolean => {
    this.take(pairs, length);
    return true;
  };

  private pairWithBerthed(from: number): void {
    const { batch } = this;
    const { index, boxes } = this.berths;
    const { boxes: strays, tags } = this.strays;
    const left = (index.left = strays[from]);
    const top = (index.top = strays[from + 1]);
    const right = (index.right = strays[from + 2]);
    const bottom = (index.bottom = strays[from + 3]);
    const count = index.search(tags[from + 5], tags[from + 6]);
    for (let i = 0; i < count;) {
      let length = 0;
      for (; i < count && length < BATCH; i++) {
        batch[length] = tags[from + 4];
        const at = (batch[length + 1] = index.found[i]) << 2;
        const isBeside = +(boxes[at] <= right) & +(boxes[at + 2] >= left);
        length += (isBeside & +(boxes[at + 1] <= bottom) & +(boxes[at + 3] >= top)) << 1;
      }
      if (length > 0) this.take(batch, length);
    }
  }

  /** Fills the batch with those that touch now among some of the kept pairs, and returns its length. */
  private siftKept(from: number): number {
    const { batch } = this;
    const { pairs, boxes, pairLength } = this.berths;
    const end = Math.min(from + BATCH, pairLength);
    let length = 0;
    for (let at = from; at < end; at += 2) {
      const a = (batch[length] = pairs[at]) << 2;
      const b = (batch[length + 1] = pairs[at + 1]) << 2;
      // No branch, as none could be predicted: a pair that fails is written over.
      const isBeside = +(boxes[a] <= boxes[b + 2]) & +(boxes[b] <= boxes[a + 2]);
      length += (isBeside & +(boxes[a + 1] <= boxes[b + 3]) & +(boxes[b + 1] <= boxes[a + 3])) << 1;
    }
    return length;
  }
}
