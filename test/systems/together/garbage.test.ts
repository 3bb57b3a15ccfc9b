import { expect, test } from 'vitest';
import { garbageOf } from '../../support/garbage.ts';

test('a step and a frame of everything at once leave no garbage', async () => {
  expect(await garbageOf(new URL('steady-frame.ts', import.meta.url))).toBeLessThan(16);
});
