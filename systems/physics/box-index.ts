/** Kinds of box in each size class: one for each lowest layer bit, and one for all that meet their own layer. */
const KINDS = 34;
/** Boxes count as at least this large, so that points get cells of a useful size. */
const LEAST_SIZE = 1 / 16;
/** How many boxes are preloaded at once, and how far ahead of the search. */
const BATCH = 128;
const AHEAD = 512;

/** Boxes of a like size and kind, hashed by the cell of their top-left corner. No box is larger than a cell. */
class Grid {
  count = 0;
  layers = 0;
  masks = 0;
  /** Whether the boxes of the grid in hand look for partners in this one. */
  isSought = false;
  cellSize = 0.5;
  /** The rectangle that holds the top-left corners. */
  left = 0.5;
  top = 0.5;
  right = 0.5;
  bottom = 0.5;
  /** Its first box in sorted order, and its first bucket. */
  first = 0;
  base = 0;
  /** A power of two. */
  buckets = 0;
  /** The buckets from one row of cells to the next. Cells within a row are neighbours in memory. */
  stride = 0;
  readonly key: number;

  constructor(key: number) {
    this.key = key;
  }
}

/**
 * Finds overlapping boxes. It is rebuilt from nothing in linear time, so its answers and their order depend only on
 * what was added. A box passes through the fields `left` to `bottom`, since fractions as arguments would be boxed.
 */
export class BoxIndex {
  left = 0.5;
  top = 0.5;
  right = 0.5;
  bottom = 0.5;
  /** The ids that the last search found. */
  readonly found: Int32Array;
  private count = 0;
  /** Eight numbers a box: left, top, right and bottom, and then as integers its id, layer, mask and grid or row. */
  private readonly added: Float32Array;
  private readonly addedTags: Int32Array;
  private readonly boxes: Float32Array;
  private readonly tags: Int32Array;
  private readonly starts: Int32Array;
  private readonly known = new Map<number, Grid>();
  /** Those in use, largest cells first. */
  private readonly grids: Grid[] = [];
  private gridCount = 0;
  private readonly size = new Float32Array(1);
  private readonly sizeBits = new Int32Array(this.size.buffer);
  private lastGrid = new Grid(-1);

  constructor(capacity: number) {
    this.found = new Int32Array(capacity);
    this.added = new Float32Array(capacity * 8);
    this.addedTags = new Int32Array(this.added.buffer);
    this.boxes = new Float32Array(capacity * 8);
    this.tags = new Int32Array(this.boxes.buffer);
    this.starts = new Int32Array(capacity * 4 + 2);
  }

  clear(): void {
    for (let i = 0; i < this.gridCount; i++) this.grids[i].count = 0;
    this.count = this.gridCount = 0;
  }

  /** Adds the box in the fields. Call `build` after the last. */
  add(id: number, layer: number, mask: number): void {
    const { added, addedTags } = this;
    const at = this.count * 8;
    added[at] = this.left;
    added[at + 1] = this.top;
    added[at + 2] = this.right;
    added[at + 3] = this.bottom;
    const size = Math.max(added[at + 2] - added[at], added[at + 3] - added[at + 1], LEAST_SIZE);
    if (!(size < Infinity)) return;
    this.size[0] = size;
    // A size class spans a factor of four. Keeping layers apart lets a crowd that ignores itself cost nothing.
    const key = (this.sizeBits[0] >> 24) * KINDS + (layer & mask ? KINDS - 1 : Math.clz32(layer & -layer));
    const grid = this.gridOf(key);
    if (grid.count++ === 0) this.open(grid);
    if (size > grid.cellSize) grid.cellSize = size;
    if (this.left < grid.left) grid.left = this.left;
    if (this.left > grid.right) grid.right = this.left;
    if (this.top < grid.top) grid.top = this.top;
    if (this.top > grid.bottom) grid.bottom = this.top;
    grid.layers |= layer;
    grid.masks |= mask;
    addedTags[at + 4] = id;
    addedTags[at + 5] = layer;
    addedTags[at + 6] = mask;
    addedTags[at + 7] = key;
    this.count++;
  }

