import { createWorld, defineComponent, defineTable, f32, Face, Interpolatable, meshOf, Position, u8 } from 'able-ecs';
import { expect, test } from 'vitest';

const Vertices = defineTable('Vertices', { x: f32(), y: f32(), heat: f32(), level: u8() });
const Sample = defineComponent('Sample', { heat: f32({ default: -1 }) });

function addFace(mesh, corners, ...ingredients) {
  const rows = corners.map(([x, y, heat]) => mesh.vertices.push({ x, y, heat, level: Math.round(heat) }));
  return mesh.addFace(rows, ...ingredients);
}

/** The textbook weights of the corners. */
const weightsAt = (count, u, v) =>
  count === 3 ? [1 - u - v, u, v] : [(1 - u) * (1 - v), u * (1 - v), u * v, (1 - u) * v];
const mix = (corners, u, v) =>
  [0, 1, 2].map((axis) =>
    weightsAt(corners.length, u, v).reduce((sum, weight, i) => sum + weight * corners[i][axis], 0),
  );

function randomCorners({ random }, count, offset = 0) {
  const turn = random.pick([1, -1]);
  const start = random.range(0, 7);
  return Array.from({ length: count }, (_, i) => {
    const angle = start + (turn * 2 * Math.PI * (i + random.range(0, 0.7))) / count;
    return [offset + 50 * Math.cos(angle), offset + 20 * Math.sin(angle), random.range(0, 100)].map(Math.fround);
  });
}

test('a point gets the value of its barycentric or bilinear coordinates, in either winding and far away', () => {
  const world = createWorld({ seed: 1 });
  const mesh = meshOf(world, Vertices);
  for (let trial = 0; trial < 1000; trial++) {
    const corners = randomCorners(world, 3 + (trial % 2), world.random.pick([0, 1e6]));
    const u = world.random.pick([0, 1, world.random.next(), world.random.next()]);
    const v = world.random.pick([0, 1, world.random.next(), world.random.next()]) * (corners.length === 3 ? 1 - u : 1);
    const [x, y, heat] = mix(corners, u, v);
    expect(mesh.interpolate(addFace(mesh, corners, Interpolatable), 'heat', { x, y })).toBeCloseTo(heat, 5);
  }
});

test.each([
  [
    'a rectangle',
    [
      [0, 0, 0],
      [4, 0, 0],
      [4, 2, 8],
      [0, 2, 0],
    ],
    1,
    1,
    1,
  ],
  [
    'a trapezium',
    [
      [0, 0, 0],
      [4, 0, 0],
      [3, 2, 8],
      [1, 2, 0],
    ],
    2,
    1,
    2,
  ],
  [
    'a concave quad, for a linear field',
    [
      [0, 0, 0],
      [8, 0, 8],
      [2, 2, 2],
      [0, 8, 0],
    ],
    3,
    0.5,
    3,
  ],
  [
    'a quad with a doubled corner',
    [
      [0, 0, 0],
      [4, 0, 4],
      [0, 4, 0],
      [0, 4, 0],
    ],
    1,
    1,
    1,
  ],
  [
    'a triangle, from outside',
    [
      [0, 0, 0],
      [4, 0, 8],
      [0, 4, 0],
    ],
    1,
    -5,
    2,
  ],
  [
    'a triangle on one line',
    [
      [0, 0, 0],
      [2, 0, 4],
      [4, 0, 8],
    ],
    3,
    1,
    6,
  ],
  [
    'a quad at one point',
    [
      [1, 1, 5],
      [1, 1, 6],
      [1, 1, 7],
      [1, 1, 8],
    ],
    3,
    3,
    5,
  ],
])('%s', (_, corners, x, y, expected) => {
  const mesh = meshOf(createWorld({ kernels: 'portable' }), Vertices);
  const face = addFace(mesh, corners, Interpolatable);
  expect(mesh.interpolate(face, 'heat', { x, y })).toBeCloseTo(expected, 9);
  expect(mesh.interpolate(face, 'level', { x, y })).toBeCloseTo(expected, 9);
});

test('any face, however degenerate or twisted, stays within the values of its corners', () => {
  const world = createWorld({ seed: 2 });
  const mesh = meshOf(world, Vertices);
  const spot = () => world.random.pick([0, 0, 1, 2, 0.5, 1e-30, 1e30]);
  for (let trial = 0; trial < 4000; trial++) {
    const corners = Array.from({ length: 3 + (trial % 2) }, () => [spot(), spot(), world.random.range(10, 20)]);
    const face = addFace(mesh, corners, Interpolatable, Sample, Position({ x: spot(), y: spot() }));
    const value = mesh.interpolate(face, 'heat', { x: spot() * 1e200, y: spot() });
    expect(Math.abs(value - 15)).toBeLessThanOrEqual(5);
  }
  const { heat } = world.store(Sample);
  mesh.interpolateAll(heat, 'heat', world.store(Position));
  expect([...mesh.faces].filter((id) => !(Math.abs(heat[id] - 15) <= 5))).toEqual([]);
});

