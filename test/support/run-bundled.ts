import { fileURLToPath } from 'node:url';
import { bundle } from '../../bench/harness/bundle.ts';
import { execute, repository } from './command.ts';

/** Runs a script as a game's build would have it, and gives what it printed. vitest's module wrappers allocate. */
export async function runBundled(script: URL, ...parameters: string[]): Promise<string> {
  const built = await bundle(script, ['', script.pathname.split('/').at(-2), ...parameters].join('-'));
  const { stdout, stderr } = await execute(process.execPath, [fileURLToPath(built), ...parameters], repository);
  if (stderr !== '') throw new Error(stderr);
  return stdout;
}
