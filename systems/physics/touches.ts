import { AbleError } from '../../src/index.ts';

/** How two shapes met. The normal points to the first of them. */
export interface Touch {
  readonly time: number;
  readonly normalX: number;
  readonly normalY: number;
}

/** The touches found in one step. A pair may be there several times. */
export class Touches {
  count = 0;
  /** The lower and the higher id of each. */
  readonly lows: Int32Array;
  readonly highs: Int32Array;
  /** Time, and the normal that points to the lower id: three numbers each. */
  readonly details: Float32Array;
  private readonly order: Int32Array;
  private readonly spare: Int32Array;
  private readonly starts: Int32Array;
  private highest = 0;

  constructor(capacity: number, rows: number) {
    this.lows = new Int32Array(capacity);
    this.highs = new Int32Array(capacity);
    this.details = new Float32Array(capacity * 3);
    this.order = new Int32Array(capacity);
    this.spare = new Int32Array(capacity);
    this.starts = new Int32Array(rows + 1);
  }

  clear(): void {
    this.count = this.highest = 0;
  }

  add(a: number, b: number, touch: Touch): void {
    const at = this.count;
    if (at === this.lows.length) {
      const message = `Cannot record more than ${at} contacts in a step. Take a crowd's own layer out of Collider.reports, or raise the world's capacity.`;
      throw new AbleError('CAPACITY_FULL', message);
    }
    const sign = a < b ? 1 : -1;
    this.lows[at] = Math.min(a, b);
    this.highs[at] = Math.max(a, b);
    this.highest = Math.max(this.highest, a, b);
    this.details[at * 3] = touch.time;
    // Adding 0 turns -0 into 0.
    this.details[at * 3 + 1] = touch.normalX * sign + 0;
    this.details[at * 3 + 2] = touch.normalY * sign + 0;
    this.count++;
  }

  /** Their indexes, by lower id, then higher id, then as added. */
  sort(): Int32Array {
    const { order, spare, count } = this;
    for (let i = 0; i < count; i++) order[i] = i;
    if (count < 2) return order;
    this.sortBy(this.highs, order, spare);
    this.sortBy(this.lows, spare, order);
    return order;
  }

  private sortBy(keys: Int32Array, from: Int32Array, to: Int32Array): void {
    const { starts, count, highest } = this;
    starts.fill(0, 0, highest + 2);
    for (let i = 0; i < count; i++) starts[keys[i] + 1]++;
    for (let id = 0; id < highest; id++) starts[id + 1] += starts[id];
    for (let i = 0; i < count; i++) to[starts[keys[from[i]]]++] = from[i];
  }
}
