import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createGame, createManualClock, openReplay, recordReplay } from 'able-ecs';
import { Timeline } from '../../../tools/inspector/time/timeline.ts';

const names = readdirSync('examples').filter((name) => existsSync(`examples/${name}/scene.ts`));

test.each(names)('%s travels in time, and replays from a save in a fresh world', async (name) => {
  const { default: scene } = await import(`../../../examples/${name}/scene.ts`);
  const assets = await scene.loadAssets();
  const world = scene.createWorld({ assets });
  const game = createGame(world, { clock: createManualClock() });
  // So small a budget leaves few keyframes, and most steps are run again.
  const timeline = new Timeline(game, 2, 2 ** 20);
  const visited = [49, 31, 7, 40];
  const play = (steps) =>
    Array.from({ length: steps }, (_, step) => {
      if (step % 25 === 3) for (const key of ['Enter', 'Space']) world.input.tap(key);
      if (step % 10 === 0) world.input.point(300 + step, 250, step % 20 === 0);
      if (step === 9) world.input.press('ArrowRight');
      game.step();
      return visited.includes(step + 1) ? world.hash() : '';
    });

  const hashes = play(50);
  for (const step of visited) {
    timeline.seek(step);
    expect([step, world.hash()]).toEqual([step, hashes[step - 1]]);
  }
  const recording = recordReplay(world, { hashEvery: 10 });
  play(30);
  const playback = openReplay(scene, recording.bytes(), { assets });
  expect([playback.steps, playback.run()]).toEqual([30, null]);
  playback.world.destroy();
  game.destroy();
});
