import { describe, expect, test } from 'vitest';
import * as engine from 'able-ecs';
import {
  createWorld,
  defineComponent,
  defineKernel,
  defineSimd as simd,
  defineSystem,
  not,
  sin as sine,
} from 'able-ecs';
import { compileSimd } from '../../../tools/vite/simd/compile.ts';
import { evaluate, kernelOf, stepRows, Thing, Wind } from './kernels.ts';

const { random } = createWorld({ seed: 3 });
const EDGES = [0, -0, 1, -1, 2, -2, 3, 0.5, -0.5, 1e-42, 1e30, -1e30, Infinity, -Infinity, NaN].map(Math.fround);
const ROWS = [
  ...EDGES.flatMap((x) => EDGES.map((y) => ({ x, y }))),
  ...Array.from({ length: 500 }, () => ({
    x: Math.fround(random.next() * 20 - 10),
    y: Math.fround(random.next() * 20 - 10),
  })),
];
const run = (body, rows, prelude = '') => stepRows(kernelOf(body, prelude), rows);

const LIMITS = { floor: 4 } as const;

test.for(['simd', 'portable'])('it gives the bits of the same defineKernel on the %s engine', (kernels) => {
  const written = simd('a', { t: Thing, wind: Wind }, (fields, context) => {
    const t = fields.t!;
    const length: number = Math.hypot(t.x, t.y);
    t.z = engine.lerp(sine(t.x), soften(length), 0.3) + engine.clamp(t.y, -1, 1) * Math.cos(t.y);
    t.y += fields.wind.speed * (context.dt as number);
    if (t.y > LIMITS.floor && !(t.x < 0)) t.x *= -0.8;
    t.byte = 100 * t.x;
  });
  const recorded = defineKernel('b', { t: Thing, wind: Wind }, ({ t, wind }, { dt }) => {
    const length = t.x.mul(t.x).add(t.y.mul(t.y)).sqrt();
    t.z.set(
      t.x
        .sin()
        .lerp(length.div(length.abs().add(1)), 0.3)
        .add(t.y.clamp(-1, 1).mul(t.y.cos())),
    );
    t.y.set(t.y.add(wind.speed.mul(dt)));
    t.x.setIf(t.y.gt(4).and(t.x.lt(0).not()), t.x.mul(-0.8));
    t.byte.set(t.x.mul(100));
  });
  expect(stepRows(written, ROWS, kernels)).toEqual(stepRows(recorded, ROWS, kernels));
  expect(soften(3)).toBe(0.75);
});

function soften(x: number): number {
  'use simd';
  return x / (Math.abs(x) + 1);
}

test('it takes filters and tags, and one component under two names', () => {
  const [Asleep, Tagged] = [defineComponent('Asleep'), defineComponent('Tagged')];
  const world = createWorld();
  const all = [world.spawn(Thing, Tagged), world.spawn(Thing, Tagged, Asleep), world.spawn(Thing)];
  world.addSystem(
    engine.defineSimd('both', { a: Thing, b: Thing, tag: Tagged, awake: not(Asleep) }, function ({ a, b }) {
      a.x++;
      b.x += a.x;
    }),
  );
  world.step(1);
  expect(all.map((each) => world.get(each, Thing).x)).toEqual([2, 0, 0]);
});

test.for([
  'exp(t.x)',
  'Math.log(t.x)',
  'Math.log2(t.x)',
  'Math.log10(t.x)',
  'pow(t.x, t.y)',
  '2 ** t.x',
  't.y ** -3',
  'atan2(t.y, t.x)',
  'Math.atan(t.x)',
  'Math.asin(t.x / 8)',
  'Math.acos(t.x / 8)',
  'Math.tanh(t.x)',
  'Math.tan(t.x % 1.5)',
])('%s is within 3e-6 of Math, also at zeros and infinities, and the same on both engines', (expression) => {
  const kernel = kernelOf(`t.z = ${expression}`);
  const { plain } = evaluate(`exports.plain = (t) => ${expression};`);
  const rows = expression.includes('%') ? ROWS.slice(-500) : ROWS;
  const results = stepRows(kernel, rows);
  expect(stepRows(kernel, rows, 'portable')).toEqual(results);
  const least = /tanh/.test(expression) ? 0.1 : 1e-37;
  const wrong = results.filter((t) => {
    const exact = Math.fround(plain(t));
    return !Object.is(t.z, exact) && !(Math.abs(t.z - exact) <= 3e-6 * Math.max(Math.abs(exact), least));
  });
  expect(wrong.map(({ x, y, z }) => [x, y, z])).toEqual([]);
});

test('the remainder of floats is exact', () => {
  const results = run(
    't.z = t.x % t.y',
    ROWS.filter(({ x, y }) => !(Math.abs(x / y) > 2 ** 46) || y === 0),
  );
  expect(results.map(({ z }) => z)).toEqual(results.map(({ x, y }) => x % y));
});

test('a u32 holds a hash as a Uint32Array does', () => {
  const body =
    't.u ^= t.u << 13; t.u ^= t.u >>> 17; t.u = Math.imul(t.u, 0x9e3779b1) + 1; t.i = t.u % 1000; t.j = t.u >> 4';
  const seeds = [1, 2 ** 31, 2 ** 32 - 1, 123456789];
  const expected = seeds.map((seed) => {
    const cell = Uint32Array.of(seed);
    cell[0] ^= cell[0] << 13;
    cell[0] ^= cell[0] >>> 17;
    cell[0] = Math.imul(cell[0], 0x9e3779b1) + 1;
    return { u: cell[0], i: cell[0] % 1000, j: cell[0] >> 4 };
  });
  expect(
    run(
      body,
      seeds.map((u) => ({ u })),
    ),
  ).toMatchObject(expected);
});

