import { loadWorld, saveWorld, showPhysics, warningPlugin } from 'able-ecs';
import { expect, test } from 'vitest';
import { Aim, Siege } from '../../../examples/catapult/components.ts';
import scene from '../../../examples/catapult/scene.ts';

const assets = await scene.loadAssets();
/** The angle and power of throws that clear each level. */
const SOLUTIONS = [
  [[0.2, 0.6]],
  [[0.2, 1]],
  [
    [0.45, 0.5],
    [0.2, 1],
  ],
  [[0.7, 0.6]],
  [
    [0.45, 0.6],
    [1, 0.7],
  ],
];

function open(level = 1) {
  const world = scene.createWorld({ assets, options: { level } });
  const report = () => scene.report(world);
  const run = (steps) => Array.from({ length: steps }, () => world.step(1 / 60));
  const tap = (key) => (world.input.tap(key), run(2));
  function shoot([angle, power]) {
    Object.assign(world.resource(Aim), { angle, power });
    tap('Space');
    while (!world.resource(Siege).isLoaded && report().state === 'play') run(10);
  }
  run(1);
  tap('Enter');
  return { world, report, run, tap, shoot };
}

test.each([1, 2, 3, 4, 5])('level %i stands if left alone, and can be cleared', (level) => {
  const { world, report, run, shoot, tap } = open(level);
  const warnings = [];
  warningPlugin(world, { onWarning: (message) => warnings.push(message) });
  const [start, before] = [world.snapshot(), report()];
  run(300);
  expect([report(), warnings]).toEqual([before, []]);
  world.restore(start);
  SOLUTIONS[level - 1].forEach(shoot);
  const { state, points } = report();
  expect(state).toBe(level < 5 ? 'cleared' : 'won');
  tap('Enter');
  expect(report()).toMatchObject({ state: 'play', level: (level % 5) + 1, points: level < 5 ? points : 0 });
});

test('three misses lose, and the level can be tried again', () => {
  const { report, shoot, tap } = open();
  for (let i = 0; i < 3; i++) shoot([1.45, 0]);
  expect(report()).toMatchObject({ state: 'lost', stones: 0, goblins: 2 });
  tap('Enter');
  expect(report()).toMatchObject({ state: 'play', stones: 3, level: 1 });
});

test('a save in mid-flight plays on alike in a fresh world, whether or not the physics are shown', () => {
  const { world, run, tap } = open(5);
  tap('Space');
  run(55);
  const other = scene.createWorld({ assets });
  loadWorld(other, saveWorld(world));
  showPhysics(other);
  for (let i = 0; i < 90; i++) {
    for (const one of [world, other]) one.step(1 / 60);
    other.draw();
  }
  expect(other.hash()).toBe(world.hash());
});
