/** The most that one body remembers: a floor, and one on each side. */
const MOST = 3;
const FLAT = 1e-5;

/** What each body was found to lean on in this step and cannot move: a solid, or a body that is itself stuck. */
export class Braces {
  readonly counts: Uint8Array;
  /** In and out of `limit`, and into `add`. */
  x = 0.5;
  y = 0.5;
  /** Out of what it leans on: x and y of each. */
  private readonly normals: Float64Array;

  constructor(rows: number) {
    this.counts = new Uint8Array(rows);
    this.normals = new Float64Array(rows * MOST * 2);
  }

  /** Adds the normal in the fields. With no room left, it takes the place of the one most like it. */
  add(id: number): void {
    const { normals, counts, x, y } = this;
    let at = id * MOST * 2;
    let likeness = -2;
    for (let other = at, end = at + counts[id] * 2; other < end; other += 2) {
      const cosine = normals[other] * x + normals[other + 1] * y;
      if (cosine <= likeness) continue;
      likeness = cosine;
      at = other;
    }
    if (likeness < 0.99 && counts[id] < MOST) at = (id * MOST + counts[id]++) * 2;
    normals[at] = x;
    normals[at + 1] = y;
  }

  /** Makes the vector in the fields the nearest one that leads into no brace. It never grows by that. */
  limit(id: number): void {
    const { normals, x, y } = this;
    const from = id * MOST * 2;
    const to = from + this.counts[id] * 2;
    const least = -FLAT * (Math.abs(x) + Math.abs(y));
    let isBarred = false;
    for (let at = from; at < to; at += 2) {
      const out = x * normals[at] + y * normals[at + 1];
      if (out >= least) continue;
      isBarred = true;
      this.x = x - out * normals[at];
      this.y = y - out * normals[at + 1];
      let other = from;
      while (other < to && this.x * normals[other] + this.y * normals[other + 1] >= least) other += 2;
      if (other === to) return;
    }
    this.x = isBarred ? 0 : x;
    this.y = isBarred ? 0 : y;
  }

  /** Forgets those that the vector in the fields leads away from. */
  leave(id: number): void {
    const { normals, counts, x, y } = this;
    const from = id * MOST * 2;
    const most = 1e-3 * (Math.abs(x) + Math.abs(y));
    for (let at = from + counts[id] * 2 - 2; at >= from; at -= 2) {
      if (x * normals[at] + y * normals[at + 1] <= most) continue;
      const last = from + --counts[id] * 2;
      normals[at] = normals[last];
      normals[at + 1] = normals[last + 1];
    }
  }
}
