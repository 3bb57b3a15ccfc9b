// Runs the long form of every test that has one, and prints each file's figures as it ends.
// `npm run soak -- pages games` runs only the files whose paths hold one of those words.
import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { startVitest } from 'vitest/node';
import { root } from './dependencies.js';

/** A test has a long form if it reads the variable, or takes its seeds from `seeds`, which does. */
const LONG_FORM = /process\.env\.SOAK|\bseeds\(/;

const words = process.argv.slice(2).map((word) => word.replaceAll('\\', '/'));
const all = readdirSync(join(root, 'test'), { recursive: true, encoding: 'utf8' })
  .map((name) => `test/${name.replaceAll('\\', '/')}`)
  .filter((path) => path.endsWith('.test.ts') && LONG_FORM.test(readFileSync(join(root, path), 'utf8')))
  .sort();
const files = all.filter((path) => words.length === 0 || words.some((word) => path.includes(word)));
if (files.length === 0) {
  console.error(`No long test matches ${words.join(' or ')}. There are:\n${all.join('\n')}`);
  process.exit(2);
}

/** @param {import('vitest/node').TestModule} module */
function printFigures(module) {
  const seconds = Math.round(module.diagnostic().duration / 1000);
  console.log(`\n${module.relativeModuleId}: ${module.state()} in ${seconds} s`);
  for (const { message } of module.errors()) console.log(`  ${message}`);
  for (const test of module.children.allTests()) {
    const { state, errors = [] } = test.result();
    if (state !== 'passed') console.log(`  ${state.toUpperCase()}: ${test.fullName}`);
    for (const { message } of [...test.annotations(), ...errors]) console.log(`  ${message}`);
  }
}

process.env.SOAK = '1';
console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}`);
const began = Date.now();
const vitest = await startVitest('test', [], {
  root,
  include: files,
  watch: false,
  maxWorkers: 2,
  reporters: [{ onTestModuleEnd: printFigures }],
});
for (const error of vitest.state.getUnhandledErrors()) console.error(error);
await vitest.close();
console.log(`\n${((Date.now() - began) / 60_000).toFixed(1)} minutes in all.`);
