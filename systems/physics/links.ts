import { BoxIndex } from './box-index.ts';
import { grown } from './grown.ts';
import type { Mover } from './mover.ts';
import { END_X, END_Y, HALF_X, HALF_Y, RADIUS, STRIDE } from './shapes.ts';

/** The room that a body gets on every side, as a share of its size. Pushes within that bring it no new neighbours. */
const MARGIN = 1 / 8;
const ASKING = 1;
const LINKED = 2;

/**
 * The pairs of bodies that touch in this step, or that a push may bring together. A link has two ends, `end` and
 * `end ^ 1`, and the ends that are at one body form a list.
 */
export class Links {
  /** The bodies, with room around the paths that they had before any push. */
  readonly index: BoxIndex;
  /** Those that were pushed out of that, with their new room. */
  readonly pushed: BoxIndex;
  /** By id: its first end, or 0. */
  readonly first: Int32Array;
  readonly counts: Int32Array;
  /** By end: its body, and the next end at that body. */
  bodies = new Int32Array(64);
  next = new Int32Array(64);
  /** By link: 1 once its contact is recorded. */
  reported = new Int32Array(32);
  /** By link: the crowd's count of pushes when it was last found in order, or -1. */
  checked = new Int32Array(32);
  length = 2;
  /** The pairs of `index`, two ids each. */
  pairs = new Int32Array(64);
  pairLength = 0;
  private readonly mover: Mover;
  /** By id: four numbers for its room, and 1 if that is in `pushed`. */
  private readonly rooms: Float32Array;
  private readonly hasRoom: Uint8Array;
  private readonly roomy: Int32Array;
  private roomyCount = 0;
  private readonly strays: Int32Array;
  private readonly marks: Int32Array;
  /** By id: 0, then `ASKING` and `LINKED` once it wants and has a link for each of its pairs. */
  private readonly stages: Uint8Array;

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
    this.stages = new Uint8Array(rows);
  }

  clear(): void {
    const { bodies, first, counts, marks } = this;
    for (let end = 2; end < this.length; end++) {
      const id = bodies[end];
      first[id] = counts[id] = marks[id] = this.stages[id] = 0;
    }
    for (let i = 0; i < this.roomyCount; i++) this.hasRoom[this.roomy[i]] = 0;
    this.length = 2;
    this.roomyCount = 0;
    this.index.clear();
    this.pushed.clear();
  }

  /** Writes a body's path with room around it to the fields of an index. */
  bound(id: number, out: BoxIndex): void {
    const { shapes } = this.mover;
    const { data } = shapes;
    const at = id << 3;
    const margin = (data[at + 6] + (data[at + 4] < data[at + 5] ? data[at + 4] : data[at + 5])) * 2 * MARGIN;
    shapes.bound(id, out);
    out.left -= margin;
    out.top -= margin;
    out.right += margin;
    out.bottom += margin;
  }

  /** Notes a body's room. Call it before its first push. */
  noteRoom(id: number): void {
    const { rooms, pushed } = this;
    this.bound(id, pushed);
    rooms[id * 4] = pushed.left;
    rooms[id * 4 + 1] = pushed.top;
    rooms[id * 4 + 2] = pushed.right;
    rooms[id * 4 + 3] = pushed.bottom;
  }

  /** Adds a batch to `pairs`. */
  keep(batch: Int32Array, length: number): void {
    const from = this.pairLength;
    if (from + length > this.pairs.length) this.pairs = grown(this.pairs, from + length);
    const { pairs } = this;
    for (let i = 0; i < length; i++) pairs[from + i] = batch[i];
    this.pairLength += length;
  }

  /** Returns the end at `a`. */
  add(a: number, b: number): number {
    const end = this.length;
    if (end === this.bodies.length) {
      this.bodies = grown(this.bodies, end + 2);
      this.next = grown(this.next, end + 2);
      this.reported = grown(this.reported, end);
      this.checked = grown(this.checked, end);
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
    this.checked[end >> 1] = -1;
    this.length += 2;
    return end;
  }

  /** Whether a pushed body may have neighbours that it is not linked to. */
  hasStrayed(id: number): boolean {
    const { rooms } = this;
    const { data } = this.mover.shapes;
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
    const { hasRoom, pushed, strays, roomy, stages } = this;
    const { bodies } = this.mover;
    let strayCount = 0;
    let asking = 0;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      if (this.hasStrayed(id)) {
        if (hasRoom[id] === 0) roomy[this.roomyCount++] = id;
        hasRoom[id] = 1;
        stages[id] = LINKED;
        this.noteRoom(id);
        strays[strayCount++] = id;
      } else if (stages[id] === 0) asking = stages[id] = ASKING;
    }
    if (asking !== 0) this.linkPairs();
    for (let i = 0; i < count; i++) stages[ids[i]] = LINKED;
    if (strayCount === 0) return;
    pushed.clear();
    for (let i = 0; i < this.roomyCount; i++) {
      this.aim(pushed, roomy[i]);
      pushed.add(roomy[i], bodies.layer[roomy[i]], bodies.mask[roomy[i]]);
    }
    pushed.build();
    for (let i = 0; i < strayCount; i++) this.linkNeighbors(strays[i]);
  }

  private linkPairs(): void {
    const { pairs, pairLength, stages, counts } = this;
    for (let i = 0; i < pairLength; i += 2) {
      if (((stages[pairs[i]] | stages[pairs[i + 1]]) & ASKING) === 0) continue;
      const swap = +(counts[pairs[i]] > counts[pairs[i + 1]]);
      const a = pairs[i + swap];
      const b = pairs[i + 1 - swap];
      let end = this.first[a];
      while (end !== 0 && this.bodies[end ^ 1] !== b) end = this.next[end];
      if (end === 0) this.add(a, b);
    }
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
