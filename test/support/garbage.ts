import { fileURLToPath } from 'node:url';
import { bundle } from '../../bench/harness/bundle.ts';
import { COMPILER_FLAGS } from '../../tools/bench/trial.ts';
import { execute, repository } from './command.ts';

/**
 * What V8 inlines, and so what it boxes, depends on the order in which it compiles. With these flags that order is the
 * same in every run, however busy the machine.
 */
const FLAGS = [...COMPILER_FLAGS, '--single-threaded', '--no-incremental-marking', '--no-flush-bytecode'];

/**
 * Runs a script that counts with `steadyGarbage`, and gives the JSON that it printed. It is built as a game would be,
 * and has a process of its own, as vitest's module wrappers allocate.
 */
export async function garbageOf(script: URL, ...parameters: string[]) {
  const built = fileURLToPath(await bundle(script, ['', script.pathname.split('/').at(-2), ...parameters].join('-')));
  const { stdout, stderr } = await execute(process.execPath, [...FLAGS, built, ...parameters], repository);
  if (stderr !== '') throw new Error(stderr);
  const printed = JSON.parse(stdout);
  // JSON writes NaN and Infinity as null, which would compare as 0.
  if (stdout.includes('null')) throw new Error(`A count is missing in ${stdout}`);
  return printed;
}
