import type { Bounds } from '../../src/index.ts';

/** A grid with fewer boxes compares each with each. */
export const FEW = 16;

/** Boxes of a like size and kind, hashed by the cell of their top-left corner. No box is larger than a cell. */
export class Grid {
  count = 0;
  layers = 0;
  masks = 0;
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
  /** Grids are searched from the highest key down, which is from the largest cells. */
  readonly key: number;

  constructor(key: number) {
    this.key = key;
  }

  /** Call it once the boxes are counted. */
  chooseBuckets(): void {
    this.buckets = 4 << (31 - Math.clz32(this.count));
    // Where the occupied cells fit, rows lie one after another. Otherwise the golden ratio spreads them evenly.
    const columns = Math.floor((this.right - this.left) / this.cellSize) + 2;
    const fits = (columns * (this.bottom - this.top)) / this.cellSize < this.buckets * 2 && columns < this.buckets;
    this.stride = (fits ? columns : this.buckets * 0.618034) | 1;
  }

  /** That of the box whose numbers start at `at`. */
  rowOf(boxes: Float32Array, at: number): number {
    return Math.floor(boxes[at + 1] / this.cellSize) | 0;
  }

  /** The same, counted from `base`. */
  bucketOf(boxes: Float32Array, at: number, row = this.rowOf(boxes, at)): number {
    const column = Math.floor(boxes[at] / this.cellSize) | 0;
    return (Math.imul(row, this.stride) + column) & (this.buckets - 1);
  }

  /** How many cells a search for a box takes in. With as many as there are boxes, it looks at every box instead. */
  cellsUnder({ left, top, right, bottom }: Bounds): number {
    const across = Math.floor(right / this.cellSize) - Math.floor(left / this.cellSize) + 2;
    const cells = across * (Math.floor(bottom / this.cellSize) - Math.floor(top / this.cellSize) + 2);
    return cells < this.count ? cells | 0 : this.count;
  }

  /** About how many rows and boxes that search looks at. Boxes may cluster, so it never counts on a very thin crowd. */
  effort(box: Bounds): number {
    const cells = this.cellsUnder(box);
    if (cells === this.count) return cells;
    const { cellSize } = this;
    const spanned = ((this.right - this.left) / cellSize + 1) * ((this.bottom - this.top) / cellSize + 1);
    return ((box.bottom - box.top) / cellSize + cells * Math.min(this.count / spanned + 1 / 16, 1)) | 0;
  }

  /** Of two grids the finer searches the coarser, unless the other way is far less work: a few bullets in a crowd. */
  seeks(other: Grid, mayReverse: boolean): boolean {
    const isFiner = this.key < other.key;
    const coarse = isFiner ? other : this;
    const fine = isFiner ? this : other;
    const across = coarse.cellSize / fine.cellSize + 2;
    const isReversed = mayReverse && coarse.count * across * across < fine.count * 2;
    const canMeet = (coarse.layers & fine.masks) !== 0 && (fine.layers & coarse.masks) !== 0;
    return canMeet && (other === this || isFiner !== isReversed);
  }
}
