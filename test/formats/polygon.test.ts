import { expect, test } from 'vitest';
import { parsePolygon } from 'able-ecs/formats';
import { samples } from './samples.ts';

test.for([
  '[0, 0, 4, 0, 4, 3]',
  '[[0, 0, 4, 0, 4, 3]]',
  '[[0, 0], [4, 0], [4, 3]]',
  '[[0, 0, 9], [4, 0, 9], [4, 3, 9]]',
  '[{"x": 0, "y": 0}, {"x": 4, "y": 0}, {"x": 4, "y": 3}]',
  '[[[0, 0], [4, 0], [4, 3]]]',
  samples['ring.geojson'],
])('%s is a triangle', (text) => {
  expect(parsePolygon(text)).toEqual({ outline: Float64Array.of(0, 0, 4, 0, 4, 3), holes: [] });
});

test('later rings are holes', () => {
  expect(parsePolygon(samples['ring.json']).holes).toEqual([Float64Array.of(1, 1, 2, 1, 2, 2)]);
});

test.for([
  ['[]', /no points/],
  ['[1, 2, 3]', /odd number/],
  ['[[0, 0], [1, null]]', /p.json: y of point 1 in ring 0/],
  ['{"type": "MultiPolygon", "coordinates": [[], []]}', /2 members/],
])('%s is refused', ([text, message]) => {
  expect(() => parsePolygon(text, 'p.json')).toThrow(message);
});
