import { expect, test } from 'vitest';
import { garbageOf } from '../../support/garbage.ts';

test('waiting tasks, searches and the steady steps of their scenes leave no garbage', async () => {
  const bytes = await garbageOf(new URL('steady-steps.ts', import.meta.url));
  for (const job of ['tasks', 'paths', 'devices', 'search']) expect(bytes[job], job).toBeLessThan(16);
});
