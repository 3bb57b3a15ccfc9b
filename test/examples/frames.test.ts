import { expect, test } from 'vitest';
import { execute, repository } from '../support/command.ts';

// The smallest object takes 16 bytes.
test.concurrent.for(['rollback', 'platformer', 'swarm'])('drawing %s in play makes no garbage', async (name) => {
  const parameters = ['--import', 'tsx', 'test/examples/steady-frame.ts', name];
  const { stdout, stderr } = await execute(process.execPath, parameters, repository);
  expect(stderr).toBe('');
  expect(Number.parseFloat(stdout)).toBeLessThan(16);
});
