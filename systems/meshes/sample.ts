import type { Results } from '../../src/extend.ts';
import type { Query } from '../../src/index.ts';
import { type FacePlace, isWhole, type Topology } from './topology.ts';

/** Writes the weight of each corner at a place: four for a quad, then four for a triangle, whose last is 0. */
export function weighCorners({ u, v }: FacePlace, weights: Float64Array): void {
  weights[0] = (1 - u) * (1 - v);
  weights[1] = u * (1 - v);
  weights[2] = u * v;
  weights[3] = (1 - u) * v;
  const sum = Math.max(1, u + v);
  weights[4] = 1 - (u + v) / sum;
  weights[5] = u / sum;
  weights[6] = v / sum;
  weights[7] = 0;
}

/** From singles to singles it rounds as SIMD does, so that both engines store the same bits. */
export function sampleFaces(
  mesh: Topology,
  { ids, count }: Query,
  channel: ArrayLike<number>,
  weights: Float64Array,
  results: Results<number>,
): void {
  const { a, b, c, d } = mesh;
  const inSingles = channel instanceof Float32Array && results instanceof Float32Array;
  const { fround } = Math;
  for (let i = 0; i < count; i++) {
    const face = ids[i];
    if (!isWhole(mesh, face)) continue;
    // A triangle reads its third corner twice. Arithmetic, since a branch could not be predicted in a mixed mesh.
    const triangle = d[face] >>> 31;
    const at = triangle << 2;
    const first = channel[a[face]];
    const second = channel[b[face]];
    const third = channel[c[face]];
    const fourth = channel[d[face] + triangle * (c[face] + 1)];
    results[face] = inSingles
      ? fround(fround(first * fround(weights[at])) + fround(second * fround(weights[at + 1]))) +
        fround(fround(third * fround(weights[at + 2])) + fround(fourth * fround(weights[at + 3])))
      : first * weights[at] + second * weights[at + 1] + third * weights[at + 2] + fourth * weights[at + 3];
  }
}
