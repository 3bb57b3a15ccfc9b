import { FEW, Grid } from './box-grid.ts';
import { grown } from './grown.ts';
import { sortStart } from './sort-start.ts';

/** Kinds of box in each size class: one for each lowest layer bit, and one for all that meet their own layer. */
const KINDS = 34;
/** Boxes count as at least this large, so that points get cells of a useful size. */
const LEAST_SIZE = 1 / 16;
const LEAST_CLASS = 61;
/** How many numbers of `pairs` are handed over at once. */
const BATCH = 1024;
/** Short calls have V8 optimise a loop as a function. After a long one, each call would box its first turn for good. */
export const STRETCH = 32;

/**
 * Finds overlapping boxes. It is built in linear time, and its answers and their order depend only on what was added.
 * That order settles ties, so replays depend on it. A box passes through the fields `left` to `bottom`, since fractions
 * as arguments would be boxed.
 */
export class BoxIndex {
  left = 0.5;
  top = 0.5;
  right = 0.5;
  bottom = 0.5;
  /** The ids that the last search found. `add` may replace the list. */
  found = new Int32Array(8);
  /** What `findPairs` found, two ids a pair. It may replace the list. */
  pairs = new Int32Array(64);
  count = 0;
  /** Eight numbers a box, in sorted order: left, top, right and bottom, and then in `tags` id, layer, mask and row. */
  boxes = new Float32Array(64);
  tags = new Int32Array(this.boxes.buffer);
  /** The same as they were added, with the grid in place of the row. */
  private added = new Float32Array(64);
  private addedTags = new Int32Array(this.added.buffer);
  /** The row of each box as added. */
  private rows = new Int32Array(8);
  private starts = new Int32Array(64);
  /** How many were there at the last `build`, or -1 once a box differs from the one that was in its place. */
  private built = -1;
  /** The limit for which `pairs` holds every pair, or -1, and the numbers in it. */
  private pairLimit = -1;
  private pairLength = 0;
  private readonly capacity: number;
  /** Every grid so far, and by key its place among them. */
  private readonly known = [new Grid(-1)];
  private readonly places = new Uint16Array(128 * KINDS);
  /** Those in use, largest cells first, and those that one of them searches. */
  private readonly grids: Grid[] = [];
  private readonly sought: Grid[] = [];
  private gridCount = 0;
  private readonly size = new Float32Array(2);
  private readonly sizeBits = new Int32Array(this.size.buffer);

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  clear(): void {
    for (let i = 0; i < this.gridCount; i++) this.grids[i].count = 0;
    this.count = this.gridCount = 0;
  }

  /** Adds the box in the fields. Call `build` after the last. */
  add(id: number, layer: number, mask: number): void {
    const left = Math.fround(this.left);
    const top = Math.fround(this.top);
    const right = Math.fround(this.right);
    const bottom = Math.fround(this.bottom);
    const width = right - left;
    const height = bottom - top;
    if (!(width < Infinity && height < Infinity)) return;
    if (this.count === this.found.length) this.grow();
    const { size, sizeBits } = this;
    size[0] = width;
    size[1] = height;
    // The larger of the two, without the branch of `Math.max`, which could not be predicted.
    const sizeClass = Math.max(sizeBits[+(height > width)] >> 24, LEAST_CLASS);
    // A size class spans a factor of four. Keeping layers apart lets a crowd that ignores itself cost nothing.
    const key = sizeClass * KINDS + (layer & mask ? KINDS - 1 : Math.clz32(layer & -layer));
    const place = this.places[key] || (this.places[key] = this.known.push(new Grid(key)) - 1);
    const grid = this.known[place];
    if (grid.count++ === 0) this.open(grid);
    if (width > grid.cellSize) grid.cellSize = width;
    if (height > grid.cellSize) grid.cellSize = height;
    if (this.left < grid.left) grid.left = this.left;
    if (this.left > grid.right) grid.right = this.left;
    if (this.top < grid.top) grid.top = this.top;
    if (this.top > grid.bottom) grid.bottom = this.top;
    grid.layers |= layer;
    grid.masks |= mask;
    const { added, addedTags } = this;
    const at = this.count++ << 3;
    if (this.built >= 0) {
      const isInPlace = added[at] === left && added[at + 1] === top && added[at + 2] === right;
      const isSame = addedTags[at + 4] === id && addedTags[at + 5] === layer && addedTags[at + 6] === mask;
      if (isInPlace && added[at + 3] === bottom && isSame) return;
      this.built = -1;
    }
    added[at] = left;
    added[at + 1] = top;
    added[at + 2] = right;
    added[at + 3] = bottom;
    addedTags[at + 4] = id;
    addedTags[at + 5] = layer;
    addedTags[at + 6] = mask;
    addedTags[at + 7] = place;
  }

