import type { DrawList } from './draw-list.ts';
import { DrawFlag } from './items.ts';

const LAYER_LIMIT = 1 << 20;
const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

/** Screen items go over the whole world, or under it when their layer is negative. */
function depthOf(layer: number, flags: number): number {
  const depth = Math.max(-LAYER_LIMIT, Math.min(LAYER_LIMIT, layer));
  if ((flags & DrawFlag.screen) === 0) return depth;
  return depth < 0 ? depth - 2 * LAYER_LIMIT : depth + 2 * LAYER_LIMIT;
}

function isSorted({ count, layer, order, flags }: DrawList): boolean {
  if (count === 0) return true;
  const screen = DrawFlag.screen;
  let lastLayer = layer[0];
  let lastSpace = flags[0] & screen;
  let lastOrder = order[0];
  for (let i = 1; i < count; i++) {
    const space = flags[i] & screen;
    if (layer[i] !== lastLayer || space !== lastSpace) {
      if (depthOf(layer[i], space) <= depthOf(lastLayer, lastSpace)) return false;
      lastLayer = layer[i];
      lastSpace = space;
    } else if (!(order[i] >= lastOrder)) {
      return false;
    }
    lastOrder = order[i];
  }
  return true;
}

/** Finds the order in which to paint a list: a stable radix sort that makes no garbage. */
export class DrawOrder {
  private identity = new Int32Array();
  private items = new Int32Array();
  private spare = new Int32Array();
  private keys = new Int32Array();
  private keysAsFloats = new Float32Array();
  private readonly starts = new Int32Array(DIGIT_MASK + 1);

  /** Item indices, back to front. The first `list.count` are valid, until the next call. */
  sort(list: DrawList): Int32Array {
    const { count, layer, order, flags } = list;
    if (count > this.identity.length) this.grow(list.kind.length);
    if (isSorted(list)) return this.identity;

    const { items, keys, keysAsFloats } = this;
    for (let i = 0; i < count; i++) {
      items[i] = i;
      // -0 and NaN count as 0. With these bits flipped, floats sort as unsigned integers.
      keysAsFloats[i] = order[i] || 0;
      keys[i] ^= (keys[i] >> 31) | (1 << 31);
    }
    this.sortByKeys(count);

    let lowest = 4 * LAYER_LIMIT;
    for (let i = 0; i < count; i++) {
      keys[i] = depthOf(layer[i], flags[i]);
      if (keys[i] < lowest) lowest = keys[i];
    }
    for (let i = 0; i < count; i++) keys[i] -= lowest;
    this.sortByKeys(count);
    return this.items;
  }

  private grow(capacity: number): void {
    this.identity = new Int32Array(capacity).map((_, index) => index);
    this.items = new Int32Array(capacity);
    this.spare = new Int32Array(capacity);
    this.keys = new Int32Array(capacity);
    this.keysAsFloats = new Float32Array(this.keys.buffer);
  }

  private sortByKeys(count: number): void {
    const { keys, starts } = this;
    let varying = 0;
    for (let i = 1; i < count; i++) varying |= keys[i] ^ keys[0];

    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      if (((varying >>> shift) & DIGIT_MASK) === 0) continue;
      const { items, spare } = this;
      starts.fill(0);
      for (let i = 0; i < count; i++) starts[(keys[i] >>> shift) & DIGIT_MASK]++;
      for (let digit = 0, start = 0; digit <= DIGIT_MASK; digit++) {
        const size = starts[digit];
        starts[digit] = start;
        start += size;
      }
      for (let i = 0; i < count; i++) spare[starts[(keys[items[i]] >>> shift) & DIGIT_MASK]++] = items[i];
      this.items = spare;
      this.spare = items;
    }
  }
}
