import {
  added,
  anyOf,
  bool,
  choice,
  color,
  createWorld,
  defineComponent,
  defineKernel,
  definePrefab,
  defineResource,
  f32,
  f64,
  i32,
  not,
  text,
  u32,
  u8,
} from 'able-ecs';
import { describe, expect, test } from 'vitest';
import { record } from '../../../src/kernels/graph/record.ts';
import { partsOf } from '../../../src/ecs/parts.ts';

const Place = defineComponent('Place', { x: f32(), y: f32() });
const Speed = defineComponent('Speed', { x: f32(), y: f32() });
const [Red, Blue, Sleeping] = ['Red', 'Blue', 'Sleeping'].map((name) => defineComponent(name));
const Wind = defineResource('Wind', { speed: f32(), gusts: u8(), blowing: bool() });
const nudge = (filters) => defineKernel('nudge', { p: Place, ...filters }, ({ p }) => p.x.set(p.x.add(1)));
const move = defineKernel('move', { p: Place, v: Speed }, ({ p, v }, { dt }) => {
  p.x.set(p.x.add(v.x.mul(dt)));
  p.y.set(p.y.add(v.y.mul(dt)));
});

describe.each(['simd', 'portable'])('on the %s engine', (kernels) => {
  /** One step of a kernel over one entity. */
  function once(initializer, body) {
    const world = createWorld({ capacity: 1, kernels });
    const entity = world.spawn(initializer);
    world.addSystem(defineKernel('once', { c: initializer.component, alias: initializer.component }, body));
    world.step(1);
    return world.get(entity, initializer.component);
  }

  test('tags, prefabs, not and anyOf choose the entities', () => {
    const Ant = definePrefab('Ant', [Place]);
    const moved = (filters) => {
      const world = createWorld({ capacity: 10, kernels });
      const entities = [[Place], [Place, Red], [Place, Blue], [Place, Red, Sleeping], [Ant]].map((parts) =>
        world.spawn(...parts),
      );
      world.addSystem(nudge(filters));
      world.step(1);
      return entities.map((entity) => world.get(entity, Place).x);
    };
    expect(moved({ Red })).toEqual([0, 1, 0, 1, 0]);
    expect(moved({ Ant })).toEqual([0, 0, 0, 0, 1]);
    expect(moved({ awake: not(Sleeping) })).toEqual([1, 1, 1, 0, 1]);
    expect(moved({ colored: anyOf(Red, Blue), awake: not(Sleeping) })).toEqual([0, 1, 1, 0, 0]);
  });

  test('follows entities as they come, go and are disabled', () => {
    const world = createWorld({ capacity: 10, kernels });
    world.addSystem(move);
    world.step(1);
    const [a, b] = [1, 2].map((x) => world.spawn(Place, Speed({ x })));
    world.step(1);
    world.disable(a);
    world.step(0.5);
    world.enable(a);
    world.remove(b, Speed);
    world.step(2);
    expect([a, b].map((entity) => world.get(entity, Place).x)).toEqual([3, 3]);
  });

  test('added visits an entity once', () => {
    const world = createWorld({ capacity: 10, kernels });
    world.addSystem(nudge({ fresh: added(Place) }));
    const entity = world.spawn(Place);
    for (let i = 0; i < 3; i++) world.step(1);
    expect(world.get(entity, Place).x).toBe(1);
  });

  test('finds a few matches among many empty blocks', () => {
    const world = createWorld({ capacity: 9000, kernels });
    const chosen = [0, 31, 1022, 1023, 1024, 4095, 7168, 8999];
    const entities = Array.from({ length: 9000 }, (_, i) =>
      chosen.includes(i) ? world.spawn(Place, Red) : world.spawn(Place),
    );
    world.addSystem(nudge({ Red }));
    world.step(1);
    expect(entities.flatMap((entity, i) => (world.get(entity, Place).x === 1 ? [i] : []))).toEqual(chosen);
  });

  test('reads resources afresh on each step', () => {
    const world = createWorld({ capacity: 10, kernels });
    const leaf = world.spawn(Place);
    world.addSystem(
      defineKernel('blow', { p: Place, wind: Wind }, ({ p, wind }) =>
        p.x.setIf(wind.blowing, p.x.add(wind.speed.mul(wind.gusts))),
      ),
    );
    for (const values of [{ speed: 1.5, gusts: 200, blowing: true }, { speed: 2, gusts: 3 }, { blowing: false }]) {
      Object.assign(world.resource(Wind), values);
      world.step(1);
    }
    expect(world.get(leaf, Place).x).toBe(306);
  });

  test('a read sees an earlier set, and a kept value does not', () => {
    const start = Place({ x: 1, y: 2 });
    const swap = ({ c }) => {
      const old = c.x;
      c.x.set(c.y);
      c.y.set(old);
    };
    const twice = ({ c, alias }) => {
      const { x } = c;
      x.set(x.add(1));
      x.set(x.mul(5));
      c.y.set(alias.x);
    };
    expect(once(start, swap)).toEqual({ x: 2, y: 1 });
    expect(once(start, twice)).toEqual({ x: 10, y: 10 });
  });

  test('works on choices, colours and unsigned numbers, beside fields that it cannot use', () => {
    const Lamp = defineComponent('Lamp', {
      mode: choice(['off', 'dim', 'on']),
      next: choice(['a', 'b']),
      tint: color(),
      ticks: u32(),
      half: i32(),
      name: text(),
    });
    const after = once(
      Lamp({ mode: 'dim', tint: 0x804020, ticks: 4e9, half: 7, name: 'hall' }),
      ({ c }, { float, int }) => {
        c.mode.setIf(c.mode.is('dim'), 'on');
        c.next.set(int(9));
        c.tint.set(c.tint.shiftRight(8).and(0xff).shiftLeft(16));
        c.ticks.set(c.ticks.shiftRight(1).add(2e9).max(5).add(1));
        c.half.set(c.half.mul(0.5).add(float(8).div(c.half.add(1))));
      },
    );
    expect(after).toEqual({ mode: 'on', next: 'b', tint: 0x400000, ticks: 4e9 + 1, half: 4, name: 'hall' });
  });
});

