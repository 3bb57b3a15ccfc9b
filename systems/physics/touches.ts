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
  private room = 16;
  private readonly capacity: number;
  private readonly order = new PairOrder();

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  clear(): void {
    this.count = 0;
  }

  add(a: number, b: number, touch: Touch): void {
    const at = this.append(Math.min(a, b), Math.max(a, b));
    const sign = a < b ? 1 : -1;
    this.details[at] = touch.time;
    // Adding 0 turns -0 into 0.
    this.details[at + 1] = touch.normalX * sign + 0;
    this.details[at + 2] = touch.normalY * sign + 0;
  }

  /** Adds a pair, and returns where to write its details. */
  append(low: number, high: number): number {
    if (this.count === this.room) this.grow();
    const at = this.count++;
    this.pairs[at * 2] = low;
    this.pairs[at * 2 + 1] = high;
    return at * 3;
  }

  /** Their indexes, by lower id, then higher id, then as added. */
  sort(): Int32Array {
    return this.order.of(this.pairs, this.count);
  }

  private grow(): void {
    if (this.room >= this.capacity) {
      const message = `Cannot record more than ${this.room} contacts in a step. Take a crowd's own layer out of Collider.reports, or raise the world's capacity.`;
      throw new AbleError('CAPACITY_FULL', message);
    }
    this.room = Math.min(this.room * 2, this.capacity);
    this.pairs = grown(this.pairs, this.room * 2);
    this.details = grown(this.details, this.room * 3);
  }
}
