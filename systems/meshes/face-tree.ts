import type { QueryBits } from '../../src/extend.ts';
import type { Point } from '../../src/index.ts';
import { faceContains } from './face-contains.ts';
import { splitAtMedian } from './split-at-median.ts';
import { isWhole, type Topology } from './topology.ts';

const LEAF_SIZE = 8;

/**
 * Boxes within boxes round the faces. Each node halves its faces by count, so a mesh that is fine in one place and
 * coarse in another is as quick as an even one. Node n has the children 2n and 2n + 1.
 */
export class FaceTree {
  private faces = new Int32Array(0);
  private count = 0;
  /** The left, top, right and bottom of each node. */
  private boxes = new Float32Array(0);
  /** Scratch for building: what each face is sorted by. */
  private keys = new Float32Array(0);
  private readonly mesh: Topology;
  private readonly matches: QueryBits;

  constructor(mesh: Topology, matches: QueryBits) {
    this.mesh = mesh;
    this.matches = matches;
  }

  rebuild(): void {
    const { count } = this.matches;
    if (count > this.faces.length) {
      this.faces = new Int32Array(count + (count >> 3));
      this.keys = new Float32Array(this.faces.length);
      this.boxes = new Float32Array(4 * (Math.ceil((4 * this.faces.length) / LEAF_SIZE) + 2));
    }
    this.count = 0;
    this.matches.forEach((face) => (this.faces[this.count++] = face));
    if (count > 0) this.build(1, 0, count);
  }

  /** The lowest face that contains the point, or 0. */
  find(point: Readonly<Point>): number {
    return this.count > 0 ? this.search(1, 0, this.count, point, 0) : 0;
  }

  private build(node: number, start: number, end: number): void {
    if (end - start <= LEAF_SIZE) return this.enclose(node, start, end);
    const { faces, keys, boxes } = this;
    const { a, c } = this.mesh;
    const axis = this.longerAxis(start, end);
    for (let i = start; i < end; i++) keys[i] = axis[a[faces[i]]] + axis[c[faces[i]]];
    const middle = splitAtMedian(keys, faces, start, end);
    this.build(node * 2, start, middle);
    this.build(node * 2 + 1, middle, end);
    for (let side = 0; side < 2; side++) {
      boxes[node * 4 + side] = Math.min(boxes[node * 8 + side], boxes[node * 8 + 4 + side]);
      boxes[node * 4 + 2 + side] = Math.max(boxes[node * 8 + 2 + side], boxes[node * 8 + 6 + side]);
    }
  }

  /** Judged by a few dozen of the faces. */
  private longerAxis(start: number, end: number): Float32Array {
    const { x, y, a } = this.mesh;
    const origin = a[this.faces[start]];
    let width = 0;
    let height = 0;
    for (let i = start; i < end; i += 1 + ((end - start) >> 5)) {
      width = Math.max(width, Math.abs(x[a[this.faces[i]]] - x[origin]));
      height = Math.max(height, Math.abs(y[a[this.faces[i]]] - y[origin]));
    }
    return width >= height ? x : y;
  }

  private enclose(node: number, start: number, end: number): void {
    const { x, y, a, b, c, d } = this.mesh;
    for (let side = 0; side < 2; side++) {
      const axis = side === 0 ? x : y;
      let low = Infinity;
      let high = -Infinity;
      for (let i = start; i < end; i++) {
        const face = this.faces[i];
        const last = axis[d[face] < 0 ? c[face] : d[face]];
        const least = Math.min(axis[a[face]], axis[b[face]], axis[c[face]], last);
        const most = Math.max(axis[a[face]], axis[b[face]], axis[c[face]], last);
        // Comparisons, so that one vertex at NaN cannot hide other faces.
        if (least < low) low = least;
        if (most > high) high = most;
      }
      this.boxes[node * 4 + side] = low;
      this.boxes[node * 4 + 2 + side] = high;
    }
  }

  private search(node: number, start: number, end: number, point: Readonly<Point>, found: number): number {
    const { boxes } = this;
    const at = node * 4;
    if (point.x < boxes[at] || point.y < boxes[at + 1] || point.x > boxes[at + 2] || point.y > boxes[at + 3]) {
      return found;
    }
    if (end - start > LEAF_SIZE) {
      const middle = (start + end) >> 1;
      return this.search(node * 2 + 1, middle, end, point, this.search(node * 2, start, middle, point, found));
    }
    for (let i = start; i < end; i++) {
      const face = this.faces[i];
      if ((found === 0 || face < found) && faceContains(this.mesh, face, point) && isWhole(this.mesh, face))
        found = face;
    }
    return found;
  }
}
