import {
  Button,
  ButtonClicked,
  createWorld,
  events,
  hudPlugin,
  HudState,
  menuGuard,
  picturePlugin,
  Rectangle,
  screenWidth,
  Time,
} from 'able-ecs';
import { expect, test } from 'vitest';

function menu() {
  const world = createWorld();
  const guard = menuGuard(world, ['Space']);
  hudPlugin(world);
  const button = world.spawn(Button({ key: 'Digit1' }), Rectangle({ width: 50, height: 50 }));
  const clicksAfter = (act, steps = 1) => {
    world.resource(HudState).focus = button;
    act(world.input);
    world.step(1 / 60);
    const { length } = [...events(world, ButtonClicked)];
    for (let step = 1; step < steps; step++) world.step(1 / 60);
    return length;
  };
  return { world, guard, clicksAfter };
}

const space = (input) => input.tap('Space');
const click = (input) => [true, false].forEach((down) => input.point(0, 0, down));

test('a release is cancelled by its own flag or by a blur of its player, for one step', () => {
  const world = createWorld();
  const { input } = world;
  const read = () => (
    world.step(1 / 60),
    [input.cancelled('KeyA'), input.cancelled('KeyB'), input.cancelled('KeyA', 1)]
  );
  input.press('KeyA');
  input.tap('KeyB');
  input.press('KeyA', 1);
  input.push({ type: 'button', name: 'KeyA', down: false, cancelled: true });
  expect([read(), input.released('KeyA')]).toEqual([[true, false, false], true]);
  input.push({ type: 'blur', player: 1 });
  expect([read(), input.blurred(), input.blurred(1)]).toEqual([[false, false, true], false, true]);
  expect([read(), input.blurred(1)]).toEqual([[false, false, false], false]);
  expect(() => input.push({ type: 'button', name: 'KeyA', down: false, cancelled: 1 })).toThrow(/InputEvent/);
});

test('a guarded menu ignores a key for as long as it is hammered, also while time stands still', () => {
  const { world, guard, clicksAfter } = menu();
  expect(clicksAfter(space)).toBe(1);
  world.resource(Time).scale = 0;
  guard();
  for (let press = 0; press < 10; press++) expect(clicksAfter(space, 25)).toBe(0);
  const snapshot = world.snapshot();
  clicksAfter(() => {}, 10);
  expect(clicksAfter(space)).toBe(1);
  world.restore(snapshot);
  expect(clicksAfter(space)).toBe(0);
});

test('it ignores an early click and a key that was held through, but no other key', () => {
  const { guard, clicksAfter } = menu();
  guard(0.25);
  expect([clicksAfter((input) => input.tap('Enter')), clicksAfter((input) => input.tap('Digit1'))]).toEqual([1, 1]);
  expect([clicksAfter(click), clicksAfter((input) => input.press('Space'), 20)]).toEqual([0, 0]);
  expect([clicksAfter((input) => input.release('Space')), clicksAfter(click)]).toEqual([0, 1]);
});

test('a screen that fills has its fixed size until another comes as input', () => {
  const world = createWorld();
  picturePlugin(world, { width: 400, height: 224, fill: true });
  world.draw();
  world.step(1 / 60);
  expect([screenWidth(world), world.input.events]).toEqual([400, []]);
  world.input.set('ScreenWidth', 230);
  world.step(1 / 60);
  expect(screenWidth(world)).toBe(230);
  expect(() => picturePlugin(createWorld(), { width: 4, height: 4, minScale: 2 })).toThrow(/fill/);
});
