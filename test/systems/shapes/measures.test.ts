import { area, centroid, Circle, createWorld, defineComponent, defineSystem, f32, Hexagon, perimeter } from 'able-ecs';
import { Polygon, Position, Rectangle, Rotation, Scale, Square } from 'able-ecs';
import { describe, expect, test } from 'vitest';
import { expectedEntries, hasSharedData, readShared } from '../../support/shared-data.ts';

const Area = defineComponent('Area', { value: f32() });
const ELL = [0, 0, 4, 0, 4, 1, 1, 1, 1, 3, 0, 3];

function measure(...ingredients) {
  const world = createWorld({ capacity: 4, kernels: 'portable' });
  const shape = world.spawn(...ingredients);
  const { x, y } = centroid.bind(world)(shape);
  return [area.bind(world)(shape), perimeter.bind(world)(shape), x, y];
}

const near = (values, digits = 5) => values.map((value) => expect.closeTo(value, digits));

test.each([
  ['circle', Circle({ radius: 2 }), 4 * Math.PI, 4 * Math.PI],
  ['rectangle', Rectangle({ width: 3, height: 5 }), 15, 16],
  ['square', Square({ side: 3 }), 9, 12],
  ['hexagon', Hexagon({ side: 2 }), 6 * Math.sqrt(3), 12],
  ['point', Circle({ radius: 0 }), 0, 0],
  ['empty polygon', Polygon, 0, 0],
])('a %s has the measures of its formula, however it is placed', (_, shape, size, length) => {
  const place = [Position({ x: 7, y: -9 }), Rotation({ angle: 1 })];
  expect(measure(shape, ...place)).toEqual(near([size, length, 7, -9]));
  expect(measure(shape, ...place, Scale({ x: -2, y: 2 }))).toEqual(near([size * 4, length * 2, 7, -9]));
});

test('an uneven scale makes a circle an ellipse, and at zero a line', () => {
  let length = 0;
  for (let i = 0; i < 1000; i++) length += Math.hypot(6 * Math.sin((i * Math.PI) / 500), Math.cos((i * Math.PI) / 500));
  const ellipse = [6 * Math.PI, (length * Math.PI) / 500, 0, 0];
  expect(measure(Circle({ radius: 2 }), Scale({ x: 3, y: 0.5 }))).toEqual(near(ellipse, 10));
  expect(measure(Circle({ radius: 2 }), Scale({ y: 0 }))).toEqual([0, 8, 0, 0]);
  expect(measure(Circle, Scale({ y: 1e-30 }))).toEqual(near([0, 4, 0, 0], 10));
});

test('a concave polygon measures the same wound either way, open or closed, and far away', () => {
  const reversed = ELL.map((_, i) => ELL[(ELL.length - 1 - i) ^ 1]);
  for (const points of [ELL, reversed, [...ELL, 0, 0]]) {
    expect(measure(Polygon({ points }))).toEqual(near([6, 14, 1.5, 1]));
    expect(measure(Polygon({ points: points.map((n) => n + 1e10) }))).toEqual(near([6, 14, 1e10 + 1.5, 1e10 + 1]));
  }
});

test('a centroid is scaled, then turned, then moved', () => {
  const place = [Scale({ x: 2 }), Rotation({ angle: Math.PI / 2 }), Position({ x: 10, y: 20 })];
  expect(measure(Polygon({ points: ELL }), ...place)).toEqual(near([12, 22, 9, 23]));
});

describe.skipIf(!hasSharedData)('real polygons', () => {
  test.each(expectedEntries('polygon'))('%s', async (path, expected) => {
    const [ring] = JSON.parse(await readShared(path));
    const values = [expected.area, expected.perimeter, ...expected.centroid];
    expect(measure(Polygon({ points: ring.flat() }))).toEqual(near(values, 6));
  });
});

