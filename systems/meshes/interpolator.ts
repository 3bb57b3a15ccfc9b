import type { Topology } from './topology.ts';

/** Below this share of its size squared, the area of a face is rounding noise. */
const FLAT = 1e-12;

/**
 * Interpolates a vertex channel at a point of one face. Fractions pass through its fields, so that nothing is boxed.
 * Each test is written so that a NaN from a division by zero fails it, and ends at the nearest edge.
 */
export class Interpolator {
  /** Set these before `run`. */
  x = 0;
  y = 0;
  /** What `run` found. */
  value = 0;
  private readonly mesh: Topology;

  constructor(mesh: Topology) {
    this.mesh = mesh;
  }

  run(face: number, channel: ArrayLike<number>): void {
    const inside = this.mesh.d[face] < 0 ? this.barycentric(face, channel) : this.bilinear(face, channel);
    if (!inside) this.alongNearestEdge(face, channel);
  }

  private barycentric(face: number, channel: ArrayLike<number>): boolean {
    const { x, y } = this.mesh;
    const a = this.mesh.a[face];
    const b = this.mesh.b[face];
    const c = this.mesh.c[face];
    const ux = x[b] - x[a];
    const uy = y[b] - y[a];
    const vx = x[c] - x[a];
    const vy = y[c] - y[a];
    const px = this.x - x[a];
    const py = this.y - y[a];
    const span = ux * vy - uy * vx;
    if (!(Math.abs(span) > FLAT * (ux * ux + uy * uy + vx * vx + vy * vy))) return false;
    const u = (px * vy - py * vx) / span;
    const v = (ux * py - uy * px) / span;
    this.value = channel[a] * (1 - u - v) + channel[b] * u + channel[c] * v;
    return u >= 0 && v >= 0 && u + v <= 1;
  }

  /** Solves point = a + u·U + v·V + u·v·T, where T is how far the quad is from a parallelogram. */
  private bilinear(face: number, channel: ArrayLike<number>): boolean {
    const { x, y } = this.mesh;
    const a = this.mesh.a[face];
    const b = this.mesh.b[face];
    const c = this.mesh.c[face];
    const d = this.mesh.d[face];
    const ux = x[b] - x[a];
    const uy = y[b] - y[a];
    const vx = x[d] - x[a];
    const vy = y[d] - y[a];
    const tx = x[c] - x[d] - ux;
    const ty = y[c] - y[d] - uy;
    const px = this.x - x[a];
    const py = this.y - y[a];
    const span = (ux + tx / 2) * (vy + ty / 2) - (uy + ty / 2) * (vx + tx / 2);
    if (!(Math.abs(span) > FLAT * (ux * ux + uy * uy + vx * vx + vy * vy))) return false;

    const square = tx * vy - ty * vx;
    const linear = ux * vy - uy * vx + px * ty - py * tx;
    const constant = px * uy - py * ux;
    const root = Math.sqrt(linear * linear - 4 * square * constant);
    // This form of the two roots never subtracts near-equal numbers, so a parallelogram needs no case of its own.
    const half = -(linear + (linear < 0 ? -root : root)) / 2;
    for (let attempt = 0; attempt < 2; attempt++) {
      const v = attempt === 0 ? constant / half : half / square;
      const acrossX = ux + tx * v;
      const acrossY = uy + ty * v;
      const u = ((px - vx * v) * acrossX + (py - vy * v) * acrossY) / (acrossX * acrossX + acrossY * acrossY);
      if (!(u >= 0 && u <= 1 && v >= 0 && v <= 1)) continue;
      this.value = (channel[a] * (1 - u) + channel[b] * u) * (1 - v) + (channel[d] * (1 - u) + channel[c] * u) * v;
      return true;
    }
    return false;
  }

  /** Both kinds of face are linear along an edge, so this continues them without a jump. */
  private alongNearestEdge(face: number, channel: ArrayLike<number>): void {
    const { x, y, a, b, c, d } = this.mesh;
    let from = a[face];
    let least = Infinity;
    this.value = channel[from];
    for (let edge = 0; edge < 4; edge++) {
      const to = edge === 0 ? b[face] : edge === 1 ? c[face] : edge === 2 ? d[face] : a[face];
      if (to < 0) continue;
      const dx = x[to] - x[from];
      const dy = y[to] - y[from];
      const px = this.x - x[from];
      const py = this.y - y[from];
      const square = dx * dx + dy * dy;
      const share = square > 0 ? Math.max(0, Math.min(1, (px * dx + py * dy) / square)) : 0;
      const distance = (px - dx * share) * (px - dx * share) + (py - dy * share) * (py - dy * share);
      if (distance < least) {
        least = distance;
        this.value = channel[from] * (1 - share) + channel[to] * share;
      }
      from = to;
    }
  }
}