  /** Sorts the boxes into their buckets, unless all is as it was the last time. Tells whether it had to. */
  build(): boolean {
    let buckets = 0;
    let isSame = this.built === this.count;
    for (let i = 0, first = 0; i < this.gridCount; i++) {
      const grid = this.grids[i];
      const { stride } = grid;
      grid.first = first;
      grid.base = buckets;
      grid.chooseBuckets();
      isSame &&= grid.stride === stride;
      first += grid.count;
      buckets += grid.buckets;
    }
    if (isSame) return false;
    if (buckets >= this.starts.length) this.starts = grown(this.starts, buckets + 1);
    this.countBuckets(buckets);
    this.scatter();
    this.built = this.count;
    this.pairLimit = -1;
    return true;
  }

  /** Fills `found` with the boxes that touch the one in the fields and accept it, and returns their number. */
  search(layer: number, mask: number): number {
    let count = 0;
    for (let i = 0; i < this.gridCount; i++) count = this.scan(this.grids[i], layer, mask, -1, count, this.count);
    return count;
  }

  /** About how many rows and boxes `search` would look at. */
  effort(): number {
    let sum = 0;
    for (let i = 0; i < this.gridCount; i++) sum += this.grids[i].effort(this);
    return sum;
  }

  /** Turns the places of some boxes that `search` would find into their ids, in the order in which it would. */
  sortAsFound(places: Float64Array, length: number): void {
    const { boxes, count } = this;
    for (let i = 0; i < length; i++) {
      const place = places[i] | 0;
      let grid = this.grids[0];
      for (let next = 1; place >= grid.first + grid.count; next++) grid = this.grids[next];
      const { cellSize } = grid;
      const firstColumn = Math.floor(this.left / cellSize) - 1;
      const across = Math.floor(this.right / cellSize) - firstColumn + 1;
      const row = Math.floor(boxes[place * 8 + 1] / cellSize) - Math.floor(this.top / cellSize) + 1;
      const cell = row * across + Math.floor(boxes[place * 8] / cellSize) - firstColumn;
      places[i] = (grid.first + (grid.cellsUnder(this) < grid.count ? Math.max(cell, 0) : 0)) * count + place;
    }
    sortStart(places, length);
    for (let i = 0; i < length; i++)
      places[i] = this.tags[((places[i] - Math.floor(places[i] / count) * count) | 0) * 8 + 4];
  }

  /**
   * Fills `pairs` with each pair that touches, and whose masks have each other's layer, and returns how many numbers
   * that takes. A box starts at most `limit`. Given `take`, it hands them over in batches instead, while that
   * returns true.
   */
  findPairs(limit: number, take?: (pairs: Int32Array, length: number) => boolean): number {
    if (take === undefined && limit === this.pairLimit) return this.pairLength;
    const { grids, sought, gridCount } = this;
    this.pairLimit = -1;
    this.pairLength = 0;
    for (let own = 0; own < gridCount; own++) {
      const grid = grids[own];
      let count = 0;
      for (let i = 0; i < gridCount; i++) if (grid.seeks(grids[i], limit >= this.count)) sought[count++] = grids[i];
      for (let box = grid.first, end = box + grid.count; box < end && count > 0;) {
        box = this.pairFrom(box, grid, count, Math.min(limit, this.count));
        if (take === undefined) continue;
        if (!take(this.pairs, this.pairLength)) return 0;
        this.pairLength = 0;
      }
    }
    if (take === undefined) this.pairLimit = limit;
    return this.pairLength;
  }

  /** Visits what `findPairs` finds. `details` is what `visit` will read, eight numbers an id. */
  forEachPair(visit: (a: number, b: number) => void, limit: number, details: Float64Array): void {
    const length = this.findPairs(limit);
    const { pairs } = this;
    for (let from = 0; from < length; from += BATCH) {
      const end = Math.min(from + BATCH, length);
      // Ids lie all over memory. Loads in a row wait for it together, where those of each visit would wait in turn.
      let sum = 0;
      if (this.count > 4096) for (let i = from; i < end; i++) sum += details[pairs[i] * 8] + details[pairs[i] * 8 + 6];
      this.size[0] = sum;
      for (let i = from; i < end; i += 2) visit(pairs[i], pairs[i + 1]);
    }
  }

