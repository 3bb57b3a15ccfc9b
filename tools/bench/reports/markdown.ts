import { plainLine } from '../../runner/plain-text.ts';
import { isFigureColumn } from '../../runner/table.ts';
import type { BenchReport } from '../report.ts';
import { outlineOf, type Section } from './outline.ts';

/** In a code span nothing is markup, a link, a mention or an emoji. Only a table still splits at a bar. */
function code(content: string): string {
  const longest = Math.max(0, ...(content.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  return longest > 0 ? `${fence} ${plainLine(content)} ${fence}` : fence + plainLine(content) + fence;
}

/** Character references stay text in every dialect. A word joiner keeps GitHub from finding links and mentions. */
function text(content: string): string {
  return plainLine(content)
    .replace(/[\\`*_[\]<>|&#~!$]|^[-+=]|(?<=^\d+)[.)](?= )/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/@|:(?=\S)|www(?=\.)|&#35;/gi, '$&&#8288;');
}

function tableOf({ title, head, rows }: Section): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const rule = head.map((_, column) => (isFigureColumn(rows, column) ? '---:' : '---'));
  const nameOf = (name: string): string => (/[|<>\\]/.test(name) ? text(name) : code(name));
  const body = rows.map(([name, ...cells]) => [
    nameOf(name),
    ...cells.map((cell) => (cell === 'slower' ? '**slower**' : cell)),
  ]);
  return [title, '', ...[head, rule, ...body].map(line)].join('\n');
}

export function toMarkdown(report: BenchReport): string {
  const { title, sections, verdict, notes, machine } = outlineOf(report);
  const blocks = [
    `### Benchmark of ${text(title)}`,
    `**${verdict}**`,
    notes.map((note) => `- ${text(note)}`).join('\n'),
    ...sections.map(tableOf),
    text(machine),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
