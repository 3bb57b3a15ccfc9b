// Rewrites api-report/, then lists what else the package's test would refuse.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { faultsOf } from './api/faults.ts';
import { readApi } from './api/read-api.ts';
import { reportOf } from './api/report.ts';
import { root } from './dependencies.js';

const sections = readApi();
const files = await reportOf(sections);

const folder = join(root, 'api-report');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
console.log('Wrote api-report/.');

for (const fault of faultsOf(sections)) {
  console.error(fault);
  process.exitCode = 1;
}
