import { bool, createWorld, defineComponent, defineKernel, f32, i16, i32, i8, not, u16, u32, u8 } from 'able-ecs';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const Row = defineComponent('Row', {
  a: f32(),
  b: f32(),
  i: i32(),
  u: u32(),
  s: i16(),
  w: u16(),
  c: i8(),
  y: u8(),
  flag: bool(),
});
const Skipped = defineComponent('Skipped');
const { fround } = Math;
const DT = 1 / 60;

const FLOATS = [
  0,
  -0,
  1,
  -1,
  0.5,
  NaN,
  Infinity,
  -Infinity,
  1e-45,
  -1e-40,
  3e38,
  2 ** 31,
  -(2 ** 31),
  2 ** 32,
  255.9,
  1e7,
  16777217,
];
const INTEGERS = [0, 1, -1, 127, 128, 255, 32767, 32768, 2 ** 31 - 1, -(2 ** 31), 16777217];
const RANGES = {
  i: [-(2 ** 31), 2 ** 31 - 1],
  u: [0, 2 ** 32 - 1],
  s: [-32768, 32767],
  w: [0, 65535],
  c: [-128, 127],
  y: [0, 255],
};
const saturate = (value, [min, max]) => Math.min(Math.max(Math.trunc(value) || 0, min), max);

// An expression is a pair: how a kernel says it, and what it means for one entity in plain JavaScript.
const field = (name) => ({ text: name, kernel: (row) => row[name], plain: (row) => row[name] });
const call = (method, meaning, ...operands) =>
  fc.tuple(...operands).map(([first, ...rest]) => ({
    text: `${first.text}.${method}(${rest.map((operand) => operand.text).join()})`,
    kernel: (row, context) =>
      first.kernel(row, context)[method](...rest.map((operand) => operand.kernel(row, context))),
    plain: (row) => meaning(first.plain(row), ...rest.map((operand) => operand.plain(row))),
  }));
const constants = (values, meaning) =>
  fc.constantFrom(...values).map((value) => ({ text: `${value}`, kernel: () => value, plain: () => meaning(value) }));
const comparisons = (left, right) =>
  Object.entries({
    lt: (a, b) => a < b,
    le: (a, b) => a <= b,
    gt: (a, b) => a > b,
    ge: (a, b) => a >= b,
    eq: (a, b) => a === b,
    ne: (a, b) => a !== b,
  }).map(([method, meaning]) => call(method, meaning, left, right));

const { float, int, mask } = fc.letrec((tie) => {
  const [float, int, mask] = [tie('float'), tie('int'), tie('mask')];
  const floatOperand = fc.oneof(float, constants(FLOATS, fround));
  const intOperand = fc.oneof(int, constants(INTEGERS, Number));
  const unsigned = fc.constant(field('u'));
  const oneOf = (...choices) => fc.oneof({ maxDepth: 4, depthIdentifier: 'expression' }, ...choices);
  const choose = (condition, a, b) => (condition ? a : b);
  return {
    float: oneOf(
      fc.constantFrom(field('a'), field('b'), { text: 'dt', kernel: (_, { dt }) => dt, plain: () => fround(DT) }),
      call('add', (a, b) => fround(a + b), float, floatOperand),
      call('sub', (a, b) => fround(a - b), float, floatOperand),
      call('mul', (a, b) => fround(a * fround(b)), float, fc.oneof(floatOperand, int)),
      call('div', (a, b) => fround(fround(a) / b), fc.oneof(float, int), floatOperand),
      call('min', Math.min, float, floatOperand),
      call('max', Math.max, float, floatOperand),
      call('clamp', (a, low, high) => Math.min(Math.max(a, low), high), float, floatOperand, floatOperand),
      call('lerp', (a, b, t) => fround(a + fround(fround(b - a) * t)), float, floatOperand, floatOperand),
      call('abs', Math.abs, float),
      call('neg', (a) => -a, float),
      call('floor', Math.floor, float),
      call('sqrt', (a) => fround(Math.sqrt(a)), float),
      call('toFloat', fround, fc.oneof(int, unsigned, mask)),
      call('select', choose, mask, floatOperand, floatOperand),
    ),
    int: oneOf(
      fc.constantFrom(...['i', 's', 'w', 'c', 'y'].map(field)),
      call('add', (a, b) => (a + b) | 0, int, intOperand),
      call('sub', (a, b) => (a - b) | 0, int, intOperand),
      call('mul', Math.imul, int, intOperand),
      call('min', Math.min, fc.oneof(int, unsigned), intOperand),
      call('max', Math.max, int, intOperand),
      call('abs', (a) => Math.abs(a) | 0, int),
      call('neg', (a) => -a | 0, int),
      call('and', (a, b) => a & b, int, intOperand),
      call('or', (a, b) => a | b, int, intOperand),
      call('xor', (a, b) => a ^ b, int, intOperand),
      call('shiftLeft', (a, b) => a << b, int, constants([0, 3, 31], Number)),
      call('shiftRight', (a, b) => a >> b, int, constants([0, 3, 31], Number)),
      call('toInt', (a) => saturate(Number(a), RANGES.i), fc.oneof(float, unsigned, mask)),
      call('select', choose, mask, int, intOperand),
    ),
    mask: oneOf(
      fc.constant(field('flag')),
      ...comparisons(float, floatOperand),
      ...comparisons(fc.oneof(int, unsigned), fc.oneof(intOperand, unsigned)),
      call('and', (a, b) => a && b, mask, mask),
      call('or', (a, b) => a || b, mask, mask),
      call('xor', (a, b) => Boolean(a) !== Boolean(b), mask, mask),
      call('not', (a) => !a, mask),
    ),
  };
});

