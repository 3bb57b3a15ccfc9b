import { describe, expect, test } from 'vitest';
import { createGame, createManualClock, defineResource, defineScene, defineSystem, i32, loadWorld } from 'able-ecs';
import { openReplay, Position, recordReplay, saveWorld } from 'able-ecs';
import { Session } from '../../../tools/inspector/session.ts';

const Tally = defineResource('Tally', { steps: i32(), held: i32(), stick: i32(), failAt: i32() });
const count = defineSystem('count', (world) => {
  const tally = world.resource(Tally);
  return () => {
    tally.steps++;
    tally.held += Number(world.input.held('Space'));
    tally.stick += world.input.value('stick');
    world.store(Position).x[world.random.int(1, 9)]++;
    if (tally.steps === tally.failAt) throw new Error('A bad step.');
  };
});
const scene = defineScene(
  'tally',
  (world, { size }) => {
    for (let i = 0; i < size; i++) world.spawn(Position);
    world.addSystem(count);
  },
  { options: { size: 10 }, capacity: ({ size }) => size },
);

function start(size, options = {}) {
  const world = scene.createWorld({ options: { size }, kernels: 'portable' });
  const game = createGame(world, { clock: createManualClock(), onError() {} });
  const session = new Session(game, options);
  const run = (steps) => Array.from({ length: steps }, () => game.step());
  return { world, game, session, timeline: session.timeline, tally: world.resource(Tally), run };
}

describe.each([
  ['a keyframe for every step', 10, 128],
  ['a few keyframes', 20_000, 5],
])('with %s', (_, size, megabytes) => {
  test('each step of the last ten seconds comes back, through input, edits and switches', () => {
    const { world, game, session, timeline, tally } = start(size, { megabytes });
    const hashes = new Map();
    for (let step = 1; step <= 1500; step++) {
      if (step % 7 === 0) world.input[step % 2 ? 'press' : 'release']('Space');
      game.step();
      if (step === 1200) session.edit(() => (tally.held = -500));
      if (step === 1310) session.edit(() => world.switchSystem(count, false));
      if (step === 1330) session.edit(() => world.switchSystem(count, true));
      if (step >= 900 && (step % 13 === 0 || step % 100 === 0)) hashes.set(step, world.hash());
      expect(timeline.bytes).toBeLessThanOrEqual(megabytes * 2 ** 20);
    }
    expect([timeline.start, timeline.end]).toEqual([900, 1500]);
    for (const [step, hash] of [...[...hashes].reverse(), ...hashes]) {
      session.travel(step);
      expect([step, world.hash(), world.systems[0].enabled]).toEqual([step, hash, true]);
    }
  });

  test('playing on forgets the future, and lets go of keys and sticks', () => {
    const { world, session, timeline, tally, run } = start(size, { megabytes });
    world.input.press('Space');
    world.input.set('stick', 1);
    run(20);
    world.input.release('Space');
    world.input.set('stick', 0);
    run(20);
    session.travel(10);
    run(5);
    expect([timeline.end, tally.steps, tally.held, tally.stick]).toEqual([15, 15, 10, 10]);
    session.travel(3);
    session.travel(14);
    expect([tally.steps, tally.held]).toEqual([14, 10]);
  });

  test('it leads back before a load, and before a step that failed', () => {
    const { world, game, session, tally, run } = start(size, { megabytes });
    tally.failAt = 12;
    const save = saveWorld(world);
    session.edit(() => (tally.failAt = 0));
    run(30);
    loadWorld(world, save);
    run(12);
    expect(game.error).toBeDefined();
    const stepsAt = (step) => (session.travel(step), tally.steps);
    expect([41, 29, 31, 42].map(stepsAt)).toEqual([11, 29, 1, 12]);
    expect(session.problem).toBe('');
  });
});

test('a seek that runs out of time stops short, and the next goes on from there', () => {
  const { timeline, tally, run } = start(20_000, { megabytes: 2 });
  run(40);
  const reached = [1, 2, 3].map(() => (timeline.seek(30, -1), tally.steps));
  timeline.seek(30);
  expect([...reached, tally.steps]).toEqual([1, 2, 3, 30]);
});

test('many edits of a large world shorten the past, and keep to the budget', () => {
  const { session, timeline, tally, run } = start(20_000, { megabytes: 2 });
  for (let i = 0; i < 50; i++) run(1).forEach(() => session.edit(() => (tally.held = i)));
  expect(timeline.bytes).toBeLessThanOrEqual(2 * 2 ** 20);
  expect(timeline.start).toBeGreaterThan(30);
  session.travel(timeline.start);
  expect(tally.held).toBe(timeline.start - 1);
});

test('an edit restarts a recording, so that it still replays, and a refused one does not', () => {
  const { world, session, tally, run } = start(10);
  const recording = recordReplay(world);
  run(5);
  expect(() => session.edit(() => (tally.held = 0.5))).toThrow(/whole number/);
  run(1);
  expect(recording.steps).toBe(6);
  session.edit(() => (tally.held = 7));
  run(3);
  expect([recording.steps, openReplay(scene, recording.bytes()).run()]).toEqual([3, null]);
});
