import { getHeapStatistics } from 'node:v8';
import { runInThisContext } from 'node:vm';

/**
 * What the meter needs of V8: no other thread touches the heap, every object starts in the young generation,
 * and that is collected only when we say so.
 */
export const METER_FLAGS = [
  '--expose-gc',
  '--allow-natives-syntax',
  '--single-threaded',
  '--no-incremental-marking',
  '--no-allocation-site-pretenuring',
  '--no-flush-bytecode',
  '--min-semi-space-size=64',
  '--max-semi-space-size=64',
];

const MAX_MARKS = 1 << 16;

/** The end of a 256 kB page is wasted and counts as used, so a clean step must never reach one. */
const COLLECT_AFTER_BYTES = 64_000;

/** Counts the bytes allocated between marks, exactly: heap objects and the contents of array buffers. */
export class HeapMeter {
  /** The marks made in this round. */
  marks = 0;
  private readonly heap = new Float64Array(MAX_MARKS);
  private readonly buffers = new Float64Array(MAX_MARKS);
  private uncollected = Infinity;

  constructor() {
    // Reading the heap's size allocates. Code that is never optimised allocates the same every time.
    const neverOptimize: (code: unknown) => void = runInThisContext('(code) => %NeverOptimizeFunction(code)');
    neverOptimize(getHeapStatistics);
    neverOptimize(Reflect.get(this, 'mark'));
  }

  /** Starts a round. Its first marks measure what a mark costs. */
  begin(): void {
    if (this.marks > 0) this.uncollected += Math.abs(this.heap[this.marks - 1] - this.heap[0]);
    if (this.uncollected > COLLECT_AFTER_BYTES) {
      globalThis.gc?.({ type: 'minor' });
      this.uncollected = 0;
    }
    this.marks = 0;
    this.mark();
    this.mark();
    this.mark();
  }

  /** Returns the number of the new mark. */
  mark(): number {
    const statistics = getHeapStatistics();
    this.heap[this.marks] = statistics.used_heap_size;
    this.buffers[this.marks] = statistics.external_memory;
    return this.marks++;
  }

  /** The bytes allocated between the previous mark and this one. NaN if a collection hid them. */
  bytesBefore(mark: number): number {
    const { heap, buffers } = this;
    const cost = Math.min(heap[1] - heap[0], heap[2] - heap[1]);
    const bytes = heap[mark] - heap[mark - 1] - cost;
    return bytes < 0 || cost < 0 ? NaN : bytes + Math.max(0, buffers[mark] - buffers[mark - 1]);
  }
}
