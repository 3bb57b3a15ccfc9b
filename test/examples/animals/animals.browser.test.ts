import { expect, test } from 'vitest';
import { colorDistance, screenshot, useBrowser } from '../../support/browser.ts';
import { useBuiltSite } from '../sandbox/built-site.ts';
import { holdFrames, inScene, openScene } from '../sandbox/open-scene.ts';

const browser = useBrowser();
const site = useBuiltSite(browser);
const PATIENCE = { timeout: 30_000 };
// From the art.
const DOG_FUR = 0xdd9448;
const FISH_ORANGE = 0xff8a3d;
const MEADOW = 0x9bdb7c;

test('the animals are drawn, picked with the mouse, changed from the panel and multiplied', async () => {
  const page = await openScene(site(), 'animals?size=4', {
    prepare: holdFrames,
    viewport: { width: 900, height: 700 },
  });
  const stage = page.locator('#stage');
  const answers = () => page.locator('.output').textContent();
  await page.keyboard.press('Alt+P');
  await expect.poll(() => page.locator('#kernels').textContent()).toBe('SIMD kernels');

  const box = await stage.boundingBox();
  const zoom = Math.min(box.width / 1300, box.height / 1000);
  const onStage = (x, y) => ({ x: box.width / 2 + (x - 650) * zoom, y: box.height / 2 + (y - 500) * zoom });
  const furBetween = (pixels, top, bottom) => {
    let count = 0;
    for (let y = onStage(0, top).y; y < onStage(0, bottom).y; y++) {
      for (let x = 0; x < pixels.width; x++) if (colorDistance(pixels.at(x, y), DOG_FUR) < 6) count++;
    }
    return count;
  };

  const first = await screenshot(stage);
  const at = (x, y) => first.at(onStage(x, y).x, onStage(x, y).y);
  expect(colorDistance(at(1250, 680), 0x2492c9)).toBeLessThan(6);
  expect(colorDistance(at(860, 300), 0xaee0fa)).toBeLessThan(6);
  expect(first.count(MEADOW)).toBeGreaterThan(1000);
  expect(first.count(FISH_ORANGE, 8)).toBeGreaterThan(30);
  expect(furBetween(first, 380, 520)).toBeGreaterThan(40);
  expect(furBetween(first, 0, 360)).toBeLessThan(5);

  expect(await answers()).toContain('Dog has no wings.');
  await page.getByRole('checkbox', { name: 'HasWings' }).click();
  await expect.poll(answers, PATIENCE).toContain('Dog has a wing span of 3 m.');
  await inScene(page, 'Array.from({ length: 200 }, () => game.step()), game.draw()');
  const later = await screenshot(stage);
  expect(furBetween(later, 0, 360)).toBeGreaterThan(20);
  expect(furBetween(later, 380, 520)).toBeLessThan(5);

  const fish = await inScene(
    page,
    `world.get(world.query(world.components().find((c) => c.name === 'Named')).first,
    world.components().find((c) => c.name === 'Position'))`,
  );
  await stage.click({ position: onStage(fish.x, fish.y) });
  await expect.poll(answers, PATIENCE).toContain('Fish has no wings.');
  await page.getByRole('radio', { name: 'Fish' }).press('ArrowRight');
  await expect.poll(answers, PATIENCE).toContain('Bird cannot dive.');

  await page.getByRole('slider', { name: 'Animals' }).press('End');
  await inScene(page, 'Array.from({ length: 70 }, () => game.step())');
  await expect.poll(() => page.locator('#entities').textContent(), PATIENCE).toBe('100,000 entities');
  expect(await inScene(page, 'world.draw().count')).toBeGreaterThan(100_000);
});
