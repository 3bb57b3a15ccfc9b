import * as able from 'able-ecs';
import { expect, test } from 'vitest';
import { refusal } from '../state/saves/files.ts';
import pond, { Place } from '../state/saves/fixtures/pond.ts';
import { playPond } from '../state/saves/play-pond.ts';

const { describeReplay, openReplay, recordReplay } = able;

test('a replay holds the seed, the options, every kind of input and the length of each step', () => {
  const world = pond.createWorld({ seed: -(2 ** 40), options: { name: '\ud800' } });
  const recording = recordReplay(world);
  playPond(world, 0, 20);
  world.input.point(1.5, 2, true);
  world.input.set('Stick', 0.1, 3);
  world.input.send('say', JSON.parse('{ "__proto__": [1] }'));
  for (const dt of [0, 0.5, 0.5, 1 / 3]) world.step(dt);
  recording.stop();
  const hash = world.hash();
  world.step(1);
  const playback = openReplay(pond, recording.bytes(), { kernels: 'portable' });
  playback.world.input.press('ArrowLeft');
  expect([playback.run(), playback.position, playback.world.hash(), playback.step()]).toEqual([null, 24, hash, false]);
  expect(describeReplay(recording.bytes()).seconds).toBeCloseTo(20 / 60 + 4 / 3);
});

test.each([
  [1, 13],
  [10, 20],
])('with a hash every %i steps, a change behind its back before step 13 is found at step %i', (hashEvery, step) => {
  const world = pond.createWorld();
  const recording = recordReplay(world, { hashEvery });
  playPond(world, 0, 12);
  world.set(1, Place, { y: 5 });
  playPond(world, 12, 40);
  const playback = openReplay(pond, recording.bytes());
  expect(playback.run()).toMatchObject({ step, actual: playback.world.hash() });
});

test('a restore starts the recording afresh from that moment', () => {
  const world = pond.createWorld();
  const recording = recordReplay(world);
  playPond(world, 0, 20);
  const snapshot = world.snapshot();
  playPond(world, 20, 30);
  world.restore(snapshot);
  playPond(world, 35, 50);
  const playback = openReplay(pond, recording.bytes());
  expect([playback.steps, playback.run(), playback.world.hash()]).toEqual([15, null, world.hash()]);
});

test('what cannot be replayed is refused at once', () => {
  const other = able.defineScene('other', () => {});
  expect(refusal(() => recordReplay(able.createWorld()))).toMatch(/scene\.createWorld/);
  expect(refusal(() => recordReplay(other.createWorld({ options: { rule: () => 1 } })))).toMatch(/JSON/);
  expect(refusal(() => openReplay(pond, recordReplay(other.createWorld()).bytes()))).toMatch(
    /WRONG_SCENE.*other.*pond/,
  );
});