  /** Whether `findPairs` would give `a` before `b`. Their boxes were added in ascending id, and need no `build`. */
  leads(a: number, b: number): boolean {
    const { added, addedTags, known } = this;
    const atA = this.placeOf(a) * 8;
    const atB = this.placeOf(b) * 8;
    const grid = known[addedTags[atA + 7]];
    const other = known[addedTags[atB + 7]];
    if (grid !== other) return grid.seeks(other, true);
    const rows = Math.floor(added[atA + 1] / grid.cellSize) - Math.floor(added[atB + 1] / grid.cellSize);
    if (rows !== 0 && grid.count >= FEW) return rows < 0;
    this.built = -1;
    grid.chooseBuckets();
    return (grid.bucketOf(added, atA) - grid.bucketOf(added, atB) || a - b) < 0;
  }

  private placeOf(id: number): number {
    let from = 0;
    for (let to = this.count - 1; from < to;) {
      const middle = (from + to) >> 1;
      if (this.addedTags[middle * 8 + 4] < id) from = middle + 1;
      else to = middle;
    }
    return from;
  }

  /** Appends a batch to `pairs`, from one box of a grid on, and returns the next box. */
  private pairFrom(from: number, own: Grid, soughtCount: number, limit: number): number {
    const room = this.pairLength + BATCH + 2 * limit + 2;
    if (room > this.pairs.length) this.pairs = grown(this.pairs, room);
    const { boxes, tags, starts, pairs, sought, found } = this;
    const last = own.first + own.count;
    const full = this.pairLength + BATCH;
    let length = this.pairLength;
    let box = from;
    for (; box < last && length < full; box++) {
      const at = box << 3;
      const left = boxes[at];
      const top = boxes[at + 1];
      const right = boxes[at + 2];
      const bottom = boxes[at + 3];
      const id = tags[at + 4];
      const layer = tags[at + 5];
      const mask = tags[at + 6];
      const most = length + 2 * limit;
      for (let i = 0; i < soughtCount; i++) {
        const grid = sought[i];
        const { cellSize, buckets, base, stride } = grid;
        const firstColumn = Math.floor(left / cellSize) - 1;
        const across = Math.floor(right / cellSize) - firstColumn + 1;
        const firstRow = Math.floor(top / cellSize) - +(grid !== own);
        const down = Math.floor(bottom / cellSize) - firstRow + 1;
        let row = firstRow | 0;
        let bucket = (Math.imul(row, stride) + (firstColumn | 0)) & (buckets - 1);
        if (across * down >= grid.count || grid.count < FEW || bucket + (down - 1) * stride + across > buckets) {
          // The cells are not plain runs of buckets.
          this.left = left;
          this.top = top;
          this.right = right;
          this.bottom = bottom;
          const count = this.scan(grid, layer, mask, grid === own ? box : -1, 0, (most - length) >> 1);
          for (let j = 0; j < count; j++) {
            pairs[length++] = id;
            pairs[length++] = found[j];
          }
          continue;
        }
        bucket += base;
        let other = grid === own ? box + 1 : starts[bucket];
        for (let rows = down | 0; ;) {
          for (const end = starts[bucket + (across | 0)]; other < end && length < most; other++) {
            // No branch, as none could be predicted: a pair that fails is written over.
            const to = other << 3;
            const isBeside = +(boxes[to] <= right) & +(boxes[to + 2] >= left) & +(tags[to + 7] === row);
            const isLevel = +(boxes[to + 1] <= bottom) & +(boxes[to + 3] >= top);
            const accepts = +((tags[to + 5] & mask) !== 0) & +((tags[to + 6] & layer) !== 0);
            pairs[length] = id;
            pairs[length + 1] = tags[to + 4];
            length += (isBeside & isLevel & accepts) << 1;
          }
          if (--rows === 0) break;
          row = (row + 1) | 0;
          other = starts[(bucket += stride)];
        }
      }
    }
    this.pairLength = length;
    return box;
  }

