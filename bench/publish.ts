// Writes results into the manual: npx tsx bench/publish.ts results.json…, from `npm run bench -- --out results.json`.
// Each suite replaces what stands between its marks in docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { PEERS } from './peers/contenders.ts';
import { peerChart } from './publish/chart.ts';
import { figureTable, peerTable, targetTable } from './publish/tables.ts';
import type { Results } from './run.ts';

const pageFile = new URL('../docs/performance.md', import.meta.url);
let page = readFileSync(pageFile, 'utf8');

function fill(mark: string, content: string): void {
  const [open, close] = [`<!-- ${mark} -->`, `<!-- end of ${mark} -->`];
  if (!page.includes(open)) throw new Error(`docs/performance.md has no mark ${open}.`);
  page = `${page.slice(0, page.indexOf(open))}${open}\n\n${content.trim()}\n\n${page.slice(page.indexOf(close))}`;
}

for (const file of process.argv.slice(2)) {
  const { machine, suites } = JSON.parse(readFileSync(file, 'utf8')) as Results;
  fill('machine', `The machine: ${machine}.`);
  for (const suite of suites) {
    const isPeers = suite.name === 'peers';
    fill(suite.name, `${isPeers ? peerTable(suite, PEERS) : figureTable(suite)}\n\n${targetTable(suite)}`);
    if (isPeers) writeFileSync(new URL('images/peers.svg', pageFile), peerChart(suite, PEERS));
  }
}
writeFileSync(pageFile, page);
