import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { art, layer, level, project, tile } from '../../formats/ldtk-project.ts';
import { callInPage, Pixels, useBrowser } from '../../support/browser.ts';

const browser = useBrowser();

test(
  'pixi shows stacked and flipped LDtk tiles, and no seam between cells of colour',
  { timeout: 120_000 },
  async () => {
    // Tile 0 is green. The left half of tile 1 is blue, and the rest is clear.
    const sheet = new PNG({ width: 30, height: 20 });
    for (let i = 0; i < 600; i++)
      sheet.data.set(i % 30 < 10 ? [0, 255, 0, 255] : i % 30 < 15 ? [0, 0, 255, 255] : [0, 0, 0, 0], i * 4);
    const intGridCsv = [0, 1, 1, 1, 0, 1, 1, 1, 0, 1, 1, 0];
    const file = project([
      level('One', [art([tile(0, 0, 0), tile(0, 0, 1, { f: 1 })]), layer('Walls', 'IntGrid', { intGridCsv })]),
    ]);
    const page = await browser.open();
    await page.exposeFunction('readFile', (path) =>
      (path === 'p' ? Buffer.from(JSON.stringify(file)) : PNG.sync.write(sheet)).toString('base64'),
    );
    const zoom = 4.3;
    const shot = await callInPage<string>(page, '/test/systems/tiles/level-page.ts', 'picture', 'p', 150, 110, {
      zoom,
    });
    const { data, width } = new Pixels(Buffer.from(shot, 'base64'));
    const colorAt = (x, y) =>
      Buffer.from(data).readUIntBE((Math.floor(y * zoom) * width + Math.floor(x * zoom)) * 4, 3);
    expect([colorAt(2, 4), colorAt(6, 4), colorAt(4, 12), colorAt(25, 17), colorAt(33, 4)]).toEqual([
      0x00ff00, 0x0000ff, 0x102030, 0x102030, 0xff00ff,
    ]);
    const inside = new Set();
    for (let x = 9; x < 31; x += 0.2) for (let y = 1; y < (x < 23 ? 23 : 15); y += 0.2) inside.add(colorAt(x, y));
    expect([...inside]).toEqual([0xff0000]);
  },
);
