import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createHeadlessBackend, createWorld, Position } from 'able-ecs';
import { expect, test } from 'vitest';
import { partsOf } from '../../src/ecs/parts.ts';
import { runner } from '../examples/platformer/bots.ts';
import { grouped, megabytes, publish } from '../support/figures.ts';
import { findNaN } from './find-nan.ts';
import { randomPlayer } from './random-player.ts';
import { loadScene } from './scenes.ts';

const LONG = [
  { name: 'breakout', steps: 1_000_000 },
  { name: 'platformer', steps: 1_000_000 },
  { name: 'platformer', steps: 200_000, guide: runner },
  // A million steps with all 10,000 bugs would take over half an hour.
  { name: 'swarm', steps: 100_000, options: { size: 10_000 } },
  { name: 'swarm', steps: 900_000, options: { size: 500 } },
  { name: 'catapult', steps: 200_000 },
  { name: 'adventure', steps: 1_000_000, isEndless: true },
];
const SHORT = [
  { name: 'breakout', steps: 3000 },
  { name: 'platformer', steps: 2000 },
  { name: 'platformer', steps: 2000, guide: runner },
  { name: 'swarm', steps: 2000, options: { size: 200, seconds: 10 } },
];
/** In a million steps, keeping the smallest object of every fourth would show. */
const MOST_GROWTH = 3 * 2 ** 20;
const CHECK_EVERY = 20;

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** The heap, buffers and the world's WebAssembly memory. */
async function bytesHeld(world) {
  // Buffers are freed some time after the collection that finds them dead.
  for (let pass = 0; pass < 2; pass++) {
    collectGarbage();
    await setImmediate();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers + (partsOf(world).arena.memory?.buffer.byteLength ?? 0);
}

test('the search for NaN finds one among the living, and not among the dead', () => {
  const world = createWorld();
  const id = world.id(world.spawn(Position));
  world.store(Position).y[id] = NaN;
  expect(findNaN(world)).toBe('Position.y in row 1');
  world.despawn(id);
  expect(findNaN(world)).toBe(null);
});

test.for(process.env.SOAK ? LONG : SHORT)(
  '$name takes $steps steps of random input with no error, no NaN and a level heap',
  { timeout: 3_600_000 },
  async ({ name, steps, options, guide, isEndless }, { annotate }) => {
    const { scene, create } = await loadScene(name);
    const world = create({ options });
    const backend = createHeadlessBackend();
    world.draw(1);
    const { logicalWidth, logicalHeight } = world.drawList.view;
    const nextInput = randomPlayer(1, logicalWidth || undefined, logicalHeight || undefined);
    // Chance alone seldom gets past the first level. A guide plays well, but for one second in ten.
    const playWell = guide?.(world);
    const seen = { state: '', playing: 0, endings: 0 };

    function check(step) {
      const place = findNaN(world);
      if (place) throw new Error(`After step ${step}, ${place} is NaN.`);
      world.draw(0.5);
      backend.render(world.drawList);
      const { state } = scene.report(world);
      if (state === 'play') seen.playing += CHECK_EVERY / steps;
      if (state !== seen.state && (state === 'won' || state === 'lost')) seen.endings++;
      seen.state = state;
    }

    const began = performance.now();
    const held = [];
    for (let step = 1; step <= steps; step++) {
      if (playWell && step % 600 >= 60) {
        if (step % 600 === 60) world.input.push({ type: 'blur' });
        if (step % 600 === 90 && seen.state !== 'play') world.input.tap('Enter');
        playWell();
      } else for (const event of nextInput()) world.input.push(event);
      world.step(1 / 60);
      if (step % CHECK_EVERY === 0) check(step);
      if (step % 5000 === 0) await setImmediate();
      // The first quarter is for compiling and for buffers to reach their size.
      if (step === steps / 4 || step === steps) held.push(await bytesHeld(world));
    }
    const seconds = Math.round((performance.now() - began) / 1000);
    world.destroy();

    // Chance neither finishes a quest nor stays out of its menus.
    expect(seen.playing).toBeGreaterThan(isEndless ? 0.05 : 0.5);
    if (process.env.SOAK && !isEndless) expect(seen.endings).toBeGreaterThan(5);
    expect(held[1] - held[0]).toBeLessThan(MOST_GROWTH);
    await publish(
      { annotate },
      `${name}${guide ? ', nine tenths played by a bot' : ''}${options ? ` with ${JSON.stringify(options)}` : ''}: ${grouped(steps)} steps in ${seconds} s, ` +
        `${Math.round(100 * seen.playing)}% in play, at least ${seen.endings} endings; no error; drawn and searched ` +
        `for NaN every ${CHECK_EVERY} steps; ${megabytes(held[0])} after a quarter, ${megabytes(held[1])} at the end`,
    );
  },
);
