import { short } from '../harness/verdicts.ts';
import type { Results } from '../run.ts';

export type SuiteResult = Results['suites'][number];
type CaseResult = SuiteResult['cases'][number];

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Long times read better in a larger unit. One unit serves a whole case, so that its figures compare at a glance. */
function scaled({ unit, figures }: CaseResult): { unit: string; show: (figure: number) => string } {
  const least = Math.min(...Object.values(figures));
  const [prefix, divisor] = !unit.startsWith('ns') || least < 200 ? ['ns', 1] : least < 1e6 ? ['µs', 1e3] : ['ms', 1e6];
  return { unit: unit.replace(/^ns/, prefix), show: (figure) => short(figure / divisor) };
}

/** A row a case, a column a library. The first two contenders of each case are ours. */
export function peerTable({ cases }: SuiteResult, peers: readonly string[]): string {
  const rows = cases.map((result) => {
    const { unit, show } = scaled(result);
    const names = [...Object.keys(result.figures).slice(0, 2), ...peers];
    const best = Math.min(...names.map((name) => result.figures[name]));
    const cells = names.map((name) => {
      const figure = result.figures[name];
      const form = /^able, (?!kernel|plain)(.*)/.exec(name)?.[1];
      return (figure === best ? `**${show(figure)}**` : show(figure)) + (form ? ` (${form})` : '');
    });
    return [result.name, unit, ...cells];
  });
  return table(['case', 'unit', 'able, kernel', 'able, plain', ...peers], rows);
}

export function figureTable({ cases }: SuiteResult): string {
  const rows = cases.flatMap((result) => {
    const { unit, show } = scaled(result);
    return Object.entries(result.figures).map(([name, figure], index) => [
      index === 0 ? result.name : '',
      name,
      `${show(figure)} ${unit}`,
    ]);
  });
  return table(['case', 'contender', 'figure'], rows);
}

export function targetTable({ cases }: SuiteResult): string {
  const rows = cases.flatMap(({ name, verdicts }) =>
    verdicts.map(({ of, target, measured, met }) => [
      name,
      `${of}: ${target}`,
      met ? measured : `${measured}, **missed**`,
    ]),
  );
  return rows.length > 0 ? table(['case', 'target', 'measured'], rows) : '';
}
