import { checkMesh } from '../../src/draw/check-mesh.ts';
import type { DrawList } from '../../src/draw/draw-list.ts';
import type { TriangleMesh } from '../../src/draw/items.ts';
import type { Matrix } from '../../src/draw/placement.ts';
import { dataUrl } from '../loading/data-url.ts';
import { number, opacity } from './markup.ts';
import { encodePng } from './png.ts';

const MAX_SIDE = 4096;

interface Raster {
  /** In the layout that `encodePng` takes. */
  rows: Uint8Array;
  width: number;
  height: number;
}

/** Paints each pixel whose centre lies in a triangle. `points` are in pixels of the raster. */
function paint({ rows, width, height }: Raster, points: Float64Array, mesh: TriangleMesh, tint: number): void {
  const { indices, colors } = mesh;
  for (let i = 0; i < indices.length; i += 3) {
    const [p, q, r] = [indices[i], indices[i + 1], indices[i + 2]];
    const [px, qx, rx] = [points[p * 2], points[q * 2], points[r * 2]];
    const [py, qy, ry] = [points[p * 2 + 1], points[q * 2 + 1], points[r * 2 + 1]];
    const area = (qx - px) * (ry - py) - (qy - py) * (rx - px);
    const left = Math.max(0, Math.ceil(Math.min(px, qx, rx) - 0.5));
    const right = Math.min(width, Math.max(px, qx, rx));
    const bottom = Math.min(height, Math.max(py, qy, ry));
    for (let y = Math.max(0, Math.ceil(Math.min(py, qy, ry) - 0.5)); y + 0.5 <= bottom; y++) {
      for (let x = left; x + 0.5 <= right; x++) {
        const ofQ = ((x + 0.5 - px) * (ry - py) - (y + 0.5 - py) * (rx - px)) / area;
        const ofR = ((qx - px) * (y + 0.5 - py) - (qy - py) * (x + 0.5 - px)) / area;
        const ofP = 1 - ofQ - ofR;
        if (!(Math.min(ofP, ofQ, ofR) >= -1e-9)) continue;
        let at = y * (width * 4 + 1) + 1 + x * 4;
        for (let shift = 16; shift >= 0; shift -= 8) {
          const blend =
            ofP * ((colors[p] >> shift) & 255) +
            ofQ * ((colors[q] >> shift) & 255) +
            ofR * ((colors[r] >> shift) & 255);
          rows[at++] = (blend * ((tint >> shift) & 255)) / 255 + 0.5;
        }
        rows[at] = 255;
      }
    }
  }
}

/** SVG cannot blend three colours across a triangle, so a mesh becomes an image of the part that is in view. */
function rasterize({ view }: DrawList, mesh: TriangleMesh, { a, b, c, d, e, f }: Matrix, tint: number): string {
  checkMesh(mesh);
  const { positions } = mesh;
  const scale = Math.min(view.pixelRatio, MAX_SIDE / view.surfaceWidth, MAX_SIDE / view.surfaceHeight);
  const points = new Float64Array(positions.length);
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < points.length; i += 2) {
    const x = (points[i] = (a * positions[i] + c * positions[i + 1] + e) * scale);
    const y = (points[i + 1] = (b * positions[i] + d * positions[i + 1] + f) * scale);
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
  }
  left = Math.floor(Math.max(0, left));
  top = Math.floor(Math.max(0, top));
  const width = Math.ceil(Math.min(right, view.surfaceWidth * scale)) - left;
  const height = Math.ceil(Math.min(bottom, view.surfaceHeight * scale)) - top;
  if (!(width > 0 && height > 0)) return '';
  for (let i = 0; i < points.length; i++) points[i] -= i % 2 === 0 ? left : top;

  const rows = new Uint8Array((width * 4 + 1) * height);
  paint({ rows, width, height }, points, mesh, tint);
  const [x, y, across, down] = [left, top, width, height].map((pixels) => number(pixels / scale));
  return `x="${x}" y="${y}" width="${across}" height="${down}" href="${dataUrl(encodePng(rows, width, height))}"`;
}

/** Writes meshes, and remembers each until it or its place changes. */
export class MeshWriter {
  private readonly known = new WeakMap<TriangleMesh, { inputs: unknown[]; attributes: string }>();

  element(list: DrawList, item: number, matrix: Matrix): string {
    const mesh = list.meshes[list.source[item]];
    const { positions, colors, indices, version, colorVersion } = mesh;
    const { surfaceWidth, surfaceHeight, pixelRatio } = list.view;
    const place = [surfaceWidth, surfaceHeight, pixelRatio, ...(Object.values(matrix) as number[])];
    const inputs = [positions, colors, indices, version, colorVersion, list.color[item], ...place];
    let known = this.known.get(mesh);
    if (!known?.inputs.every((input, index) => input === inputs[index])) {
      known = { inputs, attributes: rasterize(list, mesh, matrix, list.color[item]) };
      this.known.set(mesh, known);
    }
    return known.attributes && `<image ${known.attributes}${opacity('opacity', list.alpha[item])}/>`;
  }
}
