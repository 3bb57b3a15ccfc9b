import * as able from 'able-ecs';
import { expect, test } from 'vitest';
import { Body, Divable, Sleeping } from '../../support/animals.ts';

const { createWorld, defineComponent, definePrefab } = able;
const Score = able.defineResource('Score', { points: able.i32(), share: able.f32({ default: 0.1 }) });
const Glow = defineComponent('Glow', { size: able.f32() }, { cosmetic: true });
const Note = defineComponent('Note', { text: able.text(), about: able.entity() });

function hashAfter(change, options, prepare = () => {}) {
  const world = createWorld(options);
  prepare(world);
  world.spawn(Body({ length: 2 }), Note);
  world.spawn(Divable);
  change(world);
  return world.hash();
}

test('the hash tells every kind of simulated state apart', () => {
  const changes = [
    () => {},
    (world) => world.spawn(),
    (world) => world.despawn(2),
    (world) => world.add(1, Sleeping),
    (world) => world.add(2, Sleeping),
    (world) => world.set(1, Body, { length: 3 }),
    (world) => world.set(1, Note, { text: 'a' }),
    (world) => world.set(1, Note, { about: 2 }),
    (world) => world.disable(1),
    (world) => world.disable(1, Body),
    (world) => world.setParent(1, 2),
    (world) => world.setParent(2, 1),
    (world) => world.random.next(),
    (world) => world.resource(Score).points++,
    (world) => world.spawner(definePrefab('Bullet', [], { pool: 2 })),
    (world) => able.events(world, able.defineEvent('Ping')).send(),
  ];
  const hashes = [...changes.map((change) => hashAfter(change)), hashAfter(() => {}, { seed: 2 })];
  expect(new Set(hashes).size).toBe(hashes.length);
});

test('the hash ignores capacity, engine, order of definition, the unused, the dead and the cosmetic', () => {
  const prepare = (world) => {
    for (const component of [Sleeping, Divable, Note]) world.store(component);
    world.resource(Score);
  };
  const change = (world) => {
    world.despawn(world.spawn(Body({ length: 9 })));
    world.add(1, Glow({ size: 3 }));
  };
  expect(hashAfter(change, { capacity: 5, kernels: 'portable' }, prepare)).toBe(hashAfter(() => {}));
});

test('a pooled id that was used counts the same as one that was not', () => {
  const Bullet = definePrefab('Bullet', [Body], { pool: 2 });
  expect(hashAfter((world) => world.despawn(world.spawn(Bullet)))).toBe(hashAfter((world) => world.spawner(Bullet)));
});

test('every NaN hashes alike', () => {
  const withBits = (bits) => (world) => {
    const { depth } = world.store(Divable);
    new Uint32Array(depth.buffer, depth.byteOffset, 3)[2] = bits;
  };
  expect(hashAfter(withBits(0xffc0_1234))).toBe(hashAfter(withBits(0x7fc0_0000)));
});

test('the random source repeats for a seed, and is even', () => {
  const draw = (seed) => {
    const { random } = createWorld({ seed });
    return Array.from({ length: 6000 }, () => random.int(1, 6));
  };
  expect(draw(7)).toEqual(draw(7));
  expect(draw(7)).not.toEqual(draw(8));
  for (let face = 1; face <= 6; face++)
    expect(Math.abs(draw(7).filter((roll) => roll === face).length - 1000)).toBeLessThan(120);
});

test('bad bounds are refused, and use up no random number', () => {
  const world = createWorld();
  const hash = world.hash();
  for (const bounds of [[5], [5, 1], [0.5, 2]]) expect(() => world.random.int(...bounds)).toThrow(/random number from/);
  expect(() => world.random.range()).toThrow(/undefined to undefined/);
  expect(world.hash()).toBe(hash);
});
