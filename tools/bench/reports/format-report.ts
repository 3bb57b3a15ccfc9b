import { AbleError } from 'able-ecs';
import type { BenchReport } from '../report.ts';
import { toHtml } from './html.ts';
import { toMarkdown } from './markdown.ts';
import { toTerminal } from './terminal.ts';

/** A table for a terminal, Markdown for a pull request or job summary, or a self-contained page with charts. */
export type ReportStyle = 'terminal' | 'markdown' | 'html';

/** A report for people. It may be one read back from `able bench --json`. Names stay text in every style. */
export function formatReport(report: BenchReport, style: ReportStyle = 'terminal'): string {
  if (report?.format !== 1) {
    const message = `Cannot show a report of format ${String(report?.format)}. Pass one of format 1, or update able-ecs.`;
    throw new AbleError('UNKNOWN_FORMAT', message);
  }
  if (style === 'terminal') return toTerminal(report);
  if (style === 'markdown') return toMarkdown(report);
  if (style === 'html') return toHtml(report);
  throw new AbleError('BAD_ARGUMENT', `Cannot show a report as ${String(style)}. Pass terminal, markdown or html.`);
}
