import type { Bounds } from '../../src/index.ts';
import type { Polygons } from './polygons.ts';

// Every shape is a box with rounded corners: a box has no radius, and a circle no half sides. Two of them touch when
// the centre of one is inside their sum, which is such a shape again.

/**
 * The numbers of a shape, in order: its centre as the step begins and as it ends, and its size. V8 loads and checks a
 * module's constant at each use, so the few loops that run for every collider write these places out as numbers.
 */
export const START_X = 0;
export const START_Y = 1;
export const END_X = 2;
export const END_Y = 3;
export const HALF_X = 4;
export const HALF_Y = 5;
export const RADIUS = 6;
export const STRIDE = 8;

/** The bits of `roles`. */
export const SOLID = 1;
export const ONE_WAY = 2;
export const BODY = 4;
export const POLYGON = 8;

/** The colliders of one step, by id. Id 0 is a place for a shape that belongs to no entity, such as a tile. */
export class Shapes {
  /** `STRIDE` numbers an id, so that one shape is one cache line. */
  data: Float64Array;
  roles: Uint8Array;
  polygons: Polygons | null = null;
  /** The downward part of the normal of the steepest floor. */
  floor = 0.5;
  /** The corners in the paths of bodies: time, x and y. Those of one id run from `firstBend` up to `endBend`. */
  bends = new Float64Array(192);
  bendLength = 0;
  firstBend: Int32Array;
  endBend: Int32Array;

  constructor(rows: number) {
    this.data = new Float64Array(rows * STRIDE);
    this.roles = new Uint8Array(rows);
    this.firstBend = new Int32Array(rows);
    this.endBend = new Int32Array(rows);
  }

  /** Makes room for an id. If there was none, the lists are new and empty. */
  fit(id: number): void {
    if (id < this.roles.length) return;
    ({ data: this.data, roles: this.roles, firstBend: this.firstBend, endBend: this.endBend } = new Shapes(id * 2));
  }

  /** Makes room for the next corner of a path, and returns where to write it. One id's corners come in a row. */
  addBend(id: number): number {
    const at = this.bendLength;
    if (at === this.bends.length) {
      const grown = new Float64Array(at * 2);
      grown.set(this.bends);
      this.bends = grown;
    }
    if (this.endBend[id] === 0) this.firstBend[id] = at;
    this.endBend[id] = this.bendLength = at + 3;
    return at;
  }

  /** Writes the rectangle that holds the shape all along its path. */
  bound(id: number, out: Bounds): void {
    const { data, bends } = this;
    const at = id << 3;
    // `Math.min` would branch on the direction of the move, which cannot be predicted.
    const backX = +(data[at + 2] < data[at]) << 1;
    const backY = +(data[at + 3] < data[at + 1]) << 1;
    let left = data[at + backX];
    let right = data[at + 2 - backX];
    let top = data[at + 1 + backY];
    let bottom = data[at + 3 - backY];
    for (let bend = this.firstBend[id]; bend < this.endBend[id]; bend += 3) {
      left = Math.min(left, bends[bend + 1]);
      right = Math.max(right, bends[bend + 1]);
      top = Math.min(top, bends[bend + 2]);
      bottom = Math.max(bottom, bends[bend + 2]);
    }
    out.left = left - data[at + 4] - data[at + 6];
    out.right = right + data[at + 4] + data[at + 6];
    out.top = top - data[at + 5] - data[at + 6];
    out.bottom = bottom + data[at + 5] + data[at + 6];
  }
}
