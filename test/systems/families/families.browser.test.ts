import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { callInPage, colorDistance, Pixels, useBrowser } from '../../support/browser.ts';

const browser = useBrowser();

test('pixi draws a family with the alpha and layer of its head, as single items and as a run', async () => {
  const white = new PNG({ width: 1, height: 1 });
  white.data.fill(255);
  const page = await browser.open();
  for (const [count, items] of [
    [400, 403],
    [1200, 4],
  ]) {
    const frames = await callInPage(
      page,
      '/test/systems/families/page.ts',
      'pictures',
      [...PNG.sync.write(white)],
      count,
    );
    const [shown, hidden] = frames.map(({ png }) => new Pixels(Buffer.from(png, 'base64')));
    expect(frames.map((frame) => frame.items)).toEqual([items, 2]);
    // Half of white, and a quarter of red, over blue.
    expect(colorDistance(shown.at(20, 5), 0x8080ff)).toBeLessThan(3);
    expect(colorDistance(shown.at(20, 50), 0x4000bf)).toBeLessThan(3);
    expect([hidden.at(20, 5), hidden.at(20, 50)]).toEqual([0x0000ff, 0x0000ff]);
  }
}, 120_000);
