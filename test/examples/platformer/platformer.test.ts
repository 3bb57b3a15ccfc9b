import { Animated, ArcadeBody, loadWorld, Position, saveWorld, Velocity } from 'able-ecs';
import { expect, test } from 'vitest';
import { Flow, Player, Shuttle } from '../../../examples/platformer/components.ts';
import { Lantern, Lift, Slime } from '../../../examples/platformer/prefabs.ts';
import scene from '../../../examples/platformer/scene.ts';
import { playUntilEnd } from '../play-until-end.ts';
import { lemming, runner } from './bots.ts';
import { garbageOf } from '../../support/garbage.ts';

const assets = await scene.loadAssets();
// From the first map: the hero's y when it stands on the ground, and the edge of the first brook.
const STANDING = 15 * 16 - 7;
const BROOK = 40 * 16;

const run = playUntilEnd(Flow);

function begin(place = {}) {
  const world = scene.createWorld({ assets });
  world.input.tap('Enter');
  run(world, 2);
  const hero = world.entity(world.query(Player).first);
  world.set(hero, Position, place);
  run(world, 2);
  return { world, hero };
}

test('a good player gets through all four levels, and can play again', () => {
  const world = scene.createWorld({ assets });
  const heard = run(world, 11_000, runner(world));
  const { state, level, coins, score } = scene.report(world);
  expect({ state, level }).toEqual({ state: 'won', level: 'downs' });
  expect(coins).toBeGreaterThan(30);
  expect([...heard]).toEqual(expect.arrayContaining(['jump', 'coin', 'spring', 'chime', 'cleared', 'won']));

  world.input.tap('KeyR');
  world.step(1 / 60);
  world.step(1 / 60);
  expect(scene.report(world)).toEqual({ state: 'play', level: 'meadow', hearts: 4, coins: 0, score: 0, best: score });
});

test('restarting a level keeps what earlier levels gave, and no more', () => {
  const world = scene.createWorld({ assets });
  const bot = runner(world);
  const playUntil = (isDone) => {
    for (let step = 0; step < 4000 && !isDone(scene.report(world)); step++) run(world, 1, bot);
    return scene.report(world);
  };
  const start = playUntil(({ level, state }) => level === 'cliffs' && state === 'play');
  expect(start.coins).toBeGreaterThan(0);
  expect(playUntil(({ coins }) => coins > start.coins).coins).toBeGreaterThan(start.coins);
  for (const key of ['KeyP', 'KeyR']) {
    world.input.tap(key);
    run(world, 2);
  }
  expect(scene.report(world)).toMatchObject({ state: 'play', level: 'cliffs', coins: start.coins, score: start.score });
});

test('a player who jumps no brook loses', () => {
  const world = scene.createWorld({ assets });
  const heard = run(world, 3000, lemming(world));
  expect(scene.report(world)).toMatchObject({ state: 'lost', hearts: 0 });
  expect([...heard]).toEqual(expect.arrayContaining(['splash', 'lost']));
});

test('a held jump rises v² / 2g, and a tap about a third of that', () => {
  const heights = ['press', 'tap'].map((how) => {
    const { world, hero } = begin();
    let highest = STANDING;
    world.input[how]('Space');
    run(world, 40, () => (highest = Math.min(highest, world.get(hero, Position).y)));
    return STANDING - highest;
  });
  const full = (315 * 315) / (2 * 900);
  expect(Math.abs(heights[0] - full)).toBeLessThan(4);
  expect(Math.abs(heights[1] - full / 3)).toBeLessThan(4);
});

test.each([
  [3, true],
  [9, false],
])('a jump %i steps after running off an edge counts: %s', (steps, counts) => {
  const { world, hero } = begin({ x: BROOK - 10 });
  world.input.press('ArrowRight');
  for (let i = 0; i < 60 && world.get(hero, ArcadeBody).grounded; i++) run(world, 1);
  run(world, steps);
  world.input.press('Space');
  expect(run(world, 2).has('jump')).toBe(counts);
});

test.each([
  [3, true],
  [40, false],
])('a jump pressed %i pixels above the ground counts: %s', (height, counts) => {
  const { world, hero } = begin();
  world.set(hero, Position, { y: STANDING - height });
  world.set(hero, Player, { coyoteTime: 0 });
  world.set(hero, ArcadeBody, { grounded: false });
  world.input.press('Space');
  expect(run(world, 40).has('jump')).toBe(counts);
});

test('the hero jumps up through a plank, stands on it and drops through it', () => {
  const { world, hero } = begin({ x: 49.5 * 16 });
  world.input.press('Space');
  run(world, 60);
  expect(world.get(hero, Position).y).toBeCloseTo(STANDING - 32, 1);
  expect(world.get(hero, Animated).tag).toBe('idle');
  world.input.press('ArrowDown');
  run(world, 25);
  expect(world.get(hero, Position).y).toBeCloseTo(STANDING, 1);
});

test('a lift has the reach that its map gives it, and carries the hero there', () => {
  const { world, hero } = begin();
  const lift = world.entity(world.query(Lift).first);
  expect(world.get(lift, Shuttle)).toMatchObject({ reachX: 112, period: 5 });
  const start = world.get(lift, Position);
  world.set(hero, Position, { x: start.x, y: start.y - 11 });
  run(world, 147);
  expect(Math.abs(world.get(hero, Position).x - start.x - 112)).toBeLessThan(1);
  expect(scene.report(world).hearts).toBe(4);
});

test.each([
  ['from above is squashed', -20, { hearts: 4, points: 50 }, false],
  ['from the side bites', 1, { hearts: 3, points: 0 }, true],
])('a slime met %s', (_, below, outcome, survives) => {
  const { world, hero } = begin();
  const slime = world.entity(world.query(Slime).first);
  const { x, y } = world.get(slime, Position);
  world.set(hero, Position, { x: x - 4, y: y + below });
  run(world, 14);
  const { hearts, score, coins } = scene.report(world);
  expect({ hearts, points: score - 10 * coins }).toEqual(outcome);
  expect(world.isAlive(slime)).toBe(survives);
});

test('after a fall into the water the hero is back at the last lantern', () => {
  const { world, hero } = begin();
  const { x } = world.get(world.query(Lantern).first, Position);
  world.set(hero, Position, { x });
  run(world, 2);
  world.set(hero, Position, { x: BROOK + 24 });
  run(world, 40);
  expect([world.get(hero, Position).x, scene.report(world).hearts]).toEqual([x, 3]);
});

test('a pause holds the hero in the air', () => {
  const { world, hero } = begin({ y: 100 });
  world.input.tap('Escape');
  run(world, 1);
  const before = [world.get(hero, Position), world.get(hero, Velocity)];
  run(world, 30);
  expect([world.get(hero, Position), world.get(hero, Velocity)]).toEqual(before);
  world.input.tap('Enter');
  run(world, 60);
  expect(world.get(hero, Position).y).toBeCloseTo(STANDING, 1);
});

test('a save from the second level goes on as the original does', () => {
  const world = scene.createWorld({ assets });
  run(world, 1700, runner(world));
  const copy = scene.createWorld({ assets });
  loadWorld(copy, saveWorld(world));
  for (const each of [world, copy]) run(each, 400, runner(each));
  expect(scene.report(copy).level).toBe('cliffs');
  expect(copy.hash()).toBe(world.hash());
});

test('a steady step leaves no garbage', async () => {
  expect(await garbageOf(new URL('steady-step.ts', import.meta.url))).toBeLessThan(16);
});
