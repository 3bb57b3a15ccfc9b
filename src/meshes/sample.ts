import type { Results } from '../operations/types.ts';
import type { Query } from '../queries/query.ts';
import type { FacePlace, Topology } from './topology.ts';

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

/** Has no branch on the kind of face, which a processor could not predict in a mixed mesh. */
export function sampleFaces(
  { a, b, c, d }: Topology,
  { ids, count }: Query,
  channel: ArrayLike<number>,
  weights: Float64Array,
  results: Results<number>,
): void {
  for (let i = 0; i < count; i++) {
    const face = ids[i];
    const third = c[face];
    const fourth = d[face];
    // All ones for a triangle, which reads its third corner twice.
    const triangle = fourth >> 31;
    const first = triangle & 4;
    results[face] =
      channel[a[face]] * weights[first] +
      channel[b[face]] * weights[first | 1] +
      channel[third] * weights[first | 2] +
      channel[fourth ^ (~third & triangle)] * weights[first | 3];
  }
}
