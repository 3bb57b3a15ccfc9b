import * as able from 'able-ecs';
import { expect, test } from 'vitest';
import { Contacts } from '../../../components/physics.ts';
import { Meeting } from '../../../systems/physics/meeting.ts';
import { workspaceOf } from '../../../systems/physics/workspace.ts';
import { contactScene } from './contact-scenes.ts';

const { Collider, collisionPlugin, contacts, createWorld, Position, Velocity } = able;

/** Tries every pair, both ways round: where a tie makes the two differ, either is right. */
function everyPair(world) {
  const { layer, mask, reports } = world.store(Collider);
  const meeting = new Meeting(workspaceOf(world).shapes);
  const { sweep } = meeting;
  const meet = (a, b, sign) =>
    meeting.test(a, b) ? [sweep.time, sweep.normalX * sign, sweep.normalY * sign].map(Math.fround).join() : undefined;
  const ids = [...world.query(Collider)];
  const pairs = new Map();
  for (const a of ids) {
    for (const b of ids) {
      if (a >= b || !(layer[a] & mask[b] & reports[b] && layer[b] & mask[a] & reports[a])) continue;
      const ways = [meet(a, b, 1), meet(b, a, -1)];
      if (ways[0] ?? ways[1]) pairs.set(`${a} ${b}`, ways);
    }
  }
  return pairs;
}

test.each([1, 2, 3, 4, 5, 6, 9, 10])(
  'contacts are those of trying every pair, to the bit and in order: seed %i',
  (seed) => {
    const { world, stir } = contactScene(able, seed);
    const touching = contacts(world, Collider, Collider);
    for (let step = 0; step < 30; step++) {
      stir();
      world.step(1 / 60);
      const list = [...touching];
      const found = new Map(list.map((c) => [`${c.a} ${c.b}`, [c.time, c.normalX, c.normalY].join()]));
      const expected = everyPair(world);
      const wrong = [...expected.keys(), ...found.keys()].filter((key) => !expected.get(key)?.includes(found.get(key)));
      expect([wrong, found.size]).toEqual([[], list.length]);
      const moment = ({ time }) => Math.floor(time * 2 ** 25);
      const isEarly = (c, next) => (moment(c) - moment(next) || c.a - next.a || c.b - next.b) < 0;
      expect(list.every((contact, i) => i === 0 || isEarly(list[i - 1], contact))).toBe(true);
    }
  },
);

// Worked out by release 0.1.0, from the hash after each step.
const RELEASED = [
  758410467, 628581865, 84433322, 246194899, 27029223, 10545012, 447429608, 275189514, 256853839, 804991691, 707668829,
  532688488, 528894071, 951710564, 781473586, 7701860, 447775980, 288894587, 10881891, 911694828,
];

test('ties fall as they did in the release', () => {
  const digests = RELEASED.map((_, i) => {
    const { world, stir } = contactScene(able, i + 1);
    let digest = 0;
    for (let step = 0; step < 30; step++) {
      stir();
      world.step(1 / 60);
      digest = (digest * 31 + parseInt(world.hash().slice(-8), 16)) % 1e9;
    }
    return digest;
  });
  expect(digests).toEqual(RELEASED);
});

test.each([2, 3, 4, 7])('what is remembered of later steps does not show after a restore: seed %i', (seed) => {
  const { world } = contactScene(able, seed);
  const run = (steps) => Array.from({ length: steps }, () => (world.step(1 / 60), world.hash()));
  run(5);
  const moment = world.snapshot();
  const first = run(25);
  world.restore(moment);
  expect(run(25)).toEqual(first);
});

test('a heap on one spot is refused at once, and a collider that is nowhere touches nothing', () => {
  const heap = createWorld({ capacity: 50_000 });
  collisionPlugin(heap);
  for (let i = 0; i < 50_000; i++) heap.spawn(Collider({ radius: 2 }));
  expect(() => heap.step(1 / 60)).toThrow(/Cannot record more than/);

  const world = createWorld();
  collisionPlugin(world);
  const ids = [0, 1, 2, 3].map((x) => world.id(world.spawn(Collider({ radius: 5 }), Velocity, Position({ x }))));
  const touching = contacts(world, Collider, Collider);
  for (const x of [1, NaN, Infinity, 1]) {
    world.store(Position).x[ids[1]] = x;
    for (let i = 0; i < 6; i++) world.step(1 / 60);
    expect([...touching]).toHaveLength(x === 1 ? 6 : 3);
  }
});

test('a pooled collider that has long been in one place touches nothing once it is despawned', () => {
  const world = createWorld();
  collisionPlugin(world);
  const Coin = able.definePrefab('Coin', [Collider({ radius: 5 })], { pool: 40 });
  const coins = Array.from({ length: 40 }, (_, i) => world.spawn(Coin, Position({ x: i * 9, y: i % 2 })));
  const count = (steps) => {
    for (let i = 0; i < steps; i++) world.step(1 / 60);
    return world.table(Contacts).count;
  };
  expect(count(10)).toBe(39);
  world.despawn(coins[7]);
  expect(count(1)).toBe(37);
  world.spawn(Coin, Position({ x: 63, y: 1 }));
  expect(count(1)).toBe(39);
});
