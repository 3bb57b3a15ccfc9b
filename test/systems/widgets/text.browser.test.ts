import { expect, test } from 'vitest';
import { callInPage, colorDistance, screenshot, useBrowser } from '../../support/browser.ts';

const browser = useBrowser();

/** The least and greatest x and y at which a colour shows. */
function extentOf(pixels, color, top = 0, bottom = 300) {
  const [xs, ys] = [[], []];
  for (let y = top; y < bottom; y++) {
    for (let x = 0; x < 450; x++)
      if (colorDistance(pixels.at(x, y), color) < 100) {
        xs.push(x);
        ys.push(y);
      }
  }
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1];
}

test.for(['pixi', 'svg'])('%s draws wrapped text, bitmap fonts and panels where they are measured', async (kind) => {
  const page = await browser.open();
  const { width, height, lines } = await callInPage(page, '/test/systems/widgets/page.ts', 'show', kind);
  const pixels = await screenshot(page);

  const [left, , right, bottom] = extentOf(pixels, 0xffff00);
  expect(width).toBeGreaterThan(150);
  expect(width).toBeLessThanOrEqual(200);
  expect(height).toBe(25 * lines.length);
  for (const gap of [left - 20, 20 + width - right]) expect(Math.abs(gap)).toBeLessThan(4);
  expect(20 + height - bottom).toBeLessThan(10);
  expect([pixels.at(18 + width, 18 + height), pixels.at(22 + width, 18 + height)]).toEqual([0x000080, 0]);

  // Twice the font's size: 1 at 0, then 2 from its own page, kerned to 10, then 1 at 22.
  expect(extentOf(pixels, 0x00ff00)).toEqual([320, 20, 336, 36]);
  expect(extentOf(pixels, 0xffffff, 0, 50)).toEqual([300, 20, 360, 36]);

  expect(extentOf(pixels, 0xff0000)).toEqual([308, 108, 393, 153]);
  const row = Array.from({ length: 99 }, (_, i) => pixels.at(301 + i, 103));
  expect(new Set(row), 'no seams').toEqual(new Set([0x0000ff]));

  const [shadowLeft, , shadowRight] = extentOf(pixels, 0x00ffff);
  expect(Math.abs((shadowLeft + shadowRight) / 2 - 360)).toBeLessThan(4);

  // The first letter is at the right, and stays there; the full stop is at the left.
  const [first, whole] = [extentOf(pixels, 0xff00ff, 220, 250), extentOf(pixels, 0xff00ff, 260, 290)];
  expect(first[2]).toBe(whole[2]);
  expect(first[2]).toBeGreaterThan(214);
  expect(colorDistance(pixels.at(whole[0], whole[1] + 1), 0)).toBe(0);
});
