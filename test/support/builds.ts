import { existsSync, mkdirSync, mkdtempSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { repository } from './command.ts';
import { withLock } from './lock.ts';

/** A folder that `fill` writes once in a run of the tests, for the first file that asks. Nobody may change it after. */
export function sharedBuild(name: string, fill: (folder: string) => Promise<unknown>): Promise<string> {
  const folder = join(inject('builds'), name.replace(/\W/g, '-'));
  mkdirSync(inject('builds'), { recursive: true });
  return withLock(`${folder}.lock`, async () => {
    if (existsSync(folder)) return folder;
    const unfinished = mkdtempSync(`${folder}.`);
    await fill(unfinished);
    renameSync(unfinished, folder);
    return folder;
  });
}

/** The folder of Vite's build of these pages, whose paths start at the repository's root. */
export function builtPages(...pages: string[]): Promise<string> {
  return sharedBuild(pages.join(), async (outDir) => {
    const { build } = await import('vite');
    const input = pages.map((page) => join(repository, page));
    await build({ root: repository, logLevel: 'error', build: { outDir, rolldownOptions: { input } } });
  });
}
