import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

test('waiting tasks, searches and the steady steps of their scenes leave no garbage', () => {
  const script = fileURLToPath(new URL('steady-steps.ts', import.meta.url));
  const bytes = JSON.parse(
    execFileSync(
      process.execPath,
      ['--no-concurrent-recompilation', '--import', 'tsx', 'scripts/run-script.ts', script],
      { encoding: 'utf8' },
    ),
  );
  for (const job of ['tasks', 'paths', 'devices', 'search']) expect(bytes[job], job).toBeLessThan(16);
});