test('the bulk forms follow the formulas, pass over other faces, and give the same bits on both engines', () => {
  const hashes = ['simd', 'portable'].map((kernels) => {
    const world = createWorld({ seed: 5, kernels });
    const mesh = meshOf(world, Vertices);
    const expected = new Map();
    for (let i = 0; i < 2100; i++) {
      const corners = randomCorners(world, world.random.int(3, 4));
      const [x, y, heat] = mix(corners, 0.3, 0.45);
      const face = world.id(addFace(mesh, corners, Sample, Position({ x, y })));
      const [smooth, broken] = [world.random.chance(0.6), world.random.chance(0.05)];
      if (smooth) world.add(face, Interpolatable);
      if (broken)
        world.store(Face)[world.random.pick(['a', 'b', 'c', 'd'])][face] = world.random.pick([-2, 19_000, 2e9]);
      expected.set(face, smooth && !broken ? heat : -1);
    }
    const runs = [
      (results) => mesh.interpolateAll(results, 'heat', world.store(Position)),
      (results) => mesh.sampleAll(results, 'heat', { u: 0.3, v: 0.45 }),
    ];
    return runs.map((run) => {
      for (const results of [new Float64Array(2101), world.store(Sample).heat]) {
        run(results.fill(-1));
        expect([...expected].filter(([id, value]) => !(Math.abs(results[id] - value) < 2e-3))).toEqual([]);
      }
      return world.hash();
    });
  });
  expect(hashes[0]).toEqual(hashes[1]);
});

test('bad input is refused, and changes nothing', () => {
  const world = createWorld();
  const mesh = meshOf(world, Vertices);
  const corners = [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
  ];
  const [flat, smooth] = [addFace(mesh, corners), addFace(mesh, corners, Interpolatable)];
  const stray = world.spawn(Face({ a: 99 }), Interpolatable);
  const [origin, before] = [{ x: 0, y: 0 }, world.hash()];
  expect(() => mesh.interpolate(flat, 'heat', origin)).toThrow(/needs Face, Interpolatable/);
  expect(() => mesh.interpolate(stray, 'heat', origin)).toThrow(/among the 6 vertices/);
  expect(() => mesh.interpolate(smooth, 'cold', origin)).toThrow(/x, y, heat, level/);
  expect(() => mesh.interpolate(smooth, 'heat', { x: NaN, y: 0 })).toThrow(/finite/);
  expect(() => mesh.sampleAll(new Float32Array(2), 'heat', { u: 0, v: 0 })).toThrow(/a place for each id/);
  expect(() => mesh.sampleAll([], 'heat', { u: 2, v: 0 })).toThrow(/from 0 to 1/);
  expect(() => mesh.interpolateAll([], 'heat', origin)).toThrow(/an array for x/);
  expect(() => mesh.addFace([0, 1])).toThrow(/three or four/);
  expect(() => mesh.addFace([0, 1, 6])).toThrow(/from 0 to 5/);
  expect(() => mesh.addCell([flat, null])).toThrow(/live faces/);
  expect(() => meshOf(world, defineTable('Names', { x: u8() }))).toThrow(/f32 fields x and y/);
  expect(world.hash()).toBe(before);
});

test('in single precision, any face at any point stays close to the double result', () => {
  const world = createWorld({ seed: 6, capacity: 21_000 });
  const mesh = meshOf(world, Vertices);
  for (let trial = 0; trial < 6000; trial++) {
    const [width, height] = [0, 0].map(() => world.random.pick([1, 1, 1, 0.02, 1e-12, 1e12]));
    const spot = () => [world.random.next() * width, world.random.next() * height, world.random.next()];
    const corners = Array.from({ length: 3 + (trial % 2) }, spot);
    const [x, y] = mix(corners, world.random.next(), world.random.next());
    addFace(mesh, corners, Interpolatable, Position({ x, y }));
  }
  const [singles, doubles] = [new Float32Array(6001), new Float64Array(6001)];
  for (const results of [singles, doubles]) mesh.interpolateAll(results, 'heat', world.store(Position));
  expect([...mesh.faces].filter((id) => !(Math.abs(singles[id] - doubles[id]) < 1e-4))).toEqual([]);
});
