import { setMaxListeners } from 'node:events';
import { Button, createGame, createManualClock, createWorld, hudPlugin } from 'able-ecs';
import { domInput } from 'able-ecs/dom';
import { afterEach, expect, test, vi } from 'vitest';

// Node warns of more than ten listeners on one abort signal.
setMaxListeners(20);
afterEach(() => void vi.unstubAllGlobals());

test.each([
  ['window', 'keyup', true],
  ['window', 'blur', false],
  ['document', 'visibilitychange', false],
])('a held button is let go by the %s event %s, and clicked: %s', (target, type, clicked) => {
  const page = { window: new EventTarget(), document: new EventTarget(), HTMLElement: vi.fn() };
  for (const [name, value] of Object.entries(page)) vi.stubGlobal(name, value);
  const container = Object.assign(new EventTarget(), { nodeType: 1, style: {} });
  const world = createWorld();
  hudPlugin(world);
  const button = world.spawn(Button({ key: 'KeyB' }));
  const game = createGame(world, { clock: createManualClock(), devices: [domInput(container as never)] });
  const stepAfter = (source, name) => {
    page[source].dispatchEvent(Object.assign(new Event(name), { code: 'KeyB' }));
    game.step();
    return world.get(button, Button);
  };

  expect(stepAfter('window', 'keydown')).toMatchObject({ held: true, clicked: false });
  expect(stepAfter(target, type)).toMatchObject({ held: false, clicked });
  game.destroy();
});
