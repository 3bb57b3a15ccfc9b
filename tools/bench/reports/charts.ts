import { figure } from '../../runner/table.ts';
import type { BenchReport, SystemResult, Timing } from '../report.ts';
import { duration, signedPercent } from './figures.ts';
import { markup, type Markup } from './markup.ts';

const WIDTH = 540;
const ROW = 28;
const LEFT = 150;
const RIGHT = 70;

const clipped = (name: string): string => (name.length > 20 ? `${name.slice(0, 19)}…` : name);

function chart(caption: string, height: number, content: readonly Markup[]): Markup {
  return markup`<figure><figcaption>${caption}</figcaption>
<svg viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${caption}">${content}</svg></figure>`;
}

/** A labelled row. The marks are drawn around y = 0. */
function row(index: number, name: string, value: string, marks: Markup): Markup {
  return markup`<g transform="translate(0 ${(index + 0.5) * ROW})"><title>${name}</title>
<text x="${LEFT - 10}" text-anchor="end">${clipped(name)}</text>${marks}
<text x="${WIDTH}" text-anchor="end">${value}</text></g>`;
}

/** A bar for each system's median, above a thin one for its baseline. */
export function timeChart(systems: readonly SystemResult[]): Markup {
  const longest = Math.max(
    1,
    ...systems.flatMap(({ time, baseline }) => [time?.medianNs ?? 0, baseline?.medianNs ?? 0]),
  );
  const bar = (timing: Timing | null, style: string, y: number, height: number): Markup => {
    const width = timing ? Math.max(1, (timing.medianNs / longest) * (WIDTH - LEFT - RIGHT)) : 0;
    return markup`<rect class="${style}" x="${LEFT}" y="${y}" width="${width}" height="${height}" rx="2"/>`;
  };
  const rows = systems.map(({ name, time, baseline, change }, index) => {
    const bars = markup`${bar(time, `mark ${change?.verdict ?? ''}`, -8, 13)}${bar(baseline, 'before', 7, 4)}`;
    return row(index, name, duration(time?.medianNs), bars);
  });
  const compared = systems.some(({ baseline }) => baseline !== null);
  return chart(`Median time a step${compared ? '; grey is before' : ''}`, rows.length * ROW + 22, rows);
}

/** Each system's change and its interval, beside the limit. */
export function changeChart(systems: readonly SystemResult[], limit: number): Markup {
  const reach = Math.max(10, 2 * limit, ...systems.map(({ change }) => 1.3 * Math.abs(change?.percent ?? 0)));
  const least = -Math.min(100, reach);
  const x = (percent: number): number =>
    LEFT + ((Math.min(Math.max(percent, least), reach) - least) / (reach - least)) * (WIDTH - LEFT - RIGHT);
  const bottom = systems.length * ROW;
  const guides = markup`<path class="grid" d="M${x(0)} 0V${bottom}"/><path class="limit" d="M${x(limit)} 0V${bottom}"/>
<text class="quiet" x="${x(0)}" y="${bottom + 12}" text-anchor="end">same</text>
<text class="quiet" x="${x(limit)}" y="${bottom + 12}">limit ${signedPercent(limit)}</text>`;
  const rows = systems.map(({ name, change }, index) => {
    if (!change || change.percent === null) return row(index, name, change?.verdict ?? '', markup``);
    const [low, high] = change.intervalPercent ?? [least, reach];
    const marks = markup`<g class="mark ${change.verdict}"><path d="M${x(low)} 0H${x(high)}"/><circle cx="${x(change.percent)}" r="4"/></g>`;
    return row(index, name, signedPercent(change.percent), marks);
  });
  return chart('Change, with its 95% interval', bottom + 22, [guides, ...rows]);
}

/** Time against size, both logarithmic, so that a line's slope is its exponent. */
export function growthChart({ systems, runs, growth }: BenchReport): Markup {
  const [left, right, top] = [60, WIDTH - 160, 10];
  const bottom = Math.max(240, growth.length * 18);
  const sizes = runs.map(({ size }) => size ?? 1);
  const powers = systems.flatMap(({ time }) => (time ? [Math.log10(time.medianNs)] : []));
  const [lowest, highest] = [Math.floor(Math.min(...powers)), Math.floor(Math.max(...powers)) + 1];
  const x = (size: number): number =>
    left + (Math.log(size / sizes[0]) / Math.log(Math.max(...sizes) / sizes[0])) * (right - left);
  const y = (time: number): number => bottom - ((Math.log10(time) - lowest) / (highest - lowest)) * (bottom - top);

  const levels = Array.from({ length: highest - lowest + 1 }, (_, i) => 10 ** (lowest + i)).map(
    (time) => markup`<path class="grid" d="M${left} ${y(time)}H${right}"/>
<text class="quiet" x="${left - 8}" y="${y(time)}" text-anchor="end">${duration(time)}</text>`,
  );
  const ticks = sizes.map(
    (size) => markup`<text class="quiet" x="${x(size)}" y="${bottom + 16}" text-anchor="middle">${figure(size)}</text>`,
  );
  const lines = growth.map(({ name }, index) => {
    const points = systems.flatMap(({ name: other, size, time }) =>
      other === name && size && time ? [[x(size), y(time.medianNs)]] : [],
    );
    // The golden angle keeps any number of hues apart.
    return markup`<g class="mark" style="color:hsl(${(215 + index * 137.5) % 360} 65% 50%)"><title>${name}</title>
<polyline points="${points.map(([across, down]) => markup`${across},${down} `)}"/>
${points.map(([across, down]) => markup`<circle cx="${across}" cy="${down}" r="2.5"/>`)}
<circle cx="${right + 22}" cy="${top + index * 18}" r="4"/><text x="${right + 32}" y="${top + index * 18}">${clipped(name)}</text></g>`;
  });
  return chart('Median time against size, on logarithmic axes', bottom + 28, [...levels, ...ticks, ...lines]);
}
