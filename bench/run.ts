// npm run bench -- [suite…] [--case text] [--out file.json | --against ref]
import { readdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { against } from './harness/against.ts';
import { bundle } from './harness/bundle.ts';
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
  options: { case: { type: 'string', default: '' }, out: { type: 'string' }, against: { type: 'string' } },
});
const unknown = positionals.find((name) => !known.includes(name));
if (unknown !== undefined) refuse(`There is no suite ${unknown}. The suites are ${known.join(', ')}.`);
if (values.against !== undefined && values.out !== undefined) refuse('Give --against or --out, not both.');

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

let comparison: ReturnType<typeof against> | undefined;
try {
  if (values.against !== undefined) comparison = against(values.against);
} catch {
  refuse(`Cannot check out ${values.against}. Give a git ref; in a shallow clone, fetch it first.`);
}

const results: Results = { machine: `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`, suites: [] };
console.log(results.machine);
for (const name of positionals.length > 0 ? positionals : known) {
  const file = new URL(`${name}.ts`, folder);
  const built = await bundle(file);
  const { default: suite } = (await import(built.href)) as { default: Suite };
  const chosen = suite.cases.filter((one) => one.name.includes(values.case));
  if (chosen.length === 0) continue;
  const cases: Results['suites'][number]['cases'] = [];
  results.suites.push({ name, title: suite.title, cases });
  console.log(`\n${suite.title}`);
  if (comparison) {
    await comparison.compare(name, built, chosen);
    continue;
  }
  for (const benchCase of chosen) {
    const entrants = Object.keys(benchCase.contenders).map((contender) => [contender, { suite: built, contender }]);
    const measured = await measure(benchCase, Object.fromEntries(entrants));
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
if (results.suites.length === 0) refuse(`No case has "${values.case}" in its name.`);
if (comparison?.conclude() === false) process.exitCode = 1;
