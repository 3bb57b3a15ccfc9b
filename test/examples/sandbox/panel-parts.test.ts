import { resolveObjectURL } from 'node:buffer';
import { expect, onTestFinished, test, vi } from 'vitest';
import { saveFile } from '../../../examples/sandbox/controls/buttons.ts';
import { clickWhilePaused, dragWhilePaused } from '../../../examples/sandbox/paused-pointer.ts';

test.for([
  ['a click', clickWhilePaused, 1],
  ['a drag', dragWhilePaused, 3],
])('%s steps a paused game, and a hover or a running game does not', ([, attach, steps]) => {
  const [stage, ending] = [new EventTarget(), new AbortController()];
  const game = { paused: false, step: vi.fn() };
  const send = (type, buttons) => stage.dispatchEvent(Object.assign(new Event(type), { buttons }));
  function hoverAndDrag() {
    send('pointermove', 0);
    send('pointerdown', 1);
    send('pointermove', 1);
    send('pointerup', 0);
  }
  attach({ game, stage, signal: ending.signal });
  hoverAndDrag();
  game.paused = true;
  hoverAndDrag();
  ending.abort();
  hoverAndDrag();
  expect(game.step).toHaveBeenCalledTimes(steps);
});

test('a saved text can still be read after the click, for a browser that first asks where to save', async () => {
  const link = { href: '', download: '', click: vi.fn() };
  vi.stubGlobal('document', { createElement: () => link });
  vi.useFakeTimers();
  onTestFinished(() => void vi.unstubAllGlobals());
  saveFile({ name: 'deck.json', data: '"é"' });
  vi.useRealTimers();
  expect([link.download, link.click.mock.calls.length]).toEqual(['deck.json', 1]);
  expect(await resolveObjectURL(link.href).text()).toBe('"é"');
});