  /** Sorts the boxes into their buckets. */
  build(): void {
    const { added, addedTags, tags, starts, count, found: bucketOf } = this;
    let buckets = 0;
    for (let i = 0, first = 0; i < this.gridCount; i++) {
      const grid = this.grids[i];
      grid.first = first;
      grid.base = buckets;
      grid.buckets = 4 << (31 - Math.clz32(grid.count));
      // Where the occupied cells fit, rows lie one after another. Otherwise the golden ratio spreads them evenly.
      const columns = Math.floor((grid.right - grid.left) / grid.cellSize) + 2;
      const fits = (columns * (grid.bottom - grid.top)) / grid.cellSize < grid.buckets * 2 && columns < grid.buckets;
      grid.stride = (fits ? columns : grid.buckets * 0.618034) | 1;
      first += grid.count;
      buckets += grid.buckets;
    }
    starts.fill(0, 0, buckets + 1);
    for (let i = 0; i < count; i++) {
      const grid = this.gridOf(addedTags[i * 8 + 7]);
      const column = Math.floor(added[i * 8] / grid.cellSize) | 0;
      const row = (addedTags[i * 8 + 7] = Math.floor(added[i * 8 + 1] / grid.cellSize) | 0);
      starts[(bucketOf[i] = grid.base + ((Math.imul(row, grid.stride) + column) & (grid.buckets - 1)))]++;
    }
    for (let bucket = 0; bucket < buckets; bucket++) starts[bucket + 1] += starts[bucket];
    for (let i = count - 1; i >= 0; i--) {
      const at = --starts[bucketOf[i]] * 8;
      for (let part = 0; part < 8; part++) tags[at + part] = addedTags[i * 8 + part];
    }
  }

  /** Fills `found` with the boxes that touch the one in the fields and accept it, and returns their number. */
  search(layer: number, mask: number): number {
    let count = 0;
    for (let i = 0; i < this.gridCount; i++) count = this.scan(this.grids[i], layer, mask, -1, count, this.count);
    return count;
  }

  /**
   * Visits each pair that touches, and whose masks have each other's layer, once. A box starts at most `limit`.
   * `details` is what `visit` will read, eight numbers an id.
   */
  forEachPair(visit: (a: number, b: number) => void, limit: number, details: Float64Array): void {
    const { boxes, tags, grids, found } = this;
    for (let own = 0; own < this.gridCount; own++) {
      const { first, count } = grids[own];
      if (!this.chooseSought(own, limit)) continue;
      for (let box = first; box < first + count; box++) {
        if (box % BATCH === 0) this.preload(box, details);
        const at = box * 8;
        this.left = boxes[at];
        this.top = boxes[at + 1];
        this.right = boxes[at + 2];
        this.bottom = boxes[at + 3];
        let total = 0;
        for (let i = 0; i < this.gridCount; i++) {
          if (!grids[i].isSought) continue;
          total = this.scan(grids[i], tags[at + 5], tags[at + 6], i === own ? box : -1, total, limit);
        }
        for (let i = 0; i < total; i++) visit(tags[at + 4], found[i]);
      }
    }
  }

  /** Of two grids the finer searches the coarser, unless the other way is far less work: a few bullets in a crowd. */
  private chooseSought(own: number, limit: number): boolean {
    let seeks = false;
    for (let i = 0; i < this.gridCount; i++) {
      const coarse = this.grids[Math.min(i, own)];
      const fine = this.grids[Math.max(i, own)];
      const across = coarse.cellSize / fine.cellSize + 2;
      const isReversed = limit >= this.count && coarse.count * across * across < fine.count * 2;
      const canMeet = (coarse.layers & fine.masks) !== 0 && (fine.layers & coarse.masks) !== 0;
      this.grids[i].isSought = canMeet && (i === own || i < own !== isReversed);
      seeks ||= this.grids[i].isSought;
    }
    return seeks;
  }

  /** Ids lie all over memory. Loads in a row wait for it together, where those of each visit would wait in turn. */
  private preload(from: number, details: Float64Array): void {
    const { tags } = this;
    const end = Math.min(from + AHEAD + BATCH, this.count);
    let sum = 0;
    for (let box = from + AHEAD; box < end; box++)
      sum += details[tags[box * 8 + 4] * 8] + details[tags[box * 8 + 4] * 8 + 6];
    this.size[0] = sum;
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
    const isWhole = self < 0 ? !(across * down < grid.count) : grid.count < 16;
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

  private gridOf(key: number): Grid {
    if (this.lastGrid.key === key) return this.lastGrid;
    const grid = this.known.get(key) ?? new Grid(key);
    if (grid.count === 0) this.known.set(key, grid);
    return (this.lastGrid = grid);
  }

  private open(grid: Grid): void {
    const { grids } = this;
    let place = this.gridCount++;
    for (; place > 0 && grids[place - 1].key < grid.key; place--) grids[place] = grids[place - 1];
    grids[place] = grid;
    grid.layers = grid.masks = grid.cellSize = 0;
    grid.left = grid.right = this.left;
    grid.top = grid.bottom = this.top;
  }
}
