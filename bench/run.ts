// npm run bench -- [suite…] [--case text] [--out file.json]
import { readdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import type { Measurement } from './harness/measure.ts';
import { measure } from './harness/measure.ts';
import type { Suite } from './harness/suite.ts';
import type { Verdict } from './harness/verdicts.ts';
import { judge, short } from './harness/verdicts.ts';

export interface Results {
  readonly machine: string;
  readonly suites: { name: string; title: string; cases: (Measurement & { verdicts: Verdict[] })[] }[];
}

const folder = new URL('suites/', import.meta.url);
const known = readdirSync(folder).map((file) => file.replace(/\.ts$/, ''));
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { case: { type: 'string', default: '' }, out: { type: 'string' } },
});
const unknown = positionals.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite ${unknown}. The suites are ${known.join(', ')}.`);
  process.exit(2);
}

const results: Results = { machine: `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`, suites: [] };
console.log(results.machine);
for (const name of positionals.length > 0 ? positionals : known) {
  const file = new URL(`${name}.ts`, folder).href;
  const { default: suite } = (await import(file)) as { default: Suite };
  const cases: Results['suites'][number]['cases'] = [];
  results.suites.push({ name, title: suite.title, cases });
  console.log(`\n${suite.title}`);
  for (const [index, benchCase] of suite.cases.entries()) {
    if (!benchCase.name.includes(values.case)) continue;
    const measured = await measure(file, index, benchCase);
    const verdicts = judge(benchCase, measured);
    cases.push({ ...measured, verdicts });
    console.log(`\n  ${measured.name}, ${measured.unit}`);
    for (const [contender, figure] of Object.entries(measured.figures)) {
      console.log(`    ${contender.padEnd(36)} ${short(figure).padStart(12)}`);
    }
    for (const { of, target, measured: figure, met } of verdicts) {
      console.log(`    ${met ? 'met   ' : 'MISSED'} ${of}, ${target}: ${figure}`);
    }
    if (values.out !== undefined) writeFileSync(values.out, JSON.stringify(results, null, 2));
  }
}
