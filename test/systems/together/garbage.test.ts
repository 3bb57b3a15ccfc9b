import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

test('a step and a frame of everything at once leave no garbage', { timeout: 60_000 }, () => {
  const script = fileURLToPath(new URL('steady-frame.ts', import.meta.url));
  const { stdout, stderr } = spawnSync(process.execPath, ['--import', 'tsx', script], { encoding: 'utf8' });
  expect(stderr).toBe('');
  expect(parseFloat(stdout)).toBeLessThan(16);
});
