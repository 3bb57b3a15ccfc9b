import { expect, test } from 'vitest';
import { Caption, loadWorld, Position, saveWorld, sounds } from 'able-ecs';
import { Ball, Waiting } from '../../../examples/breakout/ball.ts';
import { Paddle } from '../../../examples/breakout/paddle.ts';
import scene from '../../../examples/breakout/scene.ts';
import { Score } from '../../../examples/breakout/score.ts';
import { chaseBall } from './player.ts';
import { garbageOf } from '../../support/garbage.ts';

// From the layout: 6, 8, 10, 10, 8 and 6 bricks, worth 60 down to 10.
const BRICKS = 48;
const LEAST_POINTS = 6 * 60 + 8 * 50 + 10 * 40 + 10 * 30 + 8 * 20 + 6 * 10;
const NEW_GAME = { state: 'play', points: 0, lives: 3, bricks: BRICKS };

const captions = (world) => [...world.query(Caption)].map((id) => world.get(id, Caption).text);
const placeOf = (world, kind) => world.get(world.query(kind).first, Position);

function run(world, steps, act = (_step) => {}) {
  for (let step = 0; step < steps; step++) {
    act(step);
    world.step(1 / 60);
  }
}

function tap(world, key) {
  world.input.tap(key);
  run(world, 3);
}

function newGame(options = {}) {
  const world = scene.createWorld(options);
  run(world, 1);
  expect(captions(world)).toContain('BREAKOUT');
  tap(world, 'Space');
  expect(scene.report(world)).toEqual(NEW_GAME);
  return world;
}

/** Plays to an ending, and gives the names of the sounds on the way. */
function finish(world, act) {
  const heard = new Set();
  for (let step = 0; step < 30_000 && scene.report(world).state === 'play'; step++) {
    act(step);
    world.step(1 / 60);
    for (const { name } of sounds(world).played) heard.add(name);
  }
  return [...heard];
}

test.each(['keys', 'finger'])('a good player wins by %s, and can play again', (device) => {
  const world = newGame();
  const entities = world.count;
  const heard = finish(world, (step) => chaseBall(world, step, device));
  const { points, ...rest } = scene.report(world);
  expect(rest).toMatchObject({ state: 'won', bricks: 0 });
  expect(points).toBeGreaterThan(LEAST_POINTS);
  expect(captions(world)).toEqual(expect.arrayContaining(['You win!', `${points} points`]));
  expect(heard).toEqual(expect.arrayContaining(['bonus', 'brick', 'paddle', 'wall', 'won']));
  tap(world, 'Enter');
  expect([scene.report(world), world.count]).toEqual([NEW_GAME, entities]);
});

test('a player who hides in a corner loses', () => {
  const world = newGame();
  world.input.press('ArrowLeft');
  const heard = finish(world, () => world.query(Waiting).count > 0 && world.input.tap('ArrowUp'));
  expect(scene.report(world)).toMatchObject({ state: 'lost', lives: 0 });
  expect(captions(world)).toContain('Game over');
  expect(heard).toEqual(expect.arrayContaining(['miss', 'lost']));
  expect(placeOf(world, Paddle).x).toBe(52);
});

test('a touch that is taken away neither works a menu nor serves', () => {
  const world = scene.createWorld();
  const touch = (cancelled) => {
    world.input.point(280, 490, true);
    run(world, 2);
    world.input.push({ type: 'pointer', x: 280, y: 490, down: false, cancelled });
    run(world, 3);
    return [scene.report(world).state, world.query(Waiting).count];
  };
  run(world, 1);
  expect([true, false, true, false].map(touch)).toEqual([
    ['title', 0],
    ['play', 1],
    ['play', 1],
    ['play', 0],
  ]);
});

test('a pause holds the ball and the paddle, and offers a restart', () => {
  const world = newGame();
  tap(world, 'Space');
  tap(world, 'KeyP');
  const before = [placeOf(world, Ball), placeOf(world, Paddle)];
  run(world, 30, () => world.input.tap('ArrowLeft'));
  expect([placeOf(world, Ball), placeOf(world, Paddle)]).toEqual(before);
  tap(world, 'KeyP');
  expect(placeOf(world, Ball).y).toBeLessThan(before[0].y);
  tap(world, 'Escape');
  tap(world, 'KeyR');
  expect([scene.report(world), world.query(Waiting).count]).toEqual([NEW_GAME, 1]);
});

test.each(['KeyP', 'KeyR'])('%s in the very step of the last miss does not upset the ending', (key) => {
  const world = newGame();
  world.resource(Score).lives = 1;
  world.set(world.query(Ball).first, Position, { y: 900 });
  tap(world, key);
  expect(scene.report(world)).toMatchObject({ state: 'lost', lives: 0 });
  tap(world, 'Enter');
  expect(scene.report(world)).toEqual(NEW_GAME);
});

test('a game saved in a pause goes on in a fresh world exactly as the original does', () => {
  const original = newGame({ seed: 5 });
  run(original, 600, (step) => chaseBall(original, step, 'finger'));
  tap(original, 'KeyP');
  const copy = scene.createWorld({ seed: 6, kernels: 'portable' });
  loadWorld(copy, saveWorld(original));
  const { bricks } = scene.report(copy);
  for (const world of [original, copy]) {
    tap(world, 'KeyP');
    run(world, 600, (step) => chaseBall(world, step, 'finger'));
  }
  expect(scene.report(copy).bricks).toBeLessThan(bricks);
  expect(copy.hash()).toBe(original.hash());
});

test('a steady step leaves no garbage', async () => {
  const result = await garbageOf(new URL('steady-step.ts', import.meta.url));
  expect(result).toMatchObject({ state: 'play', lives: 3 });
  expect(result.bytes).toBeLessThan(4);
});
