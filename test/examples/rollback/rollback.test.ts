import { findDifference, loadWorld, saveWorld, toSvg, Viewport } from 'able-ecs';
import { expect, test } from 'vitest';
import scene from '../../../examples/rollback/scene.ts';
import { Match, MATCH_STEPS, WINDOW } from '../../../examples/rollback/state.ts';
import { garbageOf } from '../../support/garbage.ts';

function run(world, steps) {
  for (let step = 0; step < steps; step++) world.step(1 / 60);
  return scene.report(world);
}

test('over a bad network the two copies differ for moments, and end with equal hashes', () => {
  const world = scene.createWorld({ options: { delay: 150, loss: 40 } });
  const match = world.resource(Match);
  let unlike = 0;
  for (let tick = 0; tick < 2 * MATCH_STEPS && match.verdict === 'playing'; tick++) {
    world.step(1 / 60);
    if (!match.alike) unlike++;
  }
  expect(unlike).toBeGreaterThan(100);
  expect(match).toMatchObject({ verdict: 'equal', alike: true, settled: MATCH_STEPS, disagreements: 0 });
});

test('with every packet lost both wait at the end of the window, and go on when the line is back', () => {
  const world = scene.createWorld({ options: { loss: 100 } });
  expect(run(world, 100)).toMatchObject({ settled: 0, machines: [{ step: WINDOW }, { step: WINDOW }] });
  world.input.send('loss', 0);
  expect(run(world, 100).settled).toBeGreaterThan(100);
});

test('a match that cannot finish says so, and stands until the line is changed', () => {
  const world = scene.createWorld({ options: { loss: 98 } });
  const given = run(world, 2 * MATCH_STEPS + 1);
  expect([given.verdict, run(world, 300)]).toEqual(['abandoned', given]);
  expect(toSvg(world.draw())).toContain('too poor to finish');
  world.input.send('loss', 0);
  expect(run(world, 100)).toMatchObject({ verdict: 'playing', machines: [{ step: 100 }, { step: 100 }] });
});

test('the stick plays as the keys do', () => {
  const [byKeys, byStick] = [scene.createWorld(), scene.createWorld()];
  byKeys.input.press('KeyA');
  byStick.input.set('stickX', -0.8);
  for (const world of [byKeys, byStick]) run(world, 60);
  expect(byStick.resource(Match).stamp).toBe(byKeys.resource(Match).stamp);
});

test('on an upright screen the rinks lie one over the other, and the match is the same', () => {
  const [wide, tall] = [scene.createWorld(), scene.createWorld()];
  tall.input.set('ScreenHeight', 1878);
  expect(run(tall, 60)).toEqual(run(wide, 60));
  const tops = (world) => Array.from(world.query(Viewport), (id) => world.get(id, Viewport).y);
  expect([tops(wide), tops(tall)]).toEqual([
    [0, 0],
    [0.5, 0],
  ]);
  expect(toSvg(tall.draw())).toContain('>Take the stick');
});

test('the scene itself can be saved and rewound', () => {
  const world = scene.createWorld({ seed: 3 });
  world.input.press('KeyA');
  run(world, 100);
  const [bytes, snapshot] = [saveWorld(world), world.snapshot()];
  run(world, 50);
  world.restore(snapshot);
  const copy = scene.createWorld();
  loadWorld(copy, bytes);
  const straight = scene.createWorld({ seed: 3 });
  straight.input.press('KeyA');
  run(straight, 160);
  expect(findDifference(world, copy, { steps: 60 })).toBeNull();
  expect(findDifference(world, straight)).toBeNull();
});

test('snapshots, restores and rollback leave no garbage in a steady step', async () => {
  expect(await garbageOf(new URL('steady-step.ts', import.meta.url))).toBeLessThan(16);
});