test('works on columns past 2 GB', () => {
  const world = createWorld({ capacity: 100 });
  partsOf(world).arena.allocate(Float64Array, 2 ** 28);
  const entity = world.spawn(Place, Speed({ x: 3 }));
  world.addSystem(move);
  world.step(2);
  expect(world.store(Place).x.byteOffset).toBeGreaterThan(2 ** 31);
  expect(world.get(entity, Place).x).toBe(6);
});

test('a repeated expression is computed once, and an unused one never', () => {
  const { nodes } = record('twice', [['p', Place]], ({ p }) => {
    p.y.sqrt();
    p.x.set(p.x.mul(p.y).add(p.x.mul(p.y)));
  });
  const count = (operation) => nodes.filter((node) => node.operation === operation).length;
  expect([count('f32x4.mul'), count('f32x4.sqrt')]).toEqual([1, 0]);
});

describe('misuse is refused when the kernel is defined', () => {
  const Odd = defineComponent('Odd', { exact: f64(), on: bool(), mode: choice(['a', 'b']), n: i32() });
  let foreign;
  defineKernel('other', { p: Place }, ({ p }) => p.x.set((foreign = p.y)));

  test.each([
    ['if', ({ p }) => (p.x.gt(0) ? p.x.set(0) : p.x.set(1)), /never used/],
    ['if on a bool field', ({ p, odd }) => odd.on && p.x.set(0), /never used/],
    ['&&', ({ p }) => p.x.setIf(p.x.gt(0) && p.y.gt(0), 1), /never used/],
    ['+', ({ p }) => p.x.set(p.x + 1), /operator/],
    ['Math.sqrt', ({ p }) => p.x.set(Math.sqrt(p.x)), /Math function/],
    ['assignment', ({ p }) => void (p.x = 1), /Place\.x was assigned/],
    ['no set', ({ p }) => void p.x.add(1), /sets no field/],
    ['an unknown field', ({ p }) => p.z.set(1), /no field Place\.z.*x, y/],
    ['an f64 field', ({ odd }) => odd.exact.set(1), /Odd\.exact is of type f64/],
    ['writing a resource', ({ wind }) => wind.speed.set(1), /Wind\.speed is a resource/],
    ['a missing operand', ({ p }) => p.x.set(p.x.add()), /undefined is neither/],
    ["another kernel's value", ({ p }) => p.x.set(foreign), /value of this kernel/],
    ['a condition as a number', ({ p, odd }) => p.x.set(odd.on), /condition was used as a number/],
    ['a number as a condition', ({ p }) => p.x.setIf(p.y, 1), /number was used as a condition/],
    ['an unknown choice', ({ odd }) => odd.mode.set('c'), /"c" is not a choice of Odd\.mode/],
    ['bits of a float', ({ p }) => p.x.set(p.x.and(1)), /no bits/],
    ['an async function', async ({ p }) => p.x.set(1), /async/],
    [
      'an endless graph',
      ({ p }) => {
        for (;;) p.x.set(p.x.add(1));
      },
      /over 10000 operations/,
    ],
  ])('%s', (_, body, message) => {
    const define = () => defineKernel('wrong', { p: Place, odd: Odd, wind: Wind }, body);
    expect(define).toThrow(message);
    expect(define).toThrow(expect.objectContaining({ code: 'BAD_KERNEL', message: expect.stringContaining('wrong') }));
  });

  test('a value used after its function returned', () => {
    expect(() => foreign.set(1)).toThrow(/has returned/);
  });

  test('bindings that are not components', () => {
    expect(() => defineKernel('wrong', { p: Place({ x: 1 }) }, () => {})).toThrow(/Cannot bind p in wrong/);
    expect(() => defineKernel('wrong', [Place], () => {})).toThrow(/an object of components/);
  });
});
