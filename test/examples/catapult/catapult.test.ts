import { loadWorld, Position, saveWorld, showPhysics, warningPlugin } from 'able-ecs';
import { expect, test } from 'vitest';
import { Aim, Siege, Thrown } from '../../../examples/catapult/components.ts';
import scene from '../../../examples/catapult/scene.ts';

const assets = await scene.loadAssets();
/** Angles and powers to try, the likeliest first. */
const AIMS = [0.7, 0.45, 1, 0.2].flatMap((angle) => [0.6, 0.7, 0.5, 0.85, 1].map((power) => [angle, power]));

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
  /** Follows each throw that fells a goblin, and takes it back if that leads nowhere. */
  function clear() {
    const [before, { goblins, state }] = [world.snapshot(), report()];
    if (state !== 'play') return goblins === 0;
    return AIMS.some((aim) => {
      world.restore(before);
      shoot(aim);
      return report().goblins < goblins && clear();
    });
  }
  run(1);
  tap('Enter');
  return { world, report, run, tap, shoot, clear };
}

test.each([1, 2, 3, 4, 5])('level %i stands if left alone, and can be cleared', (level) => {
  const { world, report, run, clear, tap } = open(level);
  const warnings = [];
  warningPlugin(world, { onWarning: (message) => warnings.push(message) });
  const [start, before] = [world.snapshot(), report()];
  run(300);
  expect([report(), warnings]).toEqual([before, []]);
  world.restore(start);
  expect(clear()).toBe(true);
  const { state, points } = report();
  expect(state).toBe(level < 5 ? 'cleared' : 'won');
  tap('Enter');
  expect(report()).toMatchObject({ state: 'play', level: (level % 5) + 1, points: level < 5 ? points : 0 });
});

test('the arrows aim, a tap throws nothing, and a pause holds a stone in the air', () => {
  const { world, report, run, tap } = open();
  for (const key of ['ArrowUp', 'ArrowRight']) world.input.press(key);
  for (const down of [true, false]) world.input.point(300, 300, down);
  run(30);
  expect([{ ...world.resource(Aim) }, report().stones]).toMatchObject([
    { angle: expect.closeTo(0.95), power: expect.closeTo(0.85) },
    3,
  ]);
  tap('Space');
  tap('KeyP');
  const where = () => world.get(world.query(Thrown).first, Position);
  const place = where();
  run(20);
  expect([report().state, where()]).toEqual(['paused', place]);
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
