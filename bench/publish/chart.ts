import { short } from '../harness/verdicts.ts';
import { rivals, type SuiteResult } from './tables.ts';

const COLUMNS = 3;
const PANEL = { width: 330, height: 181, label: 138, bar: 130, row: 17 };

/** A panel for each timed case. A bar is a speed, as a multiple of the fastest peer's. */
export function peerChart({ cases }: SuiteResult, peers: readonly string[]): string {
  const timed = cases.filter(({ unit }) => unit.startsWith('ns'));
  const panels = timed.map((result, index) => {
    const { name, figures } = result;
    const names = rivals(result, peers);
    const peer = Math.min(...peers.map((one) => figures[one]));
    const fastest = Math.min(...names.map((one) => figures[one]));
    const bars = names.map((one, row) => {
      const y = 26 + row * PANEL.row;
      const width = Math.max(1, (PANEL.bar * fastest) / figures[one]);
      const speed = short(Number((peer / figures[one]).toPrecision(2)));
      return (
        `<text x="${PANEL.label - 6}" y="${y + 10}" text-anchor="end">${one}</text>` +
        `<rect x="${PANEL.label}" y="${y}" width="${width.toFixed(1)}" height="12" rx="2" fill="${!peers.includes(one) ? '#e8930c' : '#8a94a6'}"/>` +
        `<text x="${(PANEL.label + width + 5).toFixed(1)}" y="${y + 10}">${speed}×</text>`
      );
    });
    const [x, y] = [12 + (index % COLUMNS) * PANEL.width, 40 + Math.floor(index / COLUMNS) * PANEL.height];
    return `<g transform="translate(${x} ${y})"><text y="14" font-weight="bold">${name}</text>${bars.join('')}</g>`;
  });
  const [width, height] = [COLUMNS * PANEL.width + 12, Math.ceil(timed.length / COLUMNS) * PANEL.height + 36];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" font-family="sans-serif" font-size="11" fill="#1d2433">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    '<text x="12" y="24" font-size="14">Speed, as a multiple of the fastest peer. Longer is better.</text>',
    ...panels,
    '</svg>\n',
  ].join('\n');
}
