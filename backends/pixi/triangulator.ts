import earcut from 'earcut';
import type { Path } from './path.ts';

interface Known {
  points: Float32Array;
  triangles: number[];
  lastUsed: number;
}

const SWEEP_FRAMES = 16;

function isConvex({ points, count }: Path): boolean {
  let turnsLeft = false;
  let turnsRight = false;
  for (let i = 0; i < count; i++) {
    const a = i * 2;
    const b = ((i + 1) % count) * 2;
    const c = ((i + 2) % count) * 2;
    const turn =
      (points[b] - points[a]) * (points[c + 1] - points[b + 1]) -
      (points[b + 1] - points[a + 1]) * (points[c] - points[b]);
    turnsLeft ||= turn < 0;
    turnsRight ||= turn > 0;
  }
  return !(turnsLeft && turnsRight);
}

function hashOf({ points, count }: Path): number {
  let hash = count;
  for (let i = 0; i < count * 2; i++) hash = (Math.imul(hash, 0x01000193) + ((points[i] * 4096) | 0)) | 0;
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

function isSame(known: Float32Array, { points, count }: Path): boolean {
  if (known.length !== count * 2) return false;
  for (let i = 0; i < known.length; i++) if (known[i] !== points[i]) return false;
  return true;
}

/** Cuts polygons into triangles. Concave ones are remembered while they keep being drawn. */
export class Triangulator {
  private readonly known = new Map<number, Known>();
  private readonly fan: number[] = [];
  private frame = 0;
  /** How many numbers of the last result are valid. */
  length = 0;

  nextFrame(): void {
    this.frame = (this.frame + 1) & 0x3fffffff;
    if (this.frame % SWEEP_FRAMES === 0) this.known.forEach(this.forgetIfUnused);
  }

  /** Three point numbers a triangle. */
  triangulate(path: Path): number[] {
    if (isConvex(path)) {
      this.length = (path.count - 2) * 3;
      for (let next = this.fan.length / 3 + 1; this.fan.length < this.length; next++) this.fan.push(0, next, next + 1);
      return this.fan;
    }
    const hash = hashOf(path);
    let known = this.known.get(hash);
    if (!known || !isSame(known.points, path)) {
      const points = path.points.slice(0, path.count * 2);
      known = { points, triangles: earcut(points), lastUsed: 0 };
      this.known.set(hash, known);
    }
    known.lastUsed = this.frame;
    this.length = known.triangles.length;
    return known.triangles;
  }

  private readonly forgetIfUnused = (known: Known, hash: number): void => {
    if (Math.abs(this.frame - known.lastUsed) > SWEEP_FRAMES) this.known.delete(hash);
  };
}
