import { actions, createWorld, defineActions } from 'able-ecs';
import { expect, test } from 'vitest';

const Controls = defineActions({
  jump: ['Space', 'GamepadA'],
  steer: 'horizontal',
  move: 'directions',
  zoom: { positive: ['KeyE'], analog: ['GamepadRightY'], deadZone: 0.5 },
});

function setUp(player?: number) {
  const world = createWorld({ capacity: 8, kernels: 'portable' });
  return { input: world.input, step: () => world.step(1 / 60), ...actions(world, Controls, player) };
}

test('an action is released when the last of its buttons is', () => {
  const { input, step, jump } = setUp();
  input.press('Space');
  input.press('GamepadA');
  step();
  expect([jump.pressed, jump.held, jump.released]).toEqual([true, true, false]);
  input.release('Space');
  step();
  expect([jump.pressed, jump.held, jump.released]).toEqual([false, true, false]);
  input.release('GamepadA');
  step();
  expect([jump.pressed, jump.held, jump.released]).toEqual([false, false, true]);
});

test('a tap shorter than a step steers for that step', () => {
  const { input, step, steer } = setUp();
  input.tap('KeyA');
  step();
  expect(steer.value).toBe(-1);
  step();
  expect(steer.value).toBe(0);
});

test('opposite keys cancel, and a diagonal is no faster', () => {
  const { input, step, move } = setUp();
  for (const key of ['KeyD', 'ArrowRight', 'ArrowUp']) input.press(key);
  step();
  expect([move.x, move.y]).toEqual([expect.closeTo(Math.SQRT1_2), expect.closeTo(-Math.SQRT1_2)]);
  input.press('KeyS');
  step();
  expect([move.x, move.y]).toEqual([1, 0]);
});

test('a dead zone is round, and what lies outside it starts from 0', () => {
  const { input, step, move, zoom } = setUp();
  input.set('GamepadLeftX', 0.12);
  input.set('GamepadLeftY', 0.15);
  input.set('GamepadRightY', -0.75);
  step();
  expect([move.x, move.y, zoom.value]).toEqual([0, 0, -0.5]);
  input.set('GamepadLeftX', 0.36);
  input.set('GamepadLeftY', 0.48);
  step();
  expect([move.x, move.y]).toEqual([expect.closeTo(0.3), expect.closeTo(0.4)]);
});

test('each answers to its own name, for its own player', () => {
  const { input, step, jump, steer, move } = setUp(1);
  input.press('jump', 1);
  input.set('steer', 0.1, 1);
  input.set('moveY', 5, 1);
  input.press('KeyD');
  step();
  expect([jump.pressed, steer.value, move.x, move.y]).toEqual([true, 0.1, 0, 1]);
});

test.each([['Space'], [['a']], [{ left: ['KeyA'] }], [{ deadZone: 1 }], [{ x: {} }]])('%j is no binding', (binding) => {
  expect(() => defineActions({ jump: binding as never })).toThrow(/Cannot bind jump/);
});
