import { Circle, containsPoint, createWorld, Hexagon, overlaps, Polygon, Position } from 'able-ecs';
import { Rectangle, Rotation, Scale, Square } from 'able-ecs';
import { expect, test } from 'vitest';

const CUP = [-3, -3, -2, -3, -2, 2, 2, 2, 2, -3, 3, -3, 3, 3, -3, 3];
const round = (count) => Array.from({ length: count }, (_, i) => (i * 2 * Math.PI) / count);

/** Each kind, with its outline and a formula for its inside. */
const KINDS = [
  [Circle({ radius: 2 }), round(200).map((t) => [2 * Math.cos(t), 2 * Math.sin(t)]), (x, y) => Math.hypot(x, y) <= 2],
  [
    Rectangle({ width: 6, height: 2 }),
    [
      [-3, -1],
      [3, -1],
      [3, 1],
      [-3, 1],
    ],
    (x, y) => x <= 3 && y <= 1,
  ],
  [
    Square({ side: 2 }),
    [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ],
    (x, y) => x <= 1 && y <= 1,
  ],
  [
    Hexagon({ side: 2 }),
    round(6).map((t) => [2 * Math.cos(t), 2 * Math.sin(t)]),
    (x, y) => y <= Math.sqrt(3) * Math.min(1, 2 - x),
  ],
  [
    Polygon({ points: CUP }),
    round(8).map((_, i) => CUP.slice(i * 2, i * 2 + 2)),
    (x, _, y) => x <= 3 && Math.abs(y) <= 3 && (x >= 2 || y >= 2),
  ],
];

function place(world, [shape, corners, inside]) {
  const { random } = world;
  const [x, y, angle] = [0, 0, 0].map(() => Math.fround(random.range(-4, 4)));
  const [sx, sy] = [0, 0].map(() => random.pick([1, 1, 0.25, -1.5]));
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const steps = Math.ceil(1600 / corners.length);
  const outline = corners.flatMap(([fromX, fromY], index) => {
    const [toX, toY] = corners[(index + 1) % corners.length];
    return Array.from({ length: steps }, (_, i) => {
      const [u, v] = [(fromX + ((toX - fromX) * i) / steps) * sx, (fromY + ((toY - fromY) * i) / steps) * sy];
      return { x: x + u * cos - v * sin, y: y + u * sin + v * cos };
    });
  });
  const holds = (point) => {
    const u = ((point.x - x) * cos + (point.y - y) * sin) / sx;
    const v = ((point.y - y) * cos - (point.x - x) * sin) / sy;
    return inside(Math.abs(u), Math.abs(v), v);
  };
  return {
    entity: world.spawn(shape, Position({ x, y }), Rotation({ angle }), Scale({ x: sx, y: sy })),
    outline,
    holds,
  };
}

test('every pair of kinds overlaps exactly when a point of one outline lies in the other', () => {
  const world = createWorld({ seed: 3 });
  const overlap = overlaps.bind(world);
  let hits = 0;
  for (let trial = 0; trial < 750; trial++) {
    const [a, b] = [trial % 5, Math.floor(trial / 5) % 5].map((kind) => place(world, KINDS[kind]));
    const expected = a.outline.some(b.holds) || b.outline.some(a.holds);
    expect([trial, overlap(a.entity, b.entity), overlap(b.entity, a.entity)]).toEqual([trial, expected, expected]);
    if (expected) hits++;
  }
  expect(hits).toBeGreaterThan(200);
  expect(hits).toBeLessThan(550);
});

test('every kind contains the points that its formula does', () => {
  const world = createWorld({ seed: 4 });
  const contains = containsPoint.bind(world);
  for (let trial = 0; trial < 50; trial++) {
    const { entity, holds } = place(world, KINDS[trial % 5]);
    const points = Array.from({ length: 200 }, () => ({ x: world.random.range(-6, 6), y: world.random.range(-6, 6) }));
    expect(points.filter((point) => contains(entity, point) !== holds(point))).toEqual([]);
  }
});

test.each([
  ['circles', [Circle], [Circle], 2],
  ['squares', [Square], [Square], 1],
  ['a circle and a square', [Circle], [Square], 1.5],
  ['ellipses', [Circle, Scale({ x: 3 })], [Circle, Scale({ x: 0.5, y: 4 })], 3.5],
  ['flattened circles on one line', [Circle, Scale({ y: 0 })], [Circle, Scale({ y: 0 })], 2],
  ['a hexagon and a point', [Hexagon], [Circle({ radius: 0 })], 1],
])('%s overlap when they touch, and no further', (_, first, second, reach) => {
  const world = createWorld({ kernels: 'portable' });
  const one = world.spawn(...first);
  const at = (x) => overlaps.bind(world)(one, world.spawn(...second, Position({ x })));
  expect([at(0), at(reach), at(reach + 1e-5)]).toEqual([true, true, false]);
});

test('an edge counts as inside, an empty polygon is nowhere, and a bad point is refused', () => {
  const world = createWorld();
  const contains = containsPoint.bind(world);
  const cup = world.spawn(Polygon({ points: CUP }));
  const empty = world.spawn(Polygon);
  expect([contains(cup, { x: 0, y: 2 }), contains(cup, { x: 3, y: 3 }), contains(cup, { x: 0, y: -3 })]).toEqual([
    true,
    true,
    false,
  ]);
  expect([contains(empty, { x: 0, y: 0 }), overlaps.bind(world)(empty, world.spawn(Circle))]).toEqual([false, false]);
  for (const point of [undefined, 3, { x: NaN, y: 0 }]) expect(() => contains(cup, point)).toThrow(/finite x and y/);
});
