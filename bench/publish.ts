// Writes results into the manual: npx tsx bench/publish.ts results.json…, from `npm run bench -- --out results.json`.
// Together the files must hold every suite. Where several hold one, the last counts.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { PEERS } from './peers/contenders.ts';
import { peerChart } from './publish/chart.ts';
import { peerTable, targetTable } from './publish/tables.ts';
import type { Results } from './run.ts';

const pageFile = new URL('../docs/performance.md', import.meta.url);
let page = readFileSync(pageFile, 'utf8');

function fill(mark: string, content: string): void {
  const [open, close] = [`<!-- ${mark} -->`, `<!-- end of ${mark} -->`];
  if (!page.includes(open)) throw new Error(`docs/performance.md has no mark ${open}.`);
  page = `${page.slice(0, page.indexOf(open))}${open}\n\n${content.trim()}\n\n${page.slice(page.indexOf(close))}`;
}

const runs = process.argv.slice(2).map((file) => JSON.parse(readFileSync(file, 'utf8')) as Results);
const measured = new Map(runs.flatMap(({ suites }) => suites.map((suite) => [suite.name, suite])));
const suites = readdirSync(new URL('suites/', import.meta.url)).map((file) => {
  const suite = measured.get(file.replace(/\.ts$/, ''));
  if (suite === undefined) throw new Error(`The results lack the suite ${file}. Run it, and name its file too.`);
  return suite;
});
const peers = measured.get('peers')!;

fill('machine', `The machine: ${runs[0].machine}.`);
fill('peers', peerTable(peers, PEERS));
fill('targets', targetTable(suites));
writeFileSync(new URL('images/peers.svg', pageFile), peerChart(peers, PEERS));
writeFileSync(pageFile, page);
