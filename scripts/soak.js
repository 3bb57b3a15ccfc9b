// Runs the long form of every test that has one, and prints its figures. `npm run soak -- firefox games` runs only the
// files whose paths hold one of those words.
import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { startVitest } from 'vitest/node';
import { root } from './dependencies.js';

const words = process.argv.slice(2).map((word) => word.replaceAll('\\', '/'));
const all = readdirSync(join(root, 'test'), { recursive: true, encoding: 'utf8' })
  .map((name) => `test/${name.replaceAll('\\', '/')}`)
  .filter((path) => path.endsWith('.test.ts') && readFileSync(join(root, path), 'utf8').includes('process.env.SOAK'))
  .sort();
const files = all.filter((path) => words.length === 0 || words.some((word) => path.includes(word)));
if (files.length === 0) {
  console.error(`No long test matches ${words.join(' or ')}. There are:\n${all.join('\n')}`);
  process.exit(2);
}

process.env.SOAK = '1';
const began = Date.now();
const vitest = await startVitest('test', [], {
  root,
  include: files,
  watch: false,
  maxWorkers: 2,
  reporters: ['tree'],
});
await vitest.close();

console.log(`\nNode ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}`);
const modules = vitest.state.getTestModules().sort((a, b) => a.moduleId.localeCompare(b.moduleId));
for (const module of modules) {
  const seconds = Math.round(module.diagnostic().duration / 1000);
  console.log(`\n${module.relativeModuleId}: ${module.state()} in ${seconds} s`);
  for (const test of module.children.allTests()) {
    const result = test.result();
    if (result.state !== 'passed') console.log(`  ${result.state.toUpperCase()}: ${test.fullName}`);
    else for (const { message } of test.annotations()) console.log(`  ${message}`);
  }
}
console.log(`\n${((Date.now() - began) / 60_000).toFixed(1)} minutes in all.`);
