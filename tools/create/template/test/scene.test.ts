import { Collider, Position, type World } from 'able-ecs';
import { expect, test } from 'vitest';
import scene, { Catchable, Stinging } from '../src/scene.ts';

function play(world: World, seconds: number): void {
  for (let step = 0; step < seconds * 60; step++) world.step(1 / 60);
}

/** An empty field, with the hero in the middle of it at (400, 300). */
function startGame(): World {
  const world = scene.createWorld({ options: { size: 0 } });
  world.input.tap('Space');
  play(world, 0.1);
  return world;
}

test('a catch scores its points', () => {
  const world = startGame();
  world.spawn(Catchable({ points: 5 }), Collider({ radius: 6 }), Position({ x: 500, y: 300 }));
  world.input.press('ArrowRight');
  play(world, 0.5);
  expect(scene.report(world)).toEqual({ state: 'play', points: 5 });
});

test('a sting ends the game', () => {
  const world = startGame();
  world.spawn(Stinging, Collider({ radius: 6 }), Position({ x: 400, y: 200 }));
  world.input.press('ArrowUp');
  play(world, 0.5);
  expect(scene.report(world)).toEqual({ state: 'over', points: 0 });
});
