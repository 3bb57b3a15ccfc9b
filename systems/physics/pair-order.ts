import { grown } from './grown.ts';

/** Sorts pairs of ids, in a time that follows their number and not their size. */
export class PairOrder {
  private order = new Int32Array(16);
  private spare = new Int32Array(16);
  private starts = new Int32Array(64);

  /** The indexes of the pairs: by first number, then second, then place. A tail that is in order costs least. */
  of(pairs: Int32Array, count: number): Int32Array {
    if (count > this.order.length) {
      this.order = grown(this.order, count);
      this.spare = grown(this.spare, count);
    }
    let tail = count - 1;
    while (tail > 0 && !follows(pairs, tail - 1, tail)) tail--;
    let allBits = 0;
    for (let i = 0; i < tail; i++) {
      this.order[i] = i;
      allBits |= pairs[i * 2] | pairs[i * 2 + 1];
    }
    const bits = 32 - Math.clz32(allBits);
    const digitBits = Math.min(bits, 35 - Math.clz32(tail));
    for (let side = 1; side >= 0; side--) {
      for (let shift = 0; shift < bits; shift += digitBits) this.sortByDigit(pairs, tail, side, shift, 1 << digitBits);
    }

    const { order: head, spare: merged } = this;
    let next = Math.max(tail, 0);
    let length = 0;
    for (let i = 0; i < tail; i++) {
      while (next < count && follows(pairs, head[i], next)) merged[length++] = next++;
      merged[length++] = head[i];
    }
    while (next < count) merged[length++] = next++;
    return merged;
  }

  private sortByDigit(pairs: Int32Array, count: number, side: number, shift: number, digits: number): void {
    if (digits > this.starts.length) this.starts = grown(this.starts, digits);
    const { order: from, spare: to, starts } = this;
    const mask = digits - 1;
    starts.fill(0, 0, digits);
    for (let i = 0; i < count; i++) starts[(pairs[i * 2 + side] >> shift) & mask]++;
    for (let digit = 0, sum = 0; digit < digits; digit++) starts[digit] = sum = (sum + starts[digit]) | 0;
    for (let i = count - 1; i >= 0; i--) to[--starts[(pairs[from[i] * 2 + side] >> shift) & mask]] = from[i];
    this.order = to;
    this.spare = from;
  }
}

/** Whether pair `a` belongs after pair `b`. */
function follows(pairs: Int32Array, a: number, b: number): boolean {
  return 2 * (pairs[a * 2] - pairs[b * 2]) + +(pairs[a * 2 + 1] > pairs[b * 2 + 1]) > 0;
}
