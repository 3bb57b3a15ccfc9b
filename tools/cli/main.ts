import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { plainLine, plainText } from '../runner/plain-text.ts';
import { addBench } from './commands/bench.ts';
import { addCreate } from './commands/create.ts';
import { addInspect } from './commands/inspect.ts';
import { addList } from './commands/list.ts';
import { addReplay } from './commands/replay.ts';
import { addRun } from './commands/run.ts';
import { EXIT_BAD_INPUT } from './output.ts';

/** One file in commands/ for each. */
const SUBCOMMANDS = [addList, addRun, addInspect, addReplay, addBench, addCreate];

const manifest = createRequire(import.meta.url).resolve('able-ecs/package.json');
const { version }: { version: string } = JSON.parse(readFileSync(manifest, 'utf8'));

const program = new Command('able')
  .description('Runs, inspects and benchmarks able-ecs scenes without a browser.')
  .version(version)
  .addHelpText('after', '\nExit codes: 0 fine, 1 a check failed, 2 bad usage or input.')
  .configureOutput({ outputError: (text, write) => write(plainText(text.replace(/^error:/, 'able:'))) })
  .exitOverride();
for (const add of SUBCOMMANDS) add(program);
for (const command of program.commands) command.option('--json', 'print JSON, and nothing else, on standard output');

// A reader such as `head` may stop listening.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  const isReported = error instanceof CommanderError;
  if (!isReported) {
    const message = error instanceof Error ? error.message : String(error);
    console.error(`able: ${plainLine(message.replace(/\s*\n\s*/g, ' '))}`);
  }
  process.exitCode = isReported && error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
}
