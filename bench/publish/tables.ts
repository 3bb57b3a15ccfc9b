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

/** Our contenders in a case, and then the peers. */
export function rivals({ figures }: CaseResult, peers: readonly string[]): string[] {
  return [...Object.keys(figures).filter((name) => name.startsWith('able')), ...peers];
}

/** Two tables, a row a case and a column a library: each library's everyday form, and its fastest. */
export function peerTable({ cases }: SuiteResult, peers: readonly string[]): string {
  const isEveryday = ({ name }: CaseResult): boolean => name.startsWith('everyday: ');
  const row = (result: CaseResult): string[] => {
    const { unit, show } = scaled(result);
    const figures = rivals(result, peers).map((name) => result.figures[name]);
    const cells = figures.map((figure) => (figure === Math.min(...figures) ? `**${show(figure)}**` : show(figure)));
    return [result.name.replace('everyday: ', ''), unit, ...cells];
  };
  const fastest = cases.filter((result) => !isEveryday(result));
  return [
    table(['everyday forms', 'unit', 'able, `each`', ...peers], cases.filter(isEveryday).map(row)),
    table(['fastest forms', 'unit', 'able, kernel or batch', 'able, raw loop', ...peers], fastest.map(row)),
  ].join('\n\n');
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
