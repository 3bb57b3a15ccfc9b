import { expect, test } from 'vitest';
import { runBundled } from '../support/run-bundled.ts';

// The smallest object takes 16 bytes.
test.concurrent.for(['rollback', 'platformer', 'swarm'])('drawing %s in play makes no garbage', async (name) => {
  const stdout = await runBundled(new URL('steady-frame.ts', import.meta.url), name);
  expect(Number.parseFloat(stdout)).toBeLessThan(16);
});
