import { expect, test } from 'vitest';
import { createWorld } from 'able-ecs';
import { kernelOf, MOODS, stepRows } from './kernels.ts';

const PROGRAMS = Number(process.env.SIMD_PROGRAMS ?? 80);
const FLOATS = [0, -0, 1, -1, 0.5, -0.5, 2.5, -2.5, 0.49999997, 7, 1e-3, 8388609, 1e6, NaN, Infinity, -Infinity];
const INTEGERS = [0, 1, -1, 2, 7, 31, -300, 70_000, 2 ** 31 - 1, -(2 ** 31)];

/**
 * Writes a program. `«…»` stands round what a kernel rounds to 32 bits, `‹…›` round what it wraps, and `a ⊗ b` inside
 * that is an integer product. Every expression has a field in it, as plain numbers are worked out in doubles.
 */
function writeProgram(random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const one = (...makers) => pick(makers)();
  let [names, count, functions] = [{ float: [], int: [], bool: [], changing: [] }, 0, []];
  const constant = () => pick(['0.5', '2', '«0.1»', '(-3)', '«LIMIT»', '«Math.PI»', '«1 / 3»']);
  const either = (make, plain, depth) =>
    random() < 0.5 ? [make(depth), random() < 0.5 ? plain() : make(depth)] : [plain(), make(depth)];

  function float(depth) {
    if (depth === 0) return pick(['t.x', 't.y', 't.z', 't.x', 'dt', 'wind.speed', '«t.short + 0.5»', ...names.float]);
    const [a, b] = either(float, constant, depth - 1);
    return one(
      () => `«${a} ${pick(['+', '-', '*', '/'])} ${b}»`,
      () => `«${a} ${pick(['+', '-', '*', '/'])} ${b}»`,
      () => `Math.${pick(['min', 'max'])}(${a}, ${b})`,
      () => `«Math.${pick(['abs', 'sqrt', 'floor', 'ceil', 'round', 'trunc', 'sign'])}(${float(depth - 1)})»`,
      () => `(Math.min(Math.max(${float(depth - 1)}, -1e9), 1e9) % ${pick(['«0.1»', '3', '«-Math.PI»'])})`,
      () => `(-${float(depth - 1)})`,
      () => `«${float(depth - 1)} ** 2»`,
      () => `(${bool(depth - 1)} ? ${a} : ${b})`,
      () => `(${float(depth - 1)} ${pick(['||', '&&'])} ${float(depth - 1)})`,
      () => `«${float(depth - 1)} * «${int(depth - 1)}»»`,
      () => (functions.length > 0 ? `${pick(functions)}(t, wind, dt, ${float(depth - 1)})` : float(0)),
    );
  }

  function int(depth) {
    if (depth === 0) return pick(['t.i', 't.j', 't.short', 't.byte', '(t.u | 0)', ...names.int]);
    const [a, b] = either(int, () => pick(['1', '3', '255', '(-7)', '(t.on ? 5 : 16777217)']), depth - 1);
    return one(
      () => `‹${a} ${pick(['+', '-'])} ${b}›`,
      () => `‹${a} ⊗ ${b}›`,
      () => `(${a} ${pick(['&', '|', '^', '<<', '>>'])} ${b})`,
      () => `(${a} >>> ${b} | 0)`,
      () => `‹${a} % ${b}›`,
      () => `(~${int(depth - 1)})`,
      () => `‹-${int(depth - 1)}›`,
      () => `Math.${pick(['min', 'max', 'imul'])}(${a}, ${b})`,
      () => `(${bool(depth - 1)} ? ${a} : ${b})`,
      () => `‹${int(depth - 1)} + Number(${bool(depth - 1)})›`,
    );
  }

  function bool(depth) {
    if (depth === 0)
      return pick(['t.on', 't.off', `(t.mood === '${pick(MOODS)}')`, '(t.last !== t.mood)', ...names.bool]);
    const compare = (make, plain) =>
      `(${either(make, plain, depth - 1).join(pick([' < ', ' <= ', ' > ', ' >= ', ' === ', ' !== ']))})`;
    return one(
      () => compare(float, constant),
      () => compare(float, constant),
      () => compare(int, () => '2'),
      () =>
        `(${either(bool, () => pick(['true', 'false']), depth - 1).join(pick([' && ', ' || ', ' === ', ' !== ']))})`,
      () => `(!${pick([bool, float, int])(depth - 1)})`,
    );
  }

  const makers = { float, int, bool };

  function statement(depth, leave) {
    const type = pick(['float', 'int', 'bool']);
    const value = makers[type](2);
    const fields = { float: ['t.x', 't.y', 't.z'], int: ['t.i', 't.j'], bool: ['t.on', 't.off'] }[type];
    const target = pick([...fields, ...names[type].filter((name) => names.changing.includes(name))]);
    return one(
      () => `${target} = ${value};`,
      () =>
        `${target} ${pick({ float: ['+=', '-=', '*=', '/='], int: ['+=', '-=', '^=', '>>='], bool: ['&&=', '||='] }[type])} ${type === 'float' ? `t.${pick(['x', 'y', 'z'])}` : value};`.replace(
          /^v\d+ [-+*/]=/,
          `${fields[0]} +=`,
        ),
      () =>
        pick(['t.i++;', '--t.j;', 't.j = t.i--;', '[t.x, t.y] = [t.y, t.x];', 't.last = t.mood;', `t.u ^= t.u << 13;`]),
      () => `t.${pick(['short', 'byte'])} = ${pick([int, float])(1)};`,
      () => `t.mood = ${bool(1)} ? '${pick(MOODS)}' : ${pick(['t.mood', `'flee'`])};`,
      () => `${bool(1)} && (${target} = ${value});`,
      () => {
        const [name, kind] = [`v${count++}`, pick(['let', 'const'])];
        names[type].push(name);
        if (kind === 'let') names.changing.push(name);
        return `${kind} ${name} = ${value};`;
      },
      () => (depth > 0 ? `if (${bool(2)}) { ${block(depth - 1, leave)} } else { ${block(depth - 1, leave)} }` : ''),
      () => (depth > 0 ? `if (${bool(1)}) { ${block(depth - 1, leave)} ${leave()} }` : `if (${bool(1)}) ${leave()}`),
    );
  }

  function block(depth, leave, length = 3) {
    const outer = structuredClone(names);
    const text = Array.from({ length }, () => statement(depth, leave)).join('\n');
    names = outer;
    return text;
  }

  names = { float: ['given'], int: [], bool: [], changing: ['given'] };
  const leave = () => `return ${float(1)};`;
  const prelude = `const LIMIT = 4.7; function part(t, wind, dt, given) { 'use simd'; ${block(1, leave, 2)} ${leave()} }`;
  [names, functions] = [{ float: [], int: [], bool: [], changing: [] }, ['part']];
  return { prelude, body: `t.z += dt; ${block(2, () => 'return;', 6)}` };
}

