import { isFigureColumn } from '../../runner/table.ts';
import type { BenchReport } from '../report.ts';
import { changeChart, growthChart, timeChart } from './charts.ts';
import { markup, type Markup } from './markup.ts';
import { outlineOf, type Section } from './outline.ts';

const style = (): Markup => markup`
:root { color-scheme: light dark; --ink: #1d2433; --quiet: #667085; --line: #dfe3ea; --page: #f5f6f9; --card: #fff;
  --plain: #3b6fe0; --good: #12805c; --bad: #d12f3f; --unsure: #a86500; }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e6e9f0; --quiet: #98a2b3; --line: #333b4b; --page: #12161f; --card: #1b212d;
    --plain: #6d9bff; --good: #3ecf9b; --bad: #ff7380; --unsure: #f0b04a; }
}
body { max-width: 1160px; margin: 0 auto; padding: 24px 16px; background: var(--page); color: var(--ink);
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 26px; }
h2 { margin: 0 0 12px; font-size: 17px; }
section { margin: 16px 0; padding: 16px 20px; border: 1px solid var(--line); border-radius: 10px; background: var(--card); }
.verdict { border-left: 5px solid; }
.verdict h2, .verdict p { margin: 4px 0; }
.verdict p { color: var(--ink); }
.charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr)); gap: 12px 40px; }
figure { max-width: 620px; margin: 0 0 8px; }
figcaption, footer, th { color: var(--quiet); font-size: 13px; font-weight: 400; }
svg { overflow: visible; margin-top: 6px; }
text { fill: var(--ink); stroke: none; font-size: 12.5px; dominant-baseline: middle; }
.quiet, .before { fill: var(--quiet); }
.mark { color: var(--plain); fill: currentColor; }
g.mark { stroke: currentColor; stroke-width: 2; stroke-linecap: round; }
polyline { fill: none; }
.grid { stroke: var(--line); }
.limit { stroke: var(--bad); stroke-dasharray: 4 4; }
.slower, .failed { color: var(--bad); }
.faster, .passed { color: var(--good); }
.unclear { color: var(--unsure); }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; white-space: nowrap; }
th, td { padding: 5px 8px; text-align: left; }
td { border-top: 1px solid var(--line); }
td:first-child { font-weight: 600; }
.figure { text-align: right; }`;

function tableOf({ head, rows }: Section): Markup {
  const aligns = head.map((_, column) => (isFigureColumn(rows, column) ? 'figure' : ''));
  const classOf = (cell: string, column: number): string => (head[column] === 'verdict' ? cell : aligns[column]);
  const body = rows.map(
    (row) => markup`<tr>${row.map((cell, i) => markup`<td class="${classOf(cell, i)}">${cell}</td>`)}</tr>\n`,
  );
  const titles = head.map((title, column) => markup`<th class="${aligns[column]}">${title}</th>`);
  return markup`<div class="scroll"><table><thead><tr>${titles}</tr></thead><tbody>${body}</tbody></table></div>`;
}

function chartsOf(report: BenchReport, { run }: Section): Markup[] {
  if (!run) return [growthChart(report)];
  const systems = report.systems.filter(({ size }) => size === run.size);
  if (report.against === null) return [timeChart(systems)];
  return [timeChart(systems), changeChart(systems, report.limits.maxSlowdown)];
}

export function toHtml(report: BenchReport): string {
  const { title, sections, verdict, notes, machine } = outlineOf(report);
  const tone = report.passed ? (notes.length > 0 ? 'unclear' : 'passed') : 'failed';
  const cards = sections.map(
    (section) => markup`<section><h2>${section.title}</h2>
<div class="charts">${chartsOf(report, section)}</div>${tableOf(section)}</section>\n`,
  );
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Benchmark of ${title}</title>
<style>${style()}</style>
</head>
<body>
<h1>${title}</h1>
<section class="verdict ${tone}"><h2>${verdict}</h2>${notes.map((note) => markup`<p>${note}</p>`)}</section>
${cards}<footer>${machine}</footer>
</body>
</html>
`.source;
}