  /** Appends to `found`. Given a box of this grid as `self`, it looks only at later rows, and later boxes of its row. */
  private scan(grid: Grid, layer: number, mask: number, self: number, count: number, limit: number): number {
    if ((grid.layers & mask) === 0) return count;
    const { boxes, tags, starts, found, left, top, right, bottom } = this;
    const { cellSize, buckets, base } = grid;
    const firstColumn = Math.floor(left / cellSize) - 1;
    const firstRow = Math.floor(top / cellSize) - (self < 0 ? 1 : 0);
    const across = Math.floor(right / cellSize) - firstColumn + 1;
    const down = Math.floor(bottom / cellSize) - firstRow + 1;
    // Where there are more cells than boxes, look at every box. A pair must be judged alike from both its sides.
    const isWhole = self < 0 ? !(across * down < grid.count) : grid.count < FEW;
    const rows = isWhole ? 1 : down | 0;
    for (let i = 0; i < rows; i++) {
      const row = ((firstRow | 0) + i) | 0;
      const after = i === 0 ? self : -1;
      let bucket = isWhole ? 0 : (Math.imul(row, grid.stride) + (firstColumn | 0)) & (buckets - 1);
      for (let columns = isWhole ? buckets : across | 0; columns > 0; bucket = 0) {
        const run = Math.min(columns, buckets - bucket);
        const end = starts[base + bucket + run];
        columns -= run;
        for (let box = Math.max(starts[base + bucket], after + 1); box < end; box++) {
          const at = box * 8;
          // One branch in place of four that cannot be predicted.
          const across = +(boxes[at] <= right) & +(boxes[at + 2] >= left);
          if ((across & +(boxes[at + 1] <= bottom) & +(boxes[at + 3] >= top)) === 0) continue;
          if ((tags[at + 7] !== row && !isWhole) || !(tags[at + 5] & mask) || !(tags[at + 6] & layer)) continue;
          if (count === limit) return count;
          found[count++] = tags[at + 4];
        }
      }
    }
    return count;
  }

  /** Leaves the bucket of each box in `found`, and the end of each bucket in `starts`. */
  private countBuckets(buckets: number): void {
    const { starts, count } = this;
    starts.fill(0, 0, buckets + 1);
    for (let i = 0; i < count; i += STRETCH) this.countStretch(i, Math.min(i + STRETCH, count));
    for (let bucket = 0, sum = 0; bucket <= buckets; bucket++) starts[bucket] = sum = (sum + starts[bucket]) | 0;
  }

  private countStretch(first: number, end: number): void {
    const { added, addedTags, starts, known, rows, found } = this;
    for (let i = first; i < end; i++) {
      const grid = known[addedTags[(i << 3) + 7]];
      const row = (rows[i] = grid.rowOf(added, i << 3));
      starts[(found[i] = grid.base + grid.bucketOf(added, i << 3, row))]++;
    }
  }

  private scatter(): void {
    const { addedTags, tags, starts, rows, found } = this;
    for (let i = this.count - 1; i >= 0; i--) {
      const from = i << 3;
      const to = --starts[found[i]] << 3;
      tags[to] = addedTags[from];
      tags[to + 1] = addedTags[from + 1];
      tags[to + 2] = addedTags[from + 2];
      tags[to + 3] = addedTags[from + 3];
      tags[to + 4] = addedTags[from + 4];
      tags[to + 5] = addedTags[from + 5];
      tags[to + 6] = addedTags[from + 6];
      tags[to + 7] = rows[i];
    }
  }

  private grow(): void {
    const room = Math.max(Math.min(this.count * 2, this.capacity), this.count + 1);
    const addedTags = new Int32Array(room * 8);
    addedTags.set(this.addedTags);
    this.addedTags = addedTags;
    this.added = new Float32Array(addedTags.buffer);
    this.boxes = new Float32Array(room * 8);
    this.tags = new Int32Array(this.boxes.buffer);
    this.found = new Int32Array(room);
    this.rows = new Int32Array(room);
    this.built = -1;
  }

  private open(grid: Grid): void {
    const { grids } = this;
    let place = this.gridCount++;
    for (; place > 0 && grids[place - 1].key < grid.key; place--) grids[place] = grids[place - 1];
    grids[place] = grid;
    grid.layers = grid.masks = 0;
    grid.cellSize = LEAST_SIZE;
    grid.left = grid.right = this.left;
    grid.top = grid.bottom = this.top;
  }
}