const assignment = fc.oneof(
  fc.tuple(
    fc.constantFrom('a', 'b', ...Object.keys(RANGES)),
    fc.oneof(float, int, fc.constant(field('u'))),
    fc.option(mask),
  ),
  fc.tuple(fc.constant('flag'), mask, fc.option(mask)),
);

function generator(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Runs a kernel over awkward values, with runs of full, empty, sparse and dense words. */
function run(kernel, kernels, seed, count) {
  const random = generator(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const world = createWorld({ capacity: count, kernels });
  expect(world.kernels).toBe(kernels);
  const columns = world.store(Row);
  const matching = new Set();
  let share = 1;
  for (let i = 0; i < count; i++) {
    if (random() < Math.min(0.015, 4 / count)) share = pick([0, 0.05, 0.5, 1, 1]);
    const id = world.id(world.spawn(Row));
    if (random() < share) matching.add(id);
    else world.add(id, Skipped);
    for (const name of ['a', 'b']) columns[name][id] = random() < 0.4 ? pick(FLOATS) : (random() - 0.5) * 600;
    for (const name in RANGES) columns[name][id] = random() < 0.4 ? pick(INTEGERS) : random() * 2 ** 32;
    columns.flag[id] = Number(random() < 0.5);
  }
  const before = Object.fromEntries(Object.entries(columns).map(([name, column]) => [name, column.slice()]));
  world.addSystem(kernel);
  world.step(DT);
  const bytes = Buffer.concat(Object.values(columns).map((column) => new Uint8Array(column.slice().buffer)));
  return { before, after: columns, matching, bytes };
}

test('random kernels give what plain JavaScript does, the same bits on both engines, and touch nothing else', () => {
  const property = fc.property(
    fc.array(assignment, { minLength: 1, maxLength: 4 }),
    fc.nat(),
    fc.oneof({ arbitrary: fc.integer({ min: 1, max: 300 }), weight: 9 }, fc.integer({ min: 1000, max: 3500 })),
    (assignments, seed, count) => {
      const kernel = defineKernel('random', { row: Row, awake: not(Skipped) }, ({ row }, context) => {
        for (const [name, value, condition] of assignments) {
          if (condition) row[name].setIf(condition.kernel(row, context), value.kernel(row, context));
          else row[name].set(value.kernel(row, context));
        }
      });
      const { before, after, matching, bytes } = run(kernel, 'simd', seed, count);
      expect(bytes.equals(run(kernel, 'portable', seed, count).bytes)).toBe(true);

      for (let id = 0; id < after.a.length; id++) {
        const row = Object.fromEntries(Object.keys(before).map((name) => [name, before[name][id]]));
        for (const [name, value, condition] of matching.has(id) ? assignments : []) {
          if (condition && !condition.plain(row)) continue;
          row[name] = name in RANGES ? saturate(value.plain(row), RANGES[name]) + 0 : fround(value.plain(row));
        }
        for (const name in row)
          if (!Object.is(after[name][id], row[name])) expect(after[name][id], `${name} of ${id}`).toBe(row[name]);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('sin and cos are within 2e-7, never leave ±1, and agree to the bit on both engines', () => {
  const Wave = defineComponent('Wave', { angle: f32(), sin: f32(), cos: f32() });
  const kernel = defineKernel('wave', { w: Wave }, ({ w }) => {
    w.sin.set(w.angle.sin());
    w.cos.set(w.angle.cos());
  });
  const random = generator(7);
  const angles = Float32Array.from([
    ...FLOATS,
    ...Array.from({ length: 5000 }, () => (random() - 0.5) * 2 * 10 ** (random() * 10 - 2)),
  ]);
  const [simd, portable] = ['simd', 'portable'].map((kernels) => {
    const world = createWorld({ capacity: angles.length, kernels });
    const { angle, sin, cos } = world.store(Wave);
    const ids = Array.from(angles, () => world.id(world.spawn(Wave)));
    ids.forEach((id, i) => (angle[id] = angles[i]));
    world.addSystem(kernel);
    world.step(DT);
    return ids.map((id) => [sin[id], cos[id]]);
  });
  expect(simd).toEqual(portable);
  expect(simd.slice(0, 2)).toEqual([
    [0, 1],
    [-0, 1],
  ]);
  angles.forEach((angle, i) => {
    const [sin, cos] = simd[i];
    if (!Number.isFinite(angle)) expect([sin, cos]).toEqual([NaN, NaN]);
    else if (Math.abs(angle) > 1e5) expect(Math.max(Math.abs(sin), Math.abs(cos))).toBeLessThanOrEqual(1);
    else expect(Math.max(Math.abs(sin - Math.sin(angle)), Math.abs(cos - Math.cos(angle)))).toBeLessThan(2e-7);
  });
});
