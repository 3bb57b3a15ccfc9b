import { loadWorld, Position, saveWorld, states, Velocity } from 'able-ecs';
import { expect, test } from 'vitest';
import { Bug, Circling, Flow, Hero, Night, Powers, Storm } from '../../../examples/swarm/components.ts';
import { Bolt } from '../../../examples/swarm/prefabs.ts';
import scene from '../../../examples/swarm/scene.ts';
import { grantUpgrade } from '../../../examples/swarm/upgrades.ts';
import { playUntilEnd } from '../play-until-end.ts';
import { daredevil, idler, survivor } from './bots.ts';

/** The smallest swarm that has all the hunters of a full one. */
const size = 2400;

const run = playUntilEnd(Flow);

function tap(world, key) {
  world.input.tap(key);
  world.step(1 / 60);
  world.step(1 / 60);
}

function begin(options = { size }) {
  const world = scene.createWorld({ options });
  tap(world, 'Enter');
  return world;
}

test('10,000 bugs circle the title, and leave its middle clear', () => {
  const world = scene.createWorld();
  run(world, 60);
  expect(scene.report(world)).toMatchObject({ state: 'title', enemies: 10_000 });
  const bugs = [...world.query(Bug)].map((id) => [world.get(id, Position), world.get(id, Velocity)]);
  expect(bugs.filter(([at]) => Math.hypot(at.x, at.y) < 250)).toEqual([]);
  expect(bugs.filter(([at, speed]) => at.x * speed.y - at.y * speed.x > 0).length).toBeGreaterThan(9000);
});

test('a careful player lasts until dawn, and can play again', () => {
  const world = scene.createWorld({ options: { size } });
  const heard = run(world, 8000, survivor(world));
  const { state, score, enemies, seconds } = scene.report(world);
  expect({ state, enemies }).toEqual({ state: 'won', enemies: size });
  expect(seconds).toBeCloseTo(120, 1);
  expect(score).toBeGreaterThan(3000);
  expect([...heard]).toEqual(expect.arrayContaining(['shot', 'pop', 'dew', 'upgrade', 'surge', 'won']));

  tap(world, 'KeyR');
  expect(scene.report(world)).toMatchObject({ state: 'play', score: 0, best: score, hearts: 5, enemies: size });
  expect(world.query(Circling).count).toBe(0);
}, 240_000);

test.each([daredevil, idler])(
  'a player who only flees, or never moves, loses (%#)',
  (player) => {
    const world = scene.createWorld({ options: { size } });
    const heard = run(world, 7000, player(world));
    expect(scene.report(world)).toMatchObject({ state: 'lost', hearts: 0, enemies: size });
    expect([...heard]).toEqual(expect.arrayContaining(['hurt', 'lost']));
    expect(world.draw().count).toBeGreaterThan(100);
  },
  240_000,
);

test('the wall costs a heart every two and a half seconds, even where no bug bites', () => {
  const world = begin({ size: 0 });
  world.input.press('ArrowRight');
  run(world, 1200);
  // About two seconds to reach it, and five hearts.
  expect(scene.report(world)).toMatchObject({ state: 'lost', seconds: expect.closeTo(2.2 + 5 * 2.5, 0) });
});

test('Space, hammered as the upgrades appear, buys none until it has rested', () => {
  const world = begin({ size: 0 });
  world.resource(Night).dew = 4;
  for (let press = 0; press < 12; press++) {
    tap(world, 'Space');
    run(world, 8);
  }
  expect([scene.report(world).state, world.resource(Night).dew]).toEqual(['upgrade', 4]);
  run(world, 30);
  tap(world, 'Space');
  expect([scene.report(world).state, world.resource(Night).dew]).toEqual(['play', 0]);
});

test('a pause stops everything, but does not land on the end of the game', () => {
  const world = begin({ size: 50, seconds: 1 });
  tap(world, 'KeyP');
  const look = () => [scene.report(world), [...world.query(Bug)].map((id) => world.get(id, Position))];
  const before = look();
  run(world, 90);
  expect(look()).toEqual(before);
  tap(world, 'KeyP');
  world.resource(Night).elapsed = 0.999;
  tap(world, 'KeyP');
  expect([states(world, Flow).current, states(world, Flow).paused]).toEqual(['won', false]);
});

test('bugs on one spot push each other apart', () => {
  const world = begin({ size: 20 });
  const bugs = [...world.query(Bug)].slice(0, 2);
  bugs.forEach((id, i) => world.set(id, Position, { x: 594 + 12 * i, y: 8 }));
  world.step(1 / 60);
  expect(bugs.map((id) => Math.sign(world.get(id, Bug).pushX))).toEqual([-1, 1]);
});

test('a held pointer aims, and upgrades add bolts and stars', () => {
  const world = begin({ size: 0 });
  world.resource(Night).dew = 100;
  for (const name of ['bolts', 'bolts', 'wards', 'wards']) grantUpgrade(world, name);
  world.resource(Night).dew = 0;
  for (const bolt of world.query(Bolt)) world.despawn(bolt);
  world.input.point(0, 300, true);
  run(world, 14);
  expect(world.get(world.query(Hero).first, Powers)).toMatchObject({ bolts: 2, wards: 2 });
  const angles = [...world.query(Bolt)].map((id) => world.get(id, Velocity)).map(({ x, y }) => Math.atan2(y, x));
  expect(angles).toEqual([-0.11, 0, 0.11].map((fan) => expect.closeTo(Math.PI / 2 + fan, 3)));
  const [one, other] = [...world.query(Circling)].map((id) => world.get(id, Position));
  expect([one.x + other.x, one.y + other.y]).toEqual([expect.closeTo(0, 2), expect.closeTo(0, 2)]);
});

test('a flash kills what is near, and must then recharge', () => {
  const world = begin({ size: 40 });
  for (const [i, id] of [...world.query(Bug)].entries()) world.set(id, Position, { x: i * 8 - 160, y: 160 });
  world.input.tap('Space');
  expect(run(world, 30)).toContain('flash');
  expect(scene.report(world)).toMatchObject({ score: 40, enemies: 40 });
  world.input.tap('Space');
  expect(run(world, 2)).not.toContain('flash');
});

test('a save goes on as the original does, also on the portable kernels, and so does a snapshot', () => {
  const world = begin({ size: 600 });
  run(world, 700, survivor(world));
  const snapshot = world.snapshot();
  const copy = scene.createWorld({ options: { size: 600 }, kernels: 'portable' });
  loadWorld(copy, saveWorld(world));
  for (const each of [world, copy]) run(each, 300, survivor(each));
  expect(world.resource(Storm).hunters).toBeGreaterThan(0);
  expect(copy.hash()).toBe(world.hash());
  world.restore(snapshot);
  run(world, 300, survivor(world));
  expect(world.hash()).toBe(copy.hash());
});

test.each([{ size: -1 }, { size: 1e9 }, { size: 2.5 }, { seconds: 0 }])('%o is refused', (options) => {
  expect(() => scene.createWorld({ options })).toThrow(expect.objectContaining({ code: 'BAD_ARGUMENT' }));
});