function crowd(kernels) {
  const world = createWorld({ capacity: 3000, kernels });
  const expected = new Map();
  for (let i = 0; i < 2500; i++) {
    const size = Math.fround(world.random.range(1, 9));
    const [shape, unit] = world.random.pick([
      [Circle({ radius: size }), Math.PI],
      [Rectangle({ width: size, height: size * 2 }), 2],
      [Square({ side: size }), 1],
      [Hexagon({ side: size }), 1.5 * Math.sqrt(3)],
      [Polygon({ points: ELL.map((n) => n * size) }), 6],
      [Position, 0],
    ]);
    const factor = world.random.pick([1, 1, -3]);
    const id = world.id(world.spawn(shape, Area({ value: -1 }), ...(factor === 1 ? [] : [Scale({ x: factor })])));
    expected.set(id, unit * size * size * Math.abs(factor) || -1);
  }
  return { world, expected };
}

test('areas in bulk follow the formulas, leave others alone, and are the same bits on both engines', () => {
  const hashes = ['simd', 'portable'].map((kernels) => {
    const { world, expected } = crowd(kernels);
    for (const results of [world.store(Area).value, new Float64Array(3001).fill(-1)]) {
      area.bind(world).all(results);
      expect([...expected].filter(([id, value]) => !(Math.abs(results[id] / value - 1) < 1e-6))).toEqual([]);
    }
    return world.hash();
  });
  expect(hashes[0]).toBe(hashes[1]);
});

test('both engines agree when a system spawns between two bulk runs', () => {
  const hashes = ['simd', 'portable'].map((kernels) => {
    const world = createWorld({ kernels });
    const run = () => area.bind(world).all(world.store(Area).value);
    world.addSystem(defineSystem('twice', () => () => (run(), world.spawn(Circle, Area), run())));
    world.step(1);
    return world.hash();
  });
  expect(hashes[0]).toBe(hashes[1]);
});

test('bulk measures follow a polygon that is replaced', () => {
  const world = createWorld();
  const shape = world.id(world.spawn(Polygon({ points: ELL })));
  const [areas, lengths] = [[], []];
  area.bind(world).all(areas);
  world.set(shape, Polygon, { points: [0, 0, 3, 0, 0, 8] });
  area.bind(world).all(areas);
  perimeter.bind(world).all(lengths);
  expect([areas[shape], lengths[shape]]).toEqual([12, 11 + Math.sqrt(73)]);
});

test('a more specific case takes over, and what is no shape is refused', () => {
  const Hollow = defineComponent('Hollow');
  const world = createWorld();
  const areaOf = area.extend((on) => [on([Circle, Hollow], () => () => 0.5)]).bind(world);
  const ring = world.spawn(Circle, Hollow, Scale({ x: 4 }), Area);
  areaOf.all(world.store(Area).value);
  expect(world.get(ring, Area).value).toBe(0.5);
  expect(() => areaOf(world.spawn(Position))).toThrow(expect.objectContaining({ code: 'UNSUPPORTED_OPERATION' }));
});

test('areas in bulk follow a Scale that comes or goes within one run of a system', () => {
  const world = createWorld({ capacity: 4, kernels: 'portable' });
  const plain = world.spawn(Square({ side: 2 }));
  const wide = world.spawn(Square({ side: 2 }), Scale({ x: 5 }));
  const areas = [];
  world.addSystem(
    defineSystem('measureTwice', () => () => {
      area.bind(world).all(areas);
      world.add(plain, Scale({ y: 3 }));
      world.remove(wide, Scale);
      area.bind(world).all(areas);
    }),
  );
  world.step(1);
  expect(areas.slice(1)).toEqual([12, 4]);
});

test.each(['[[0, 0], [4, 0]]', '[0, 0, 4, 0, 4]', '[0, "1"]', '{}', 'null'])(
  'a polygon refuses the points %s',
  (json) => {
    expect(() => measure(Polygon({ points: JSON.parse(json) }))).toThrow(/Polygon.points.*flat array/);
  },
);
