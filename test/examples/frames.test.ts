import { expect, test } from 'vitest';
import { garbageOf } from '../support/garbage.ts';

// The smallest object takes 16 bytes.
test.concurrent.for(['rollback', 'platformer', 'swarm'])('drawing %s in play makes no garbage', async (name) => {
  expect(await garbageOf(new URL('steady-frame.ts', import.meta.url), name)).toBeLessThan(16);
});
