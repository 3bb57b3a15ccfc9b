// scripts/check-garbage.ts is the short form.
import { expect, test } from 'vitest';
import { able, repository } from '../support/command.ts';
import { sceneNames } from './scenes.ts';

test.runIf(process.env.SOAK).for(sceneNames)('able bench times %s, and finds no garbage', async (name: string) => {
  const { code, stdout, stderr } = await able(repository, 'bench', name, '--max-bytes', '15');
  expect(code, stdout + stderr).toBe(0);
});
