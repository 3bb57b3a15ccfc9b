import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CORAL, GOLD, INK, MINT, PAPER, VIOLET } from '../../../examples/slide/theme.ts';
import { colorDistance, screenshot, useBrowser } from '../../support/browser.ts';
import { useBuiltSite } from '../sandbox/built-site.ts';
import { openScene, slowFrames } from '../sandbox/open-scene.ts';

const site = useBuiltSite(useBrowser());
const PATIENCE = { timeout: 30_000 };

async function openEditor() {
  const page = await openScene(site(), 'slide', { viewport: { width: 1200, height: 700 }, prepare: slowFrames });
  /** From the slide's 1280 × 720 to the page. */
  async function place(x, y): Promise<[number, number]> {
    const stage = await page.locator('#stage').boundingBox();
    const scale = Math.min(stage.width / 1280, stage.height / 720);
    return [stage.x + stage.width / 2 + (x - 640) * scale, stage.y + stage.height / 2 + (y - 360) * scale];
  }
  return {
    page,
    place,
    button: (name) => page.getByRole('button', { name, exact: true }),
    click: async (x, y) => page.mouse.click(...(await place(x, y))),
    /** Waits until each `[x, y, color]` shows. */
    shows: async (...points) => {
      const wrong = async () => {
        const pixels = await screenshot(page);
        const places = await Promise.all(points.map(([x, y]) => place(x, y)));
        return points.filter(([, , color], index) => colorDistance(pixels.at(...places[index]), color) > 4);
      };
      await expect.poll(wrong, PATIENCE).toEqual([]);
    },
  };
}

test('fills, drags, deletes and undoes, by pointer and keys', async () => {
  const { page, place, button, click, shows } = await openEditor();
  await click(208, 524);
  await shows([20, 20, PAPER]);
  await page.keyboard.press('PageDown');
  await button('Fill all').click();
  await shows([178, 364, CORAL], [408, 364, CORAL], [640, 322, INK], [1102, 342, INK]);
  await page.keyboard.press('Control+z');
  await shows([178, 364, VIOLET], [408, 364, GOLD]);

  await page.mouse.move(...(await place(408, 364)));
  await page.mouse.down();
  await page.mouse.move(...(await place(640, 630)), { steps: 3 });
  await page.mouse.up();
  await shows([408, 364, INK], [640, 630, GOLD]);
  await expect.poll(() => page.getByLabel('Text', { exact: true }).isVisible()).toBe(false);
  await page.keyboard.press('Delete');
  await shows([640, 630, INK]);
  for (const keys of ['Control+z', 'Control+z', 'Control+Shift+z', 'Control+z']) await page.keyboard.press(keys);
  await shows([408, 364, GOLD], [640, 630, INK]);

  await click(640, 364);
  await page.getByLabel('Text', { exact: true }).waitFor();
  await page.getByLabel('Fillable').check();
  await shows([640, 322, CORAL]);
}, 180_000);

test('markup in a caption stays text, and a deck is saved and opened', async () => {
  const { page, place, button, click, shows } = await openEditor();
  const markup = '</text><img src=x id=injected>&';
  const download = async (name) => {
    const [file] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
    return readFileSync(await file.path(), 'utf8');
  };
  const open = async (text) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Open deck').click()]);
    await chooser.setFiles({ name: 'deck.json', mimeType: 'application/json', buffer: Buffer.from(text) });
  };
  await click(300, 384);
  await page.getByLabel('Text', { exact: true }).waitFor();
  await page.mouse.dblclick(...(await place(300, 252)));
  expect(await page.getByLabel('Caption on the slide').inputValue()).toBe('able-ecs');
  await page.getByLabel('Caption on the slide').fill(markup);
  await page.keyboard.press('Escape');
  const svg = await download('Export SVG');
  const shown = await page.evaluate((text) => {
    const picture = new DOMParser().parseFromString(text, 'image/svg+xml');
    return [picture.documentElement.textContent, picture.querySelector('img'), document.getElementById('injected')];
  }, svg);
  expect(shown).toEqual([expect.stringContaining(markup), null, null]);

  const deck = await download('Save deck');
  await open(deck.replace('"background": "#1b1747"', '"background": "dark"'));
  await page.getByText('entities[0].components.Slide.background').waitFor();
  await open(deck.replace('"background": "#1b1747"', '"background": "#5fe0b7"'));
  await shows([20, 360, MINT]);
}, 180_000);
