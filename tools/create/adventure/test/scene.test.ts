import { expect, test } from 'vitest';
import scene from '../src/scene.ts';

test('the keeper hands over the sword', async () => {
  const world = scene.createWorld({ assets: await scene.loadAssets() });
  function hold(key: string, steps: number): void {
    world.input.press(key);
    for (let step = 0; step < steps; step++) world.step(1 / 60);
    world.input.release(key);
    for (let step = 0; step < 3; step++) world.step(1 / 60);
  }
  world.step(1 / 60);
  hold('Enter', 1);
  hold('ArrowRight', 26);
  hold('ArrowUp', 30);
  for (let press = 0; press < 7; press++) hold('Space', 1);
  expect(scene.report(world)).toMatchObject({ state: 'play', satchel: ['sword'] });
});
