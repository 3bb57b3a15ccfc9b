import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { bundle } from '../../../bench/harness/bundle.ts';

test('loops over contacts and fast colliders leave no garbage in a bundled game', { timeout: 60_000 }, async () => {
  const script = fileURLToPath(await bundle(new URL('steady-contacts.ts', import.meta.url)));
  // What V8 inlines would otherwise depend on when its other threads finish.
  const { stdout, stderr } = spawnSync(process.execPath, ['--predictable', script], { encoding: 'utf8' });
  expect(stderr).toBe('');
  const [loops, fast] = stdout.split('\n').map(parseFloat);
  expect(loops).toBeLessThan(16);
  expect(fast).toBeLessThan(16);
});
