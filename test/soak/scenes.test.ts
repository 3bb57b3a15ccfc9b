import { createHeadlessBackend, findDifference, loadWorld, saveWorld } from 'able-ecs';
import { describe, expect, test } from 'vitest';
import { grouped, publish } from '../support/figures.ts';
import { findNaN } from './find-nan.ts';
import { randomPlayer } from './random-player.ts';
import { loadScene, sceneNames } from './scenes.ts';

/** A leg is the stretch between two saves. */
const [LEGS, LEG_STEPS] = process.env.SOAK ? [20, 150] : [1, 30];
/** With `debug`, a step checks every field after every system. */
const DEBUG_STEPS = process.env.SOAK ? 1000 : 10;
/** The short form shrinks the crowds. */
const OPTIONS = process.env.SOAK ? {} : { swarm: { size: 300 }, animals: { size: 200 }, mesh: { size: 500 } };
const TIME = { timeout: 1_800_000 };

function inputsFor(steps, nextInput = randomPlayer(2)) {
  return Array.from({ length: steps }, nextInput);
}

/** Leaves a title screen. */
const START = [[], [{ type: 'button', name: 'Enter', down: true }], [{ type: 'button', name: 'Enter', down: false }]];

function play(world, inputs) {
  return inputs.map((events) => {
    world.input.feed(events);
    world.step(1 / 60);
    return world.hash();
  });
}

/** Says where two worlds first part under the same input, if they do. */
function difference(first, second, inputs, prepare?) {
  function beforeStep(world, step) {
    prepare?.(world);
    world.input.feed(inputs[step - 1]);
  }
  return findDifference(first, second, { steps: inputs.length, beforeStep })?.message;
}

describe.for(sceneNames)('%s', (name) => {
  async function open({ onTestFinished }) {
    const { create } = await loadScene(name);
    return (settings = {}) => {
      const world = create({ seed: 5, options: OPTIONS[name], ...settings });
      onTestFinished(() => world.destroy());
      return world;
    };
  }

  test('goes on the same from a save in a fresh world, and from a snapshot', TIME, async ({ onTestFinished }) => {
    const create = await open({ onTestFinished });
    const world = create();
    const nextInput = randomPlayer(3);
    play(world, [...START, ...inputsFor(LEG_STEPS)]);
    for (let leg = 0; leg < LEGS; leg++) {
      const inputs = inputsFor(LEG_STEPS, nextInput);
      const moment = world.snapshot();
      const bytes = saveWorld(world);
      const hashes = play(world, inputs);
      world.restore(moment);
      expect(play(world, inputs), `the hashes of leg ${leg}, after a restore`).toEqual(hashes);

      // Another seed, so that nothing that its set-up chose can stand in for what the save lacks.
      const fresh = create({ seed: 6 + leg });
      expect(loadWorld(fresh, bytes).dropped).toEqual([]);
      world.restore(moment);
      expect(difference(world, fresh, inputs), `leg ${leg}, after a load`).toBeUndefined();
      expect(world.hash()).toBe(hashes.at(-1));
      expect(findNaN(world)).toBe(null);
      fresh.destroy();
    }
  });

  test('runs the same on both kernel engines, drawn or not', TIME, async ({ onTestFinished }) => {
    const create = await open({ onTestFinished });
    const [drawn, unseen] = [create(), create({ kernels: 'portable' })];
    const backend = createHeadlessBackend();
    backend.resize(900, 500);
    expect([drawn.kernels, unseen.kernels]).toEqual(['simd', 'portable']);
    function draw(world) {
      if (world !== drawn) return;
      world.draw(0.4);
      backend.render(world.drawList);
    }
    expect(difference(drawn, unseen, [...START, ...inputsFor(LEGS * LEG_STEPS)], draw)).toBeUndefined();
    expect(drawn.drawList.count).toBeGreaterThan(0);
  });

  test('passes the checks of debug', TIME, async ({ onTestFinished }) => {
    const create = await open({ onTestFinished });
    const [checked, plain] = [create({ debug: true }), create()];
    expect(
      difference(checked, plain, [...START, ...inputsFor(DEBUG_STEPS)], (world) => world.draw(0.7)),
    ).toBeUndefined();
  });
});

test('no scene is left out', async ({ annotate }) => {
  expect(sceneNames).toEqual(expect.arrayContaining(['animals', 'breakout', 'platformer', 'swarm']));
  await publish(
    { annotate },
    `${sceneNames.length} scenes under random input: ${LEGS} saves and snapshots, each run on for ${LEG_STEPS} steps; ` +
      `${grouped(LEGS * LEG_STEPS)} steps on both kernel engines; ${grouped(DEBUG_STEPS)} steps with debug`,
  );
});
