import { expect, test } from 'vitest';
import { HEIGHT, WIDTH } from '../../../examples/devices/components.ts';
import { colorDistance, screenshot, useBrowser } from '../../support/browser.ts';
import { holdFrames, inScene, openScene } from '../sandbox/open-scene.ts';

const browser = useBrowser();
const PATIENCE = { timeout: 30_000 };
const GOLD = 0xffc247;

test('a device is picked with the mouse and given a task, and all can be stopped', async () => {
  const page = await openScene(browser, 'devices', { prepare: holdFrames, viewport: { width: 1000, height: 700 } });
  await page.keyboard.press('Alt+P');
  const stage = page.locator('#stage');
  const box = await stage.boundingBox();
  const zoom = Math.min(box.width / WIDTH, box.height / HEIGHT);
  const onStage = (x, y) => ({
    x: box.width / 2 + (x - WIDTH / 2) * zoom,
    y: box.height / 2 + (y - HEIGHT / 2) * zoom,
  });
  async function firstChip() {
    await inScene(page, 'game.draw()');
    const { x, y } = onStage(648, 732);
    return (await screenshot(stage)).at(x, y);
  }

  await stage.click({ position: onStage(744, 470) });
  await expect.poll(() => page.getByRole('combobox', { name: 'Device' }).inputValue(), PATIENCE).toBe('Guard');
  await page.getByRole('button', { name: 'Alarm' }).click();
  expect(colorDistance(await firstChip(), GOLD)).toBeLessThan(6);
  await page.getByRole('button', { name: 'Stop all' }).click();
  await page.getByRole('button', { name: 'Light 0 LEDs' }).waitFor();
  expect(colorDistance(await firstChip(), GOLD)).toBeGreaterThan(100);
});

test('the inspector follows a wire both ways', async () => {
  const page = await openScene(browser, 'devices', { prepare: holdFrames, viewport: { width: 1200, height: 800 } });
  await page.keyboard.press('Alt+I');
  const button = (name) => page.getByRole('button', { name, exact: true });
  const title = () => page.locator('h2', { hasText: /^#\d/ }).textContent();
  await page.getByLabel('Search entities').fill('wiredto');
  await page.locator('.list [role=option]').first().click();
  await page.getByRole('button', { name: /^→ #3 / }).click();
  expect(await title()).toMatch(/Eye/);
  await button('#4').click();
  expect(await title()).toMatch(/Siren/);
});
