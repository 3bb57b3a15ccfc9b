import { createGame, createHeadlessBackend, createManualClock, createWorld, defineSystem } from 'able-ecs';
import type { GameOptions } from 'able-ecs';
import { expect, test, vi } from 'vitest';

const DT = 1 / 60;

function setUp(options: GameOptions = {}) {
  const world = createWorld({ capacity: 8, kernels: 'portable' });
  const [clock, backend, update, draw] = [createManualClock(), createHeadlessBackend(), vi.fn(), vi.fn()];
  world.addSystem(defineSystem('update', () => update));
  world.addSystem(
    defineSystem('paint', () => draw),
    { phase: 'draw' },
  );
  return { world, clock, backend, update, draw, game: createGame(world, { clock, backend, ...options }) };
}

test.each([30, 60, 75, 144])('ten seconds at %i frames a second are 600 equal steps', (rate) => {
  const { clock, update, backend } = setUp();
  for (let frame = 0; frame < rate * 10; frame++) clock.advance(1 / rate);
  expect(update.mock.calls).toEqual(Array.from({ length: 600 }, () => [DT]));
  expect(backend.frames).toBe(rate * 10);
});

test('a frame is drawn as far into a step as its time lies', () => {
  const { clock, draw } = setUp({ stepRate: 10 });
  for (const seconds of [0.125, 0.05, 0.05]) clock.advance(seconds);
  expect(draw.mock.calls.flat()).toEqual([0.25, 0.75, 0.25].map((alpha) => expect.closeTo(alpha)));
});

test.each([0, 3])('a tap within a frame of %i steps reaches exactly one', (steps) => {
  const { world, clock, update } = setUp();
  update.mockImplementation(() => world.input.pressed('Space'));
  world.input.tap('Space');
  clock.advance((steps + 0.1) * DT);
  clock.advance(2 * DT);
  expect(update.mock.results.filter(({ value }) => value)).toHaveLength(1);
});

test('after a minute of sleep it runs maxSteps, and owes nothing', () => {
  const { game, clock } = setUp({ maxSteps: 4 });
  clock.advance(60);
  expect(game.steps).toBe(4);
  clock.advance(DT);
  expect(game.steps).toBe(5);
});

test('steps longer than their own length slow the game, and each frame still draws', () => {
  const { game, clock, update, backend } = setUp();
  update.mockImplementation(() => clock.advance(3 * DT));
  for (let frame = 0; frame < 20; frame++) clock.advance(DT);
  expect([game.steps, backend.frames]).toEqual([20, 20]);
});

test('a paused game draws its latest state, single-steps, and does not catch up afterwards', () => {
  const { game, clock, draw } = setUp();
  clock.advance(1.5 * DT);
  game.paused = true;
  clock.advance(10);
  game.step();
  expect([game.steps, draw.mock.lastCall]).toEqual([2, [1]]);
  game.paused = false;
  clock.advance(DT);
  expect(game.steps).toBe(3);
});

test.each([0, 0.25, 10])('a time scale of %d changes the number of steps', (scale) => {
  const { game, clock } = setUp();
  game.timeScale = scale;
  for (let frame = 0; frame < 60; frame++) clock.advance(DT);
  expect(game.steps).toBe(60 * scale);
});

test('hooks surround steps and frames', () => {
  const { game, clock } = setUp();
  const calls: string[] = [];
  for (const name of ['beforeFrame', 'beforeStep', 'afterStep', 'afterFrame'] as const) {
    game[name].connect(() => calls.push(name));
  }
  clock.advance(2 * DT);
  expect(calls.join(' ')).toBe('beforeFrame beforeStep afterStep beforeStep afterStep afterFrame');
});

test.each(['update', 'draw'] as const)('an error in %s stops the game, is told once, and can be retried', (where) => {
  const onError = vi.fn();
  const { game, clock, ...systems } = setUp({ onError });
  systems[where].mockImplementation(() => {
    throw new Error('broken');
  });
  for (let frame = 0; frame < 3; frame++) clock.advance(DT);
  expect(systems[where]).toHaveBeenCalledOnce();
  game.draw();
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ code: 'SYSTEM_FAILED' })]]);
  systems[where].mockReset();
  game.paused = false;
  clock.advance(DT);
  expect([game.error, systems[where].mock.calls.length]).toEqual([undefined, 1]);
});

test('another back end takes over, and the old one is destroyed', () => {
  const { game, clock, backend } = setUp();
  const [destroy, next] = [vi.spyOn(backend, 'destroy'), createHeadlessBackend()];
  game.setBackend(next);
  clock.advance(DT);
  expect([backend.frames, next.frames, destroy.mock.calls.length]).toEqual([0, 1, 1]);
});

test('destroying from a system ends the frame, and releases everything once', () => {
  const detach = vi.fn();
  const { game, world, clock, update, backend } = setUp({ devices: [() => detach] });
  update.mockImplementation(() => game.destroy());
  clock.advance(3 * DT);
  clock.advance(DT);
  game.destroy();
  expect([update.mock.calls.length, detach.mock.calls.length, backend.frames]).toEqual([1, 1, 0]);
  expect(() => world.count).toThrow(/destroyed/);
  expect(() => game.step()).toThrow(/destroyed/);
});

test('without a display it runs on a timer', async () => {
  const { game } = setUp({ clock: undefined });
  await expect.poll(() => game.steps, { timeout: 20_000 }).toBeGreaterThan(1);
  game.destroy();
});

test.each([{ stepRate: 0 }, { maxSteps: 0.5 }, { fps: 60 }, { backend: Promise.resolve() }])('%j is refused', (bad) => {
  expect(() => setUp(bad as never)).toThrow(expect.objectContaining({ code: 'BAD_ARGUMENT' }));
});
