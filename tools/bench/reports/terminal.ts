import { plainLine } from '../../runner/plain-text.ts';
import { table } from '../../runner/table.ts';
import type { BenchReport } from '../report.ts';
import { outlineOf } from './outline.ts';

export function toTerminal(report: BenchReport): string {
  const { title, sections, verdict } = outlineOf(report);
  const notes = [
    ...report.warnings.map((warning) => `? ${warning}`),
    ...report.failures.map(({ message }) => `✗ ${message}`),
    verdict,
  ];
  const tables = sections.map((section) => `${section.title}\n${table(section.rows, section.head)}`);
  return `${[plainLine(title), ...tables, notes.map(plainLine).join('\n')].join('\n\n')}\n`;
}
