import * as able from 'able-ecs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { refusal } from '../state/saves/files.ts';

const { createRollback, createWorld } = able;
const Runner = able.defineComponent('Runner', { x: able.f32() });
const Shot = able.definePrefab('Shot', [Runner], { pool: 3 });
const BUTTONS = ['run', 'fire'];

function game() {
  const world = createWorld({ capacity: 200, kernels: 'portable' });
  const sound = able.sounds(world);
  const { x } = world.store(Runner);
  const shots = world.query(Shot);
  for (let player = 0; player < 2; player++) world.spawn(Runner);
  const play = (player) => {
    if (world.input.held('run', player)) x[player + 1] += world.random.next();
    if (world.input.released('run', player) && shots.first !== null) world.despawn(shots.first);
    if (!world.input.pressed('fire', player)) return;
    world.spawn(Shot, Runner({ x: x[player + 1] }));
    sound.play('bang');
  };
  world.addSystem(able.defineSystem('play', () => () => [0, 1].forEach(play)));
  return world;
}

function eventsOf(masks, step, player) {
  const [now, before] = [masks[step][player], masks[step - 1]?.[player] ?? 0];
  return BUTTONS.flatMap((name, bit) =>
    (now ^ before) & (1 << bit) ? [{ type: 'button', name, down: (now & (1 << bit)) !== 0, player }] : [],
  );
}

test('however late, shuffled and repeated the inputs, it ends as a world that had them on time', () => {
  const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.nat(14), fc.nat(14)), { minLength: 30, maxLength: 60 });
  const property = fc.property(steps, fc.boolean(), fc.constantFrom(1, 4, 12), (masks, asMasks, window) => {
    const plain = game();
    const expected = masks.map((_, step) => {
      plain.input.feed([...eventsOf(masks, step, 0), ...eventsOf(masks, step, 1)]);
      plain.step(1 / 60);
      return [step + 1, plain.hash()];
    });
    const world = game();
    const checks = [];
    const onCheck = (...check) => checks.push(check);
    const rollback = createRollback(world, { window, buttons: asMasks ? BUTTONS : undefined, checkEvery: 5, onCheck });
    for (let tick = 0; tick < masks.length + 30; tick++) {
      masks.forEach((row, step) => {
        for (const player of [0, 1]) {
          if (tick - step - row[2 + player] + 3 < 0) continue;
          rollback.receive(player, step, asMasks ? row[player] : eventsOf(masks, step, player));
        }
      });
      if (rollback.step < masks.length) rollback.advance();
      expect(rollback.step - rollback.confirmed).toBeLessThanOrEqual(window);
    }
    rollback.correct();
    expect([rollback.confirmed, world.hash()]).toEqual(expected.at(-1));
    expect(checks).toEqual(expected.filter(([step]) => step % 5 === 0));
  });
  fc.assert(property, { seed: 5, numRuns: 25 });
});

test('it rewinds only as far as the first wrong guess, in silence, and waits at the end of its window', () => {
  const world = game();
  const rollback = createRollback(world, { window: 8, buttons: BUTTONS });
  for (let step = 0; step < 9; step++) rollback.receive(0, step, 0);
  expect(Array.from({ length: 9 }, () => rollback.advance()).indexOf(false)).toBe(8);
  for (let step = 0; step < 8; step++) rollback.receive(1, step, step === 7 ? 2 : 0);
  rollback.correct();
  expect([rollback.resimulated, world.count, able.sounds(world).played]).toEqual([1, 3, []]);
  rollback.receive(1, 8, 0);
  rollback.advance();
  rollback.receive(0, 9, 2);
  rollback.advance();
  expect(able.sounds(world).played).toMatchObject([{ name: 'bang' }]);
});

test("a peer's input is checked, and counts only for that player", () => {
  const world = game();
  const rollback = createRollback(world);
  const masked = createRollback(game(), { buttons: BUTTONS });
  const wrong = [
    [2, 0, []],
    [0, -1, []],
    [0, 0.5, []],
    [0, 0, 1],
    [0, 0, [{ type: 'button' }]],
    [0, 0, [null]],
  ];
  for (const call of wrong) expect(refusal(() => rollback.receive(...call))).toMatch(/^BAD_ARGUMENT/);
  for (const mask of [4, -1, []]) expect(refusal(() => masked.receive(0, 0, mask))).toMatch(/^BAD_ARGUMENT/);
  expect([rollback.receive(1, 256, []), rollback.receive(1, 257, [])]).toEqual([true, false]);
  rollback.receive(1, 0, [{ type: 'button', name: 'run', down: true, player: 0 }]);
  rollback.advance();
  expect([world.input.held('run', 0), world.input.held('run', 1)]).toEqual([false, true]);
});
