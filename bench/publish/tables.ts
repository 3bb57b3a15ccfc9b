import { short, type Verdict } from '../harness/verdicts.ts';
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

const isGarbage = ({ target }: Verdict): boolean => target.endsWith('of garbage');

/** The comparisons of each suite's first case, and every target that is missed. The peers have tables of their own. */
export function targetTable(suites: readonly SuiteResult[]): string {
  const rows = suites.flatMap((suite) =>
    suite.cases.flatMap((result, index) => {
      const { unit, show } = scaled(result);
      const isHeadline = index === 0 && suite.name !== 'peers';
      const shown = result.verdicts.filter((verdict) => !verdict.met || (isHeadline && !isGarbage(verdict)));
      return shown.map(({ of, target, measured, met }, row) => {
        const figure = `${show(result.figures[of])} ${unit.replace(/ (per|of) .*/, '')}`;
        const form = of.replace(/^able(-ecs)?(, |$)/, '');
        const cell = [form, measured.endsWith(result.unit) ? '' : figure].filter(Boolean).join(': ');
        return [
          row === 0 ? result.name : '',
          cell,
          target.replace(/at least |the fastest peer \(|\)$| gzipped| of garbage/g, ''),
          met ? measured : `**${measured}**`,
        ];
      });
    }),
  );
  const verdicts = suites.flatMap(({ cases }) => cases.flatMap((result) => result.verdicts));
  const tally = (some: Verdict[]): string => `${some.filter(({ met }) => met).length} of ${some.length}`;
  const [garbage, others] = [verdicts.filter(isGarbage), verdicts.filter((verdict) => !isGarbage(verdict))];
  const summary = `We meet ${tally(others)} targets for speed and size, and ${tally(garbage)} for garbage.`;
  return `${summary}\n\n${table(['case', 'ours', 'target', 'measured'], rows)}`;
}
