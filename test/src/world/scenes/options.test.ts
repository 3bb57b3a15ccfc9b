import { defineScene } from 'able-ecs';
import { expect, onTestFinished, test, vi } from 'vitest';

test('a scene that declares its options warns of any other', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const meadow = defineScene('meadow', () => {}, { options: { sheep: 3 } });
  meadow.createWorld({ options: { sheep: 50 } });
  defineScene('open', () => {}).createWorld({ options: { size: 5 } });
  meadow.createWorld({ options: { shepe: 50 } });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/meadow declares no option "shepe". It has sheep/)]]);
});
