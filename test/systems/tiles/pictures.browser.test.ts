import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { callInPage, Pixels, useBrowser } from '../../support/browser.ts';
import { expectedEntries, hasSharedData, readShared } from '../../support/shared-data.ts';
import { mapFile } from './sample-map.ts';

const browser = useBrowser();

async function open(read) {
  const page = await browser.open();
  await page.exposeFunction('readFile', async (path) => Buffer.from(await read(path)).toString('base64'));
  return {
    show: (path) => callInPage(page, '/test/systems/tiles/page.ts', 'show', path),
    look: async (...args) =>
      new Pixels(Buffer.from(await callInPage<string>(page, '/test/systems/tiles/page.ts', 'look', ...args), 'base64')),
  };
}

test.skipIf(!hasSharedData)('maps look as Tiled draws them', { timeout: 180_000 }, async () => {
  const { show, look } = await open(readShared);
  for (const [path, { reference }] of expectedEntries('map').filter(([, entry]) => entry.reference)) {
    const expected = new Pixels(await readShared(reference.png));
    const { width, height, data } = expected;
    for (let at = 0; at < data.length; at += 4) {
      const alpha = data[at + 3] / 255;
      for (let part = 0; part < 3; part++)
        data[at + part] = data[at + part] * alpha + (part === 1 ? 0 : 255) * (1 - alpha);
    }
    await show(path);
    const actual = await look(width, height, { x: reference.origin[0], y: reference.origin[1] }, true);
    expect.soft(actual.difference(expected, 8), path).toBeLessThan(0.002);
  }
});

test('no background and no neighbouring tile shows between tiles, at any zoom', { timeout: 120_000 }, async () => {
  const sheet = new PNG({ width: 80, height: 16 });
  for (let i = 0; i < 80 * 16; i++)
    sheet.data.set((i % 80) >> 4 === 2 ? [0, 128, 0, 255] : [255, 255, 255, 255], i * 4);
  const file = mapFile(Array.from({ length: 120 }, () => '_^'.repeat(60))).replaceAll(
    '3,1073741827,3',
    '3,2684354563,3',
  );
  const { show, look } = await open((path) => (path === 'map' ? file : PNG.sync.write(sheet)));
  await show('map');
  for (const pixelArt of [false, true]) {
    for (const zoom of [0.23, 0.5, 0.77, 1, 1.1, 1.5, 2.37, 3, 7.3]) {
      for (const [x, rotation] of [
        [900.5, 0],
        [900.499, 0],
        [1013.337, 0],
        [950.1, 0.3],
      ]) {
        const picture = await look(160, 120, { x, y: x, anchorX: 0.5, anchorY: 0.5, zoom, rotation }, pixelArt);
        expect.soft(picture.count(0x008000), `zoom ${zoom} at ${x}, pixel art ${pixelArt}`).toBe(160 * 120);
      }
    }
  }
});
