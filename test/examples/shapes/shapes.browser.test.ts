import { expect, test } from 'vitest';
import { screenshot, useBrowser } from '../../support/browser.ts';
import { holdFrames, openScene, runFrame } from '../sandbox/open-scene.ts';

const browser = useBrowser();
const PATIENCE = { timeout: 30_000 };

/** Opens a scene whose picture is 1000 by 720, and gives a way to point at it. */
async function open(address) {
  const page = await openScene(browser, address, { prepare: holdFrames, viewport: { width: 1000, height: 640 } });
  const stage = page.locator('#stage');
  const box = await stage.boundingBox();
  const zoom = Math.min(box.width / 1000, box.height / 720);
  const onStage = (x, y) => [box.width / 2 + (x - 500) * zoom, box.height / 2 + (y - 360) * zoom];
  const moveTo = (x, y) => page.mouse.move(box.x + onStage(x, y)[0], box.y + onStage(x, y)[1]);
  const colorAt = async (x, y) => (await runFrame(page), (await screenshot(stage)).at(...onStage(x, y)));
  const text = async () => (await runFrame(page), page.locator('body').textContent());
  await runFrame(page);
  return { page, moveTo, colorAt, text };
}

test('a shape is dragged onto another, which lights up and is listed', async () => {
  const { page, moveTo, colorAt, text } = await open('shapes');
  const green = async () => ((await colorAt(490, 140)) >> 8) & 255;
  const before = await green();
  await moveTo(150, 190);
  await page.mouse.down();
  await moveTo(300, 190);
  await page.mouse.up();
  await expect.poll(text, PATIENCE).toContain('Circle overlaps Rectangle');
  expect(await green()).toBeGreaterThan(before + 40);
});

test('the mesh is probed, a click turns a face flat, and the slider makes more faces', async () => {
  const { page, moveTo, colorAt, text } = await open('mesh?faces=6&smooth=1');
  const brightness = (color) => (color >> 16) + ((color >> 8) & 255) + (color & 255);
  await moveTo(900, 600);
  await expect.poll(text, PATIENCE).toMatch(/bilinear|barycentric/);
  expect(brightness(await colorAt(200, 200))).toBeGreaterThan(140);
  await page.mouse.down();
  await page.mouse.up();
  await expect.poll(text, PATIENCE).toMatch(/Method\s*flat/);
  await page.getByRole('slider', { name: 'Faces' }).press('PageUp');
  await expect.poll(() => Number(/faces=(\d+)/.exec(page.url())[1]), PATIENCE).toBeGreaterThan(6);
});
