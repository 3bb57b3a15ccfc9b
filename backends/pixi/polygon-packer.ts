import type { DrawList } from '../../src/draw/draw-list.ts';
import type { Matrix } from '../../src/draw/placement.ts';
import type { Batches } from './batches.ts';
import { fillAlphaByte, storeColor } from './packed-color.ts';
import { Path } from './path.ts';
import { FORM_SHIFT, QUAD_WORDS, SLOT_SHIFT, TRIANGLE_FORM } from './quad-format.ts';
import { Triangulator } from './triangulator.ts';

/** Fills polygons: triangles half a pixel inside the edge, and a fringe that fades out over one pixel. */
export class PolygonPacker {
  readonly triangulator = new Triangulator();
  private readonly inPixels = new Path();
  /** For each point, x and y inside the edge and then outside it. */
  private corners = new Float32Array();
  private color = 0;
  private alpha = 0;
  private readonly batches: Batches;

  constructor(batches: Batches) {
    this.batches = batches;
  }

  pack(list: DrawList, item: number, path: Path, matrix: Matrix): void {
    this.color = list.color[item];
    this.alpha = fillAlphaByte(list, item);
    if (this.alpha === 0 || path.count < 3) return;
    this.findCorners(path, matrix);
    const triangles = this.triangulator.triangulate(path);
    for (let i = 0; i < this.triangulator.length; i += 3) {
      this.triangle(triangles[i] * 4, triangles[i + 1] * 4, triangles[i + 2] * 4, 0);
    }
    for (let i = 0; i < path.count; i++) {
      const here = i * 4;
      const next = ((i + 1) % path.count) * 4;
      this.triangle(here, next, next + 2, 0b100);
      this.triangle(here, next + 2, here + 2, 0b110);
    }
  }

  /** Covers what lies outside the screen. */
  packBars(list: DrawList, screen: Matrix): void {
    const { view } = list;
    if (this.corners.length < 16) this.corners = new Float32Array(16);
    this.color = list.letterboxColor;
    this.alpha = 255;
    for (let corner = 0; corner < 4; corner++) {
      const isRight = corner === 1 || corner === 2;
      const isLow = corner >= 2;
      this.corners[corner * 4] = screen.e + (isRight ? view.width * screen.a : 0);
      this.corners[corner * 4 + 1] = screen.f + (isLow ? view.height * screen.d : 0);
    }
    // Each bar runs from a side of the screen to a frame that is equally far from all four, and beyond the surface.
    const reach = Math.max(screen.e, screen.f) + 2;
    for (let corner = 0; corner < 4; corner++) {
      this.corners[corner * 4 + 2] = this.corners[corner * 4] + (corner === 1 || corner === 2 ? reach : -reach);
      this.corners[corner * 4 + 3] = this.corners[corner * 4 + 1] + (corner >= 2 ? reach : -reach);
    }
    for (let here = 0; here < 16; here += 4) {
      const next = (here + 4) % 16;
      this.triangle(here, next, next + 2, 0);
      this.triangle(here, next + 2, here + 2, 0);
    }
  }

  private findCorners({ points, count }: Path, { a, b, c, d, e, f }: Matrix): void {
    const { inPixels } = this;
    if (count * 2 > inPixels.points.length) inPixels.points = new Float32Array(count * 4);
    if (count * 4 > this.corners.length) this.corners = new Float32Array(count * 8);
    const { corners } = this;
    inPixels.count = count;
    let area = 0;
    for (let i = 0; i < count * 2; i += 2) {
      const next = (i + 2) % (count * 2);
      inPixels.points[i] = a * points[i] + c * points[i + 1] + e;
      inPixels.points[i + 1] = b * points[i] + d * points[i + 1] + f;
      area += points[i] * points[next + 1] - points[next] * points[i + 1];
    }
    const outwards = area * (a * d - b * c) > 0 ? 0.5 : -0.5;
    for (let i = 0; i < count; i++) {
      inPixels.storeTangent(i, corners, i * 4);
      const tangentX = corners[i * 4];
      const tangentY = corners[i * 4 + 1];
      // A mitre, kept short at sharp corners.
      const reach = outwards / Math.max(0.1, tangentX * tangentX + tangentY * tangentY);
      corners[i * 4] = inPixels.points[i * 2] - tangentY * reach;
      corners[i * 4 + 1] = inPixels.points[i * 2 + 1] + tangentX * reach;
      corners[i * 4 + 2] = inPixels.points[i * 2] + tangentY * reach;
      corners[i * 4 + 3] = inPixels.points[i * 2 + 1] - tangentX * reach;
    }
  }

  private triangle(first: number, second: number, third: number, transparentCorners: number): void {
    const { corners, batches } = this;
    const at = batches.quads.take(QUAD_WORDS);
    const { floats, integers } = batches.quads;
    floats[at] = corners[first];
    floats[at + 1] = corners[first + 1];
    floats[at + 2] = corners[second];
    floats[at + 3] = corners[second + 1];
    floats[at + 4] = corners[third];
    floats[at + 5] = corners[third + 1];
    storeColor(integers, at + 6, this.color, this.alpha);
    integers[at + 7] = (TRIANGLE_FORM << FORM_SHIFT) | (transparentCorners << SLOT_SHIFT);
    batches.current.hasShapes = true;
  }
}
