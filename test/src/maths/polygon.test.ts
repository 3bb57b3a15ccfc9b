import { expect, test } from 'vitest';
import { polygonArea, polygonCentroid, polygonPerimeter, polygonSignedArea } from '../../../src/maths/polygon.ts';

const centroid = (ring) => polygonCentroid(ring, { x: NaN, y: NaN });

// A 4 × 1 bar centred on (2, 0.5), and a 1 × 2 post centred on (0.5, 2).
const corners = [
  [0, 0],
  [4, 0],
  [4, 1],
  [1, 1],
  [1, 3],
  [0, 3],
];

test.for([
  ['clockwise', corners, 6, 0],
  ['anticlockwise', corners.toReversed(), -6, 0],
  ['closed', [...corners, corners[0]], 6, 0],
  ['far from the origin', corners, 6, 1e12],
])('an L shape measures the same %s', ([, points, signedArea, shift]) => {
  const ring = Float64Array.from(points.flat(), (value) => value + shift);
  expect([polygonSignedArea(ring), polygonArea(ring), polygonPerimeter(ring)]).toEqual([signedArea, 6, 14]);
  expect(centroid(ring)).toEqual({ x: shift + 1.5, y: shift + 1 });
});

test.for([
  ['nothing', [], 0, 0, 0],
  ['a point', [3, 4], 0, 3, 4],
  ['a repeated point', [3, 4, 3, 4, 3, 4], 0, 3, 4],
  ['a line', [0, 0, 0.3, 0.4, 6, 8], 20, 3, 4],
  ['a bow tie', [0, 0, 4, 3, 4, 0, 0, 3], 16, 2, 1.5],
])('%s has no area, and the centroid of its outline', ([, ring, perimeter, x, y]) => {
  expect(polygonArea(ring)).toBeCloseTo(0, 12);
  expect(polygonPerimeter(ring)).toBeCloseTo(perimeter, 12);
  expect(centroid(ring)).toEqual({ x: expect.closeTo(x, 12), y: expect.closeTo(y, 12) });
});
