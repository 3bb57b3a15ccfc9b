// scripts/check-garbage.ts is the short form.
import { expect, test } from 'vitest';
import { able, repository } from '../support/command.ts';
import { sceneNames } from './scenes.ts';

test.runIf(process.env.SOAK).for(sceneNames)('able bench times %s, and finds no garbage', async (name: string) => {
  // Rapier's bindings allocate.
  const limit = name === 'catapult' ? '1024' : '15';
  const { code, stdout, stderr } = await able(repository, 'bench', name, '--max-bytes', limit);
  expect(code, stdout + stderr).toBe(0);
});
