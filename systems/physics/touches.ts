import { AbleError } from '../../src/index.ts';
import { grown } from './grown.ts';
import { PairOrder } from './pair-order.ts';

/** How two shapes met. The normal points to the first of them. */
export interface Touch {
  readonly time: number;
  readonly normalX: number;
  readonly normalY: number;
}

/** The touches found in one step. A pair may be there several times. */
export class Touches {
  count = 0;
  /** The lower and the higher id of each. `add` may replace the lists. */
  pairs = new Int32Array(32);
  /** Time, and the normal that points to the lower id: three numbers each. */
  details = new Float32Array(48);
  private readonly capacity: number;
  private readonly order = new PairOrder();

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  clear(): void {
    this.count = 0;
  }

  add(a: number, b: number, touch: Touch): void {
    this.reserve(1);
    const at = this.count++;
    this.pairs[at * 2] = Math.min(a, b);
    this.pairs[at * 2 + 1] = Math.max(a, b);
    const sign = a < b ? 1 : -1;
    this.details[at * 3] = touch.time;
    // Adding 0 turns -0 into 0.
    this.details[at * 3 + 1] = touch.normalX * sign + 0;
    this.details[at * 3 + 2] = touch.normalY * sign + 0;
    if (at >= this.capacity) this.refuse();
  }

  /** Makes room for so many more to be written straight into the lists, unless too many have been. */
  reserve(more: number): void {
    if (this.count > this.capacity) this.refuse();
    if ((this.count + more) * 2 <= this.pairs.length) return;
    this.pairs = grown(this.pairs, (this.count + more) * 2);
    this.details = grown(this.details, (this.count + more) * 3);
  }

  /** Their indexes, by lower id, then higher id, then as added. */
  sort(): Int32Array {
    return this.order.of(this.pairs, this.count);
  }

  private refuse(): never {
    this.count = this.capacity;
    const message = `Cannot record more than ${this.capacity} contacts in a step. Take a crowd's own layer out of Collider.reports, or raise the world's capacity.`;
    throw new AbleError('CAPACITY_FULL', message);
  }
}