const forKernel = (text) => text.replace(/[«‹]/g, '(').replace(/[»›]/g, ')').replaceAll('⊗', '*');
const forJavaScript = (text) =>
  text
    .replaceAll('«', 'Math.fround(')
    .replaceAll('»', ')')
    .replaceAll('‹', '(Math.imul(')
    .replaceAll('⊗', ',')
    .replaceAll('›', ', 1))');

const saturate = (min, max) => (value) => Math.min(Math.max(Math.trunc(value) || 0, min), max) + 0;
const STORES = {
  x: Math.fround,
  y: Math.fround,
  z: Math.fround,
  i: (v) => v | 0,
  j: (v) => v | 0,
  u: (v) => v >>> 0,
  short: saturate(-32768, 32767),
  byte: saturate(0, 255),
};

test('random programs give what the same source gives as JavaScript with 32-bit rounding, on both engines', () => {
  const source = createWorld({ seed: 11 }).random;
  const random = () => source.next();
  const pick = (items) => items[Math.floor(random() * items.length)];
  const float = () => Math.fround(random() < 0.3 ? pick(FLOATS) : (random() - 0.5) * 20);
  const int = () => (random() < 0.6 ? pick(INTEGERS) : (random() * 2 ** 32) | 0);
  for (let n = 0; n < PROGRAMS; n++) {
    const { prelude, body } = writeProgram(random);
    const rows = Array.from({ length: 30 }, () => ({
      x: float(),
      y: float(),
      z: float(),
      i: int(),
      j: int(),
      u: int() >>> 0,
      short: (int() << 16) >> 16,
      byte: int() & 255,
      on: random() < 0.5,
      off: random() < 0.5,
      mood: pick(MOODS),
      last: pick([...MOODS, 'dead']),
      wide: 0,
    }));
    // oxlint-disable-next-line typescript/no-implied-eval
    const plain = new Function('t', 'wind', 'dt', forJavaScript(`${prelude}; ${body}`));
    const expected = rows.map((row) => {
      const after = { ...row };
      const set = (_, key, value) => Reflect.set(after, key, STORES[key]?.(value) ?? value);
      plain(new Proxy(after, { set }), { speed: 3 }, 0.25);
      return after;
    });
    const kernel = kernelOf(forKernel(body), forKernel(prelude));
    for (const engine of ['simd', 'portable'])
      expect(stepRows(kernel, rows, engine), forKernel(`${prelude}\n${body}`)).toEqual(expected);
  }
});
