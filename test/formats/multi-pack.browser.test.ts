import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { callInPage, screenshot, useBrowser } from '../support/browser.ts';

const browser = useBrowser();

function square(color) {
  const image = new PNG({ width: 8, height: 8 });
  image.data.fill(Buffer.from(color, 'hex'));
  return PNG.sync.write(image);
}

const pack = (name, image, other) =>
  JSON.stringify({
    frames: { [name]: { frame: { x: 0, y: 0, w: 8, h: 8 } } },
    animations: { walk: ['first', 'second'] },
    meta: { image, related_multi_packs: [other] },
  });

const files = {
  'a.json': pack('first', 'red #1.png', 'b?.json'),
  'b?.json': pack('second', 'blue 50%.png', 'a.json'),
  'red #1.png': square('ff0000ff'),
  'blue 50%.png': square('0000ffff'),
};

test(
  'an animation plays across the sheets of a multi-pack, whatever signs their names have',
  { timeout: 60_000 },
  async () => {
    const page = await browser.open();
    await page.route('**/packs/**', (route) => {
      const body = files[decodeURIComponent(new URL(route.request().url()).pathname.split('/').at(-1))];
      return route.fulfill(body ? { body } : { status: 404 });
    });
    for (const kind of ['pixi', 'svg']) {
      await callInPage(page, '/test/formats/multi-pack-page.ts', 'show', kind);
      const pixels = await screenshot(page.locator('body > *'));
      expect([pixels.at(20, 20), pixels.at(60, 20)], kind).toEqual([0xff0000, 0x0000ff]);
    }
  },
);
