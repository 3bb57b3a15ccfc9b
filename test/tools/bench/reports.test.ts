import { expect, test } from 'vitest';
import { formatReport } from 'able-ecs/bench';
import formatOne from './format-1.json' with { type: 'json' };

const HOSTILE = '<img src=x>|[a](b)\x1b[2J\n# `x`';
const hostile = JSON.parse(JSON.stringify(formatOne).replaceAll('heat', () => JSON.stringify(HOSTILE).slice(1, -1)));

test.each(['terminal', 'markdown', 'html'])('a report of format 1 can be shown as %s', (style) => {
  const text = formatReport(formatOne, style);
  for (const { name } of formatOne.systems) expect(text).toContain(name);
  expect(text).toContain('heat is slower');
  expect(text).not.toMatch(/NaN|undefined|Infinity/);
  expect(formatReport(hostile, style).split('\n')).toHaveLength(text.split('\n').length);
  expect(formatReport(hostile, style)).not.toContain('\x1b');
});

test('names stay text in Markdown', () => {
  const bars = (report) => formatReport(report, 'markdown').split('|').length;
  expect(bars(hostile)).toBe(bars(formatOne));
  expect(formatReport(hostile, 'markdown')).not.toMatch(/<img|\[a\]/);
});

test('the page has charts, loads nothing, and keeps names as text', () => {
  const page = formatReport(hostile, 'html');
  expect(page.match(/<svg/g)).toHaveLength(2 * formatOne.runs.length + 1);
  expect(page).not.toMatch(/<img|<script|<link|https?:/);
});

test('a later format is refused', () => {
  expect(() => formatReport({ ...formatOne, format: 2 })).toThrow('format 2');
});
