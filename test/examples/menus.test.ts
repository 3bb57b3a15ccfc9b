import { expect, test } from 'vitest';
import { loadScene } from '../soak/scenes.ts';
import { GAMES } from './replays/play.ts';

test.for(GAMES)('Enter still starts %s after a click beside its menu', async (name) => {
  const { scene, create } = await loadScene(name);
  const world = create();
  const { input } = world;
  const after = (act) => {
    act();
    for (let step = 0; step < 3; step++) world.step(1 / 60);
    return scene.report(world).state;
  };
  after(() => {});
  expect(after(() => [true, false].forEach((down) => input.point(5, 200, down)))).toBe('title');
  expect(after(() => input.tap('Enter'))).toBe('play');
  world.destroy();
});
