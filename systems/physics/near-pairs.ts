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
 * Finds the pairs of colliders whose paths' boxes touch, and some that are only close. The pairs of their berths are found and sorted once, and serve
 * while the colliders stay inside: only strays are indexed in each step. What is kept changes the cost and the order of
 * the pairs, but never leaves out one that touches.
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
  private age = 0;
  private waste = 0;
  /** Whether the berths before these served long enough. */
  private hadPaid = false;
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
    if (this.age < WORTHWHILE_STEPS) this.age++;
    this.pairStrays(strayCount);
    for (let at = 0; at < berths.pairLength; at += BATCH)
      this.take(this.batch, berths.sift(at, at + BATCH, this.batch));
  }

  private renew(shapeless: Int32Array): void {
    const { berths, colliders, age } = this;
    const hasPaid = berths.count > 0 && age >= WORTHWHILE_STEPS;
    // One upset, such as a new level, says little about the next steps.
    const isWorthTrying = berths.count === 0 || hasPaid || this.hadPaid;
    if (hasPaid) this.lastPause = 0;
    this.hadPaid = hasPaid;
    this.age = this.waste = 0;
    if (isWorthTrying && berths.make(colliders.ids, colliders.count, shapeless)) return;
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
    const { batch, berths } = this;
    const { index } = berths;
    const { boxes, tags } = this.strays;
    index.left = boxes[from];
    index.top = boxes[from + 1];
    index.right = boxes[from + 2];
    index.bottom = boxes[from + 3];
    const count = index.search(tags[from + 5], tags[from + 6]);
    for (let i = 0; i < count;) {
      let length = 0;
      for (; i < count && length < BATCH; i++) {
        batch[length] = tags[from + 4];
        if (berths.holds((batch[length + 1] = index.found[i]))) length += 2;
      }
      if (length > 0) this.take(batch, length);
    }
  }
}
