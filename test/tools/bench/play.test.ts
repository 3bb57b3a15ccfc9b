import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { defineResource, defineScene, defineSystem, i32, recordReplay } from 'able-ecs';
import { benchScene } from 'able-ecs/bench';
import { failuresOf, unplayedOf } from '../../../tools/bench/checks.ts';
import { measureGarbage } from '../../../tools/bench/garbage.ts';
import { findScene } from '../../../tools/runner/find-scene.ts';
import { openFrames } from '../../../tools/bench/jobs/frames.ts';
import { temporaryProject } from '../../support/command.ts';

const Count = defineResource('Count', { taps: i32(), milliseconds: i32() });
const count = defineSystem('count', (world) => (dt) => {
  if (world.input.pressed('Space')) world.resource(Count).taps++;
  world.resource(Count).milliseconds += Math.round(dt * 1000);
});
const scene = defineScene('game', (world) => world.addSystem(count));

/** Steps of 20 ms, with a click and a tap in the third. */
function record(steps = 10) {
  const world = scene.createWorld();
  const recording = recordReplay(world);
  for (let step = 0; step < steps; step++) {
    if (step === 2) world.input.point(3.5, 4.5, true);
    if (step === 2) world.input.tap('Space');
    world.step(0.02);
  }
  return recording.bytes();
}

async function play(settings, steps) {
  const context = {
    scene,
    loadAssets: () => scene.loadAssets(),
    createWorld: async () => scene.createWorld(),
    setUp: (work) => work(),
    heartbeat: null!,
  };
  const frames = await openFrames(context, settings);
  for (let step = 0; step < steps; step++) {
    frames.prepare();
    frames.run();
  }
  return { ...frames.world.resource(Count) };
}

test('a button is tapped once a second', async () => {
  expect((await play({ tap: 'Space' }, 180)).taps).toBe(3);
  expect((await play({}, 180)).taps).toBe(0);
});

test('a replay starts over at its end, with its own step length', async () => {
  expect(await play({ replay: record() }, 22)).toEqual({ taps: 0, milliseconds: 40 });
  expect(await play({ replay: record() }, 25)).toEqual({ taps: 1, milliseconds: 100 });
});

test('systems that never ran are named', () => {
  const systems = [
    { name: 'shoot', time: null },
    { name: 'draw', time: {} },
  ];
  expect(unplayedOf(systems as never)).toEqual([expect.stringMatching(/never ran: shoot\. .*--replay/)]);
});

test('garbage that one step of a long replay makes is counted, as an average', async () => {
  const project = temporaryProject({
    'scene.ts': `
      import { defineScene, defineSystem } from 'able-ecs';
      const kept = [[0]];
      const rare = defineSystem('rare', (world) => () => {
        if (world.input.pressed('Space')) kept[0] = new Array(10_000);
      });
      export default defineScene('game', (world) => world.addSystem(rare));`,
  });
  const world = { replay: record(2000) };
  const trial = { world, process: {}, maxSlowdown: 0, maxBytes: 15, maxTime: 1, progress() {} };
  const { systems } = await measureGarbage(findScene(join(project, 'scene.ts')), trial);
  // 10,000 slots of 8 bytes, over 2,000 steps.
  expect(systems.get('rare')).toBe(40);
}, 120_000);

test('a replay plays a later version of its game, and its input is no garbage', async () => {
  const project = temporaryProject({
    'scene.ts': `
      import { defineScene, defineSystem } from 'able-ecs';
      export default defineScene('game', (world) => {
        world.addSystem(defineSystem('aim', () => () => {}), { when: () => world.input.held('Pointer') });
      });`,
  });
  const [file, replay] = [join(project, 'scene.ts'), join(project, 'play.replay')];
  await expect(benchScene(file, { replay })).rejects.toThrow(/play\.replay: there is no such file/);
  await expect(benchScene(file, { replay, sizes: [1] })).rejects.toThrow(/a replay and sizes/);
  writeFileSync(replay, record());
  const report = await benchScene(file, { replay, maxBytes: 0 });
  expect(report).toMatchObject({ passed: true, warnings: [] });
  expect(report.systems[0].time?.samples).toBeGreaterThan(0);
}, 120_000);

test('a row with a limit of its own leaves the limit of the others in force', () => {
  const systems = ['solver', 'mine', 'constructor'].map((name) => ({ name, size: null, bytesPerStep: 900 }));
  const limits = { maxSlowdown: 15, maxBytes: 15, maxBytesFor: { solver: 900, '(between systems)': 40 } };
  const blamed = (bytesBetweenSystems) =>
    failuresOf(systems, [{ size: null, bytesBetweenSystems }], limits).map(({ system }) => system);
  expect([blamed(40), blamed(41)]).toEqual([
    ['mine', 'constructor'],
    ['mine', 'constructor', null],
  ]);
});
