import * as able from 'able-ecs';
import { expect, test } from 'vitest';
import pond from './saves/fixtures/pond.ts';
import { playPond } from './saves/play-pond.ts';
import { Body, Sleeping } from '../../support/animals.ts';

const { added, changed, createWorld, defineSystem, removed } = able;

test('after a restore the same inputs give the same hashes and handles, step for step', () => {
  const world = pond.createWorld();
  const run = () =>
    Array.from({ length: 80 }, (_, i) => {
      playPond(world, 20 + i, 21 + i);
      return [world.hash(), world.spawn()];
    });
  const snapshot = world.snapshot();
  playPond(world, 0, 20);
  expect(world.snapshot(snapshot)).toBe(snapshot);
  const first = run();
  const end = world.snapshot();
  const last = world.hash();
  world.restore(snapshot);
  expect(run()).toEqual(first);
  world.restore(snapshot);
  world.restore(end);
  expect(world.hash()).toBe(last);
});

test('what the world met after the snapshot is emptied or reset', () => {
  const world = createWorld();
  world.spawn();
  const [snapshot, hash] = [world.snapshot(), world.hash()];
  const score = world.resource(able.defineResource('Score', { points: able.i32({ default: 3 }) }));
  const pings = able.events(world, able.defineEvent('Ping'));
  const Bullet = able.definePrefab('Bullet', [Body], { pool: 500 });
  let fresh;
  world.addSystem(defineSystem('watch', () => () => (fresh = [...world.query(added(Body))])));
  world.setParent(world.spawn(Bullet), 1);
  score.points = 9;
  pings.send();
  world.step(1);
  world.restore(snapshot);
  expect([world.hash(), score.points, pings.count, world.children(1)]).toEqual([hash, 3, 0, []]);
  expect(world.id(world.spawn(Body))).toBe(2);
  world.step(1);
  expect(fresh).toEqual([2]);
});

test('a draw system sees what a restore did, and nothing else', () => {
  const world = createWorld();
  let seen;
  const terms = [added(Body), removed(Body), changed(Body)];
  const show = defineSystem('show', () => {
    const queries = terms.map((term) => world.query(term));
    return () => (seen = queries.map(({ ids, count }) => [...ids.subarray(0, count)]));
  });
  world.addSystem(show, { phase: 'draw' });
  for (let i = 0; i < 4; i++) world.spawn(Body);
  world.draw();
  const snapshot = world.snapshot();
  world.set(2, Body, { length: 9 });
  world.spawn(Body);
  world.despawn(3);
  world.spawn(Body);
  world.remove(4, Body);
  world.draw();
  world.restore(snapshot);
  world.draw();
  expect(seen).toEqual([
    [3, 4],
    [3, 5],
    [2, 3, 4],
  ]);
});

test('a snapshot serves only its own world', () => {
  const snapshot = createWorld().snapshot();
  for (const wrong of [snapshot, null, {}, new Uint8Array(4)]) {
    expect(() => createWorld().restore(wrong)).toThrow(/a snapshot of this world/);
    expect(() => createWorld().snapshot(wrong)).toThrow(/a snapshot of this world/);
  }
});

test('findDifference names the first step, entity and field', () => {
  const Score = able.defineResource('Score', { points: able.i32() });
  const differ = (change) => {
    const [first, second] = [createWorld({ kernels: 'portable' }), createWorld({ capacity: 9, kernels: 'portable' })];
    for (const world of [first, second]) for (let i = 0; i < 3; i++) world.spawn(Body({ length: 1 }));
    const beforeStep = (world, step) => step === 4 && world === second && change(world);
    return able.findDifference(first, second, { steps: 10, beforeStep });
  };
  const twice = (world) => [world.add(3, Sleeping), world.set(2, Body, { length: 5 }), world.random.next()];
  expect(differ(twice)).toEqual({
    step: 4,
    entity: 2,
    name: 'Body',
    field: 'length',
    values: [1, 5],
    message: 'After step 4, Body.length of entity 2 is 1 in the first world and 5 in the second.',
  });
  expect(differ(() => {})).toBeNull();
  expect(differ((world) => world.despawn(3))).toMatchObject({ entity: 3, name: 'alive' });
  expect(differ((world) => world.add(1, Sleeping))).toMatchObject({ entity: 1, name: 'Sleeping', field: null });
  expect(differ((world) => world.disable(2, Body))).toMatchObject({ entity: 2, values: ['present', 'disabled'] });
  expect(differ((world) => world.setParent(2, 1))).toMatchObject({ entity: 2, name: 'parent' });
  expect(differ((world) => world.resource(Score).points++)).toMatchObject({
    entity: null,
    name: 'Score',
    field: 'points',
  });
  expect(differ((world) => world.random.next())).toMatchObject({ entity: null, name: 'random' });
});

test('a reused snapshot follows a component whose members spread up and down the ids', () => {
  const Note = able.defineComponent('Note', { text: able.text(), n: able.f64() });
  const world = createWorld({ capacity: 3000 });
  for (let i = 0; i < 3000; i++) world.spawn();
  const snapshot = world.snapshot();
  const ids = [];
  for (const id of [1500, 2900, 700, 1, 3000]) {
    world.add(id, Note({ text: `note ${id}`, n: id }));
    ids.push(id);
    world.snapshot(snapshot);
    for (const one of ids) world.set(one, Note, { text: '', n: 0 });
    world.restore(snapshot);
    expect(ids.map((one) => world.get(one, Note))).toEqual(ids.map((n) => ({ text: `note ${n}`, n })));
  }
});
