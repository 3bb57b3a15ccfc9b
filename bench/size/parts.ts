// Shows what a program's bundle is made of.
// Usage: npx tsx bench/size/parts.ts <name of a file in programs> [--files]
import { dirname } from 'node:path';
import { bundle } from './bundle.ts';

const [program = 'core', flag] = process.argv.slice(2);
const { kilobytes, modules } = await bundle(program);

const parts = new Map<string, number>();
let total = 0;
for (const [path, length] of modules) {
  const dependency = /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
  const part = dependency ?? (flag === '--files' ? path : dirname(path));
  parts.set(part, (parts.get(part) ?? 0) + length);
  total += length;
}

console.log(`${program}: ${kilobytes.toFixed(1)} kB gzipped. Its parts, in characters before minifying:`);
for (const [part, length] of [...parts].sort(([, a], [, b]) => b - a)) {
  console.log(`${String(length).padStart(8)} ${((100 * length) / total).toFixed(1).padStart(5)}%  ${part}`);
}
