import {
  actions,
  Button,
  ButtonClicked,
  cameraPlugin,
  defineActions,
  events,
  Hud,
  hudPlugin,
  Layer,
  PanZoom,
  picturePlugin,
  Position,
  Rectangle,
  Rotation,
  Stick,
} from 'able-ecs';
import { expect, test } from 'vitest';
import { run, worldWith } from '../../support/stage.ts';

function menu() {
  const world = worldWith(picturePlugin, hudPlugin, cameraPlugin);
  const add = (name, x, ...more) =>
    world.spawn(
      Button({ name }),
      Rectangle({ width: 80, height: 40 }),
      Hud({ anchorY: 1 }),
      Position({ x, y: -100 }),
      ...more,
    );
  const clicks = () => (run(world, 1), [...events(world, ButtonClicked)].map(({ name }) => name));
  const touch = (index, x, y, down) => world.input.push({ type: 'pointer', index, x, y, down });
  return { world, input: world.input, add, clicks, touch };
}

test('a button is hovered, held and clicked, and drives its action in the same step', () => {
  const { world, input, add, clicks } = menu();
  const button = add('jump', 100);
  const { jump } = actions(world, defineActions({ jump: ['KeyZ'] }));
  input.point(130, 510);
  run(world, 1);
  expect(world.get(button, Button).hovered).toBe(true);
  input.point(130, 510, true);
  expect([clicks(), jump.pressed, jump.held]).toEqual([[], true, true]);
  expect([clicks(), jump.pressed, jump.held]).toEqual([[], false, true]);
  input.point(130, 510, false);
  expect([clicks(), jump.released, jump.held]).toEqual([['jump'], true, false]);
  expect(clicks()).toEqual([]);
});

test('letting go elsewhere, pressing elsewhere and losing the window are no clicks', () => {
  const { input, add, clicks } = menu();
  add('a', 100);
  for (const [from, to] of [
    [100, 300],
    [300, 100],
  ]) {
    input.point(from, 500, true);
    clicks();
    input.point(to, 500, false);
    expect(clicks()).toEqual([]);
  }
  input.point(100, 500, true);
  clicks();
  input.push({ type: 'blur' });
  expect(clicks()).toEqual([]);
});

test('a tap within one step clicks only the topmost button, by its turned shape', () => {
  const { input, add, clicks } = menu();
  add('top', 100, Layer({ index: 1 }), Rotation({ angle: Math.PI / 2 }));
  add('under', 100);
  for (const [x, name] of [
    [100, 'top'],
    [135, 'under'],
  ]) {
    input.point(x, 500, true);
    input.point(x, 500, false);
    expect([clicks(), input.pressed(name)]).toEqual([[name], true]);
  }
});

test('keys move the focus and press buttons', () => {
  const { input, add, clicks } = menu();
  add('a', 100);
  add('b', 200, Button({ focusable: false, key: 'KeyB' }));
  add('c', 300);
  const keys = ['Enter', 'Tab', 'Enter', 'ArrowDown', 'Space', 'Tab', 'Enter', 'KeyB'];
  expect(keys.flatMap((key) => (input.tap(key), clicks()))).toEqual(['a', 'c', 'a', 'b']);
});

test('two fingers work a stick and a button at once, pan no camera, and let go of what is despawned', () => {
  const { world, input, add, touch } = menu();
  const camera = world.spawn(PanZoom);
  const button = add('fire', 600);
  const stick = world.spawn(Stick({ radius: 50, deadZone: 0 }), Position({ x: 100, y: 100 }));
  touch(0, 100, 100, true);
  touch(1, 600, 500, true);
  run(world, 1);
  touch(0, 400, 500);
  run(world, 1);
  expect([input.value('StickX'), input.value('StickY'), input.held('fire')]).toEqual([
    expect.closeTo(0.6),
    expect.closeTo(0.8),
    true,
  ]);
  expect(world.get(camera, Position)).toEqual({ x: 0, y: 0 });
  world.despawn(button);
  world.despawn(stick);
  run(world, 1);
  expect([input.value('StickX'), input.released('fire')]).toEqual([0, true]);
  expect(input.take()).toEqual([]);
});
