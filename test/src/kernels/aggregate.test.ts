import * as able from 'able-ecs';
import { aggregate, createWorld, defineComponent, defineSystem, f32, not, text } from 'able-ecs';
import { describe, expect, test } from 'vitest';

const Body = defineComponent('Body', { length: f32(), name: text() });
const Sleeping = defineComponent('Sleeping');
const results = (values) => [values.sum(), values.average(), values.minimum(), values.maximum()];

describe.each(['simd', 'portable'])('on the %s engine', (kernels) => {
  test('no entities give defined results, whatever dead slots hold', () => {
    const world = createWorld({ capacity: 10, kernels });
    const lengths = aggregate(world, Body, 'length');
    world.despawn(world.spawn(Body({ length: 5 })));
    expect(results(lengths)).toEqual([0, 0, Infinity, -Infinity]);
    expect(lengths.reduce(() => 'called', 'initial')).toBe('initial');
  });

  test.each(['f32', 'f64', 'i32', 'u32', 'i16', 'u16', 'i8', 'u8'])(
    '%s fields, over full, partial and empty words',
    (type) => {
      const Count = defineComponent('Count', { n: able[type]() });
      const world = createWorld({ capacity: 3333, kernels });
      const { n } = world.store(Count);
      const values = [];
      for (let i = 0; i < 3333; i++) {
        const id = world.id(world.spawn(Count));
        n[id] = Math.imul(i + 1, 0x9e3779b1);
        if (i < 200 || (i > 2500 && i % 3 > 0)) values.push(n[id]);
        else world.add(id, Sleeping);
      }
      const sum = values.reduce((total, value) => total + value);
      expect(results(aggregate(world, Count, 'n', not(Sleeping)))).toEqual([
        sum,
        sum / values.length,
        Math.min(...values),
        Math.max(...values),
      ]);
    },
  );

  test('NaN spreads from a match, and only from a match', () => {
    const world = createWorld({ capacity: 100, kernels });
    const ids = Array.from({ length: 100 }, () => world.id(world.spawn(Body({ length: 2 }))));
    const lengths = aggregate(world, Body, 'length');
    world.store(Body).length[ids[40]] = NaN;
    expect(results(lengths)).toEqual([NaN, NaN, NaN, NaN]);
    world.disable(ids[40]);
    expect(results(lengths)).toEqual([198, 2, 2, 2]);
  });

  test('sees a change made earlier in the same system', () => {
    const world = createWorld({ capacity: 10, kernels });
    const sums = [];
    world.addSystem(
      defineSystem('grow', () => {
        const lengths = aggregate(world, Body, 'length');
        return () => {
          sums.push(lengths.sum());
          world.spawn(Body({ length: 3 }));
          sums.push(lengths.sum());
        };
      }),
    );
    world.step(1);
    expect(sums).toEqual([0, 3]);
  });

  test('reduce gives values and ids in ascending id', () => {
    const world = createWorld({ capacity: 10, kernels });
    const ids = [7, 2].map((length) => world.id(world.spawn(Body({ length }))));
    expect(aggregate(world, Body, 'length').reduce((seen, value, id) => [...seen, value, id], [])).toEqual([
      7,
      ids[0],
      2,
      ids[1],
    ]);
  });
});

test('a long sum keeps double precision, and rounds the same on both engines', () => {
  const count = 200_001;
  const [simd, portable] = ['simd', 'portable'].map((kernels) => {
    const world = createWorld({ capacity: count, kernels });
    const spawn = world.spawner(able.definePrefab('One', [Body]));
    const { length } = world.store(Body);
    const lengths = aggregate(world, Body, 'length');
    const ids = Array.from({ length: count }, () => spawn());
    length.fill(0.1);
    expect(lengths.sum()).toBe(count * Math.fround(0.1));
    for (const id of ids) length[id] = Math.sin(id) * 10 ** (id % 23);
    return results(lengths);
  });
  expect(simd).toEqual(portable);
});

test('a field that is not a number is refused', () => {
  const world = createWorld({ capacity: 1 });
  expect(() => aggregate(world, Body, 'name')).toThrow(/"name".*number fields: length/);
  expect(() => aggregate(world, Body, 'width')).toThrow(/"width"/);
});