test('a field indexes a table', () => {
  const tables = `const SPEEDS = { idle: 0, hunt: 2.5, flee: 9 }, SIZES = [10, 20], NEXT = { idle: 'hunt', hunt: 'flee', flee: 'idle' }`;
  const rows = [
    { mood: 'hunt', i: 1 },
    { mood: 'flee', i: 2 },
  ];
  expect(run('t.x = SPEEDS[t.mood]; t.y = SIZES[t.i]; t.mood = NEXT[t.mood]', rows, tables)).toMatchObject([
    { x: 2.5, y: 20, mood: 'flee' },
    { x: 9, y: NaN, mood: 'idle' },
  ]);
});

test('marked functions may be arrows, methods and arguments, and may have defaults and recur a fixed number of times', () => {
  const prelude = `const rules = { twice(x) { 'use simd'; return 2 * x; } }, $simd = 1, { abs } = Math;
    const repeat = (f, x, times = 3) => { 'use simd'; return times === 0 ? x : repeat(f, f(x), times - $simd); };
    function pair({ x, y }) { 'use simd'; return { sum: x + y, both: [x, y] }; }`;
  const body = 'const { sum, both: [first] } = pair(t); t.z = repeat(rules.twice, sum) + repeat(abs, first, 1)';
  expect(run(body, [{ x: -1, y: 3 }], prelude)).toMatchObject([{ z: 17 }]);
});

test('called uncompiled, it names the plugin', () => {
  const body = () => {};
  expect(() => simd('plain', { t: Thing }, body)).toThrow(/plain.*able\(\) from able-ecs\/vite/);
  expect(() =>
    simd(
      'system',
      { t: Thing },
      defineSystem('a', () => body),
    ),
  ).toThrow('a function');
});

test('compiling keeps the number of each line, and changes nothing the second time', () => {
  const source = `import { defineSimd } from 'able-ecs';\nexport default function (x) {\n'use simd';\nreturn x; }\ndefineSimd('é😀', {}, ({ t }) => {\nt.x =\n1;\n});\nlast();`;
  const { code } = compileSimd(source, 'a.ts', 'a.ts');
  expect(code.split('\n').slice(7)).toEqual([expect.any(String), expect.stringContaining('last();')]);
  expect(code).toContain(`defineSimd('é😀', {}, { 'able-ecs.simd'`);
  expect(compileSimd(code, 'a.ts', 'a.ts')).toBeNull();
});

describe('it refuses, with the line and a remedy,', () => {
  const prelude =
    'let speed = 1; speed++; const plain = (x) => x, tools = { plain }, box = {}; function again(x) { "use simd"; return x > 0 ? again(x - 1) : x; }';
  test.for([
    ['for (let i = 0; i < 3; i++) t.x++', 'a loop. Write the steps out'],
    ['while (t.x > 0) t.x--', 'a loop'],
    ['switch (t.i) {}', 'Use if'],
    ['var a = 1', 'neither let nor const'],
    ['const f = () => 1', `start it with 'use simd'`],
    ['throw 1', 'Set a field'],
    ['t.x = new Date()', '`new Date()`'],
    ['t.x = Math.random()', 'Put random numbers in'],
    ['t.x = Math.clz32(t.i)', 'Use abs, acos'],
    ['console.log(t.x)', 'calls console.log'],
    ['t.x = plain(t.x)', `Start that function with 'use simd'`],
    ['t.x = tools.plain(1)', `Start that function with 'use simd'`],
    ['t.x = speed', 'speed is outside the kernel, and changes. Keep it in a resource'],
    ['box.x = t.x', 'Assign to a field'],
    ['wind.speed = 1', 'Wind.speed is of a resource'],
    ['t.wide += 1', 'Thing.wide is of type f64'],
    ['t.x = t.absent', 'no field Thing.absent'],
    ['t.mood = "nap"', 'Use one of: idle, hunt, flee'],
    ['t.on = t.mood === "nap"', 'Use one of: idle, hunt, flee'],
    ['t.x = t.mood + 1', 'compare it with ==='],
    ['t.x = box.absent * t.x', 'undefined is used as a number'],
    ['t.x = (t.on ? t : wind).x', 'Pick between their fields'],
  ])('%s', ([statement, words]) => {
    const message = expect.stringMatching(/ \(game\.js:3\)\.$/);
    const define = () => kernelOf(`\nt.z = 1;\n${statement};\n`, prelude);
    expect(define).toThrow(expect.objectContaining({ code: 'BAD_KERNEL', message }));
    expect(define).toThrow(words);
  });

  test('endless recursion, a missing return, and a kernel that does nothing', () => {
    expect(() => kernelOf('\nt.x = again(t.x)', prelude)).toThrow(/calls itself.*game\.js:1/);
    expect(() => kernelOf('t.x = f(t.x)', `function f(x) { 'use simd';\nif (x > 0) return 1; }`)).toThrow(
      /End it with a return \(game\.js:2/,
    );
    expect(() => kernelOf('t.x + 1')).toThrow('sets no field');
  });
});
