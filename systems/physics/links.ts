import { BoxIndex } from './box-index.ts';
import { grown } from './grown.ts';
import type { Mover } from './mover.ts';
import { END_X, END_Y, HALF_X, HALF_Y, RADIUS, STRIDE } from './shapes.ts';

/** The room that a pushed body gets on every side, as a share of its size, before its neighbours are looked up again. */
const MARGIN = 1 / 8;

/**
 * The pairs of bodies that touch in this step, or that a push may bring together. A link has two ends, `end` and
 * `end ^ 1`, and the ends that are at one body form a list.
 */
export class Links {
  /** The bodies along the paths that they had before any push. */
  readonly index: BoxIndex;
  /** The pushed ones, with their room. */
  readonly pushed: BoxIndex;
  /** By id: its first end, or 0. */
  readonly first: Int32Array;
  readonly counts: Int32Array;
  /** By end: its body, and the next end at that body. */
  bodies = new Int32Array(64);
  next = new Int32Array(64);
  /** By link: 1 once its contact is recorded. */
  reported = new Int32Array(32);
  length = 2;
  private readonly mover: Mover;
  /** By id: four numbers for its room, and 1 if it has any. */
  private readonly rooms: Float32Array;
  private readonly hasRoom: Uint8Array;
  private readonly roomy: Int32Array;
  private roomyCount = 0;
  private readonly strays: Int32Array;
  private readonly marks: Int32Array;

  constructor(mover: Mover) {
    const rows = mover.shapes.roles.length;
    this.mover = mover;
    this.index = new BoxIndex(rows);
    this.pushed = new BoxIndex(rows);
    this.first = new Int32Array(rows);
    this.counts = new Int32Array(rows);
    this.rooms = new Float32Array(rows * 4);
    this.hasRoom = new Uint8Array(rows);
    this.roomy = new Int32Array(rows);
    this.strays = new Int32Array(rows);
    this.marks = new Int32Array(rows);
  }

  clear(): void {
    const { bodies, first, counts, marks } = this;
    for (let end = 2; end < this.length; end++) first[bodies[end]] = counts[bodies[end]] = marks[bodies[end]] = 0;
    for (let i = 0; i < this.roomyCount; i++) this.hasRoom[this.roomy[i]] = 0;
    this.length = 2;
    this.roomyCount = 0;
    this.index.clear();
    this.pushed.clear();
  }

  /** Returns the end at `a`. */
  add(a: number, b: number): number {
    const end = this.length;
    if (end === this.bodies.length) {
      this.bodies = grown(this.bodies, end + 2);
      this.next = grown(this.next, end + 2);
      this.reported = grown(this.reported, end);
    }
    const { bodies, next, first, counts } = this;
    bodies[end] = a;
    bodies[end + 1] = b;
    next[end] = first[a];
    next[end + 1] = first[b];
    first[a] = end;
    first[b] = end + 1;
    counts[a]++;
    counts[b]++;
    this.reported[end >> 1] = 0;
    this.length += 2;
    return end;
  }

  /** Whether a pushed body may have neighbours that it is not linked to. */
  hasStrayed(id: number): boolean {
    const { rooms } = this;
    const { data } = this.mover.shapes;
    if (this.hasRoom[id] === 0) return true;
    const at = id * STRIDE;
    const wide = data[at + HALF_X] + data[at + RADIUS];
    const high = data[at + HALF_Y] + data[at + RADIUS];
    const { fround } = Math;
    if (fround(data[at + END_X] - wide) < rooms[id * 4] || fround(data[at + END_X] + wide) > rooms[id * 4 + 2])
      return true;
    return fround(data[at + END_Y] - high) < rooms[id * 4 + 1] || fround(data[at + END_Y] + high) > rooms[id * 4 + 3];
  }

  /** Links some pushed bodies to all that they may now touch. */
  update(ids: Int32Array, count: number): void {
    const { rooms, hasRoom, pushed, strays, roomy } = this;
    const { shapes, bodies } = this.mover;
    const { data } = shapes;
    let strayCount = 0;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const at = id * STRIDE;
      if (!this.hasStrayed(id)) continue;
      if (hasRoom[id] === 0) roomy[this.roomyCount++] = id;
      const margin = 2 * (Math.min(data[at + HALF_X], data[at + HALF_Y]) + data[at + RADIUS]) * MARGIN + 1 / 16;
      shapes.bound(id, pushed);
      hasRoom[id] = 1;
      rooms[id * 4] = pushed.left - margin;
      rooms[id * 4 + 1] = pushed.top - margin;
      rooms[id * 4 + 2] = pushed.right + margin;
      rooms[id * 4 + 3] = pushed.bottom + margin;
      strays[strayCount++] = id;
    }
    if (strayCount === 0) return;
    pushed.clear();
    for (let i = 0; i < this.roomyCount; i++) {
      this.aim(pushed, roomy[i]);
      pushed.add(roomy[i], bodies.layer[roomy[i]], bodies.mask[roomy[i]]);
    }
    pushed.build();
    for (let i = 0; i < strayCount; i++) this.linkNeighbors(strays[i]);
  }

  private linkNeighbors(id: number): void {
    const { marks, hasRoom } = this;
    const { layer, mask } = this.mover.bodies;
    marks[id] = id;
    for (let end = this.first[id]; end !== 0; end = this.next[end]) marks[this.bodies[end ^ 1]] = id;
    for (let side = 0; side < 2; side++) {
      const index = side === 0 ? this.index : this.pushed;
      this.aim(index, id);
      const count = index.search(layer[id], mask[id]);
      for (let i = 0; i < count; i++) {
        const other = index.found[i];
        if (hasRoom[other] === side && marks[other] !== id) this.add(id, other);
      }
    }
  }

  private aim(index: BoxIndex, id: number): void {
    const { rooms } = this;
    index.left = rooms[id * 4];
    index.top = rooms[id * 4 + 1];
    index.right = rooms[id * 4 + 2];
    index.bottom = rooms[id * 4 + 3];
  }
}
