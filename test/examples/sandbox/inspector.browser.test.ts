import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.ts';
import { able, temporaryProject } from '../../support/command.ts';
import { useBuiltSite } from './built-site.ts';
import { holdFrames, inScene, openScene } from './open-scene.ts';

const site = useBuiltSite(useBrowser());
const folder = temporaryProject();
const PATIENCE = { timeout: 30_000 };

async function openPaused(address) {
  const page = await openScene(site(), address, { viewport: { width: 1440, height: 860 }, prepare: holdFrames });
  await page.keyboard.press('Alt+P');
  return {
    page,
    button: (name) => page.getByRole('button', { name, exact: true }),
    hash: () => inScene(page, 'world.hash()'),
    run: (steps) => inScene(page, `Array.from({ length: ${steps} }, () => game.step()), game.draw()`),
    told: (text) => page.locator('#notice', { hasText: text }).waitFor(),
  };
}

test('the inspector picks, edits and travels, the panel follows, and the recording ends and replays', async () => {
  const { page, button, hash, run, told } = await openPaused('slide?renderer=svg');
  expect(await page.evaluate(`performance.getEntries().some(({ name }) => name.includes('inspector'))`)).toBe(false);
  await page.keyboard.press('Alt+I');
  await page.getByRole('tab', { name: 'Entities' }).waitFor();
  await button('+ Rectangle').click();
  await button('Record').click();
  await expect.poll(() => button('Undo').isDisabled()).toBe(false);
  await button('+ Circle').click();
  await button('Fill all').click();
  await page.keyboard.press('Control+z');
  await run(20);
  const before = await hash();

  await button('Pick').click();
  const stage = await page.locator('#stage').boundingBox();
  const scale = stage.width / 1280;
  const circle = [stage.x + stage.width / 2 + 24 * scale, stage.y + stage.height / 2 + 24 * scale];
  await page.mouse.click(...circle);
  const mark = await page.locator('.highlight').boundingBox();
  expect(Math.hypot(mark.x + mark.width / 2 - circle[0], mark.y + mark.height / 2 - circle[1])).toBeLessThan(2);
  expect(await hash()).toBe(before);

  await run(1);
  await page.getByLabel('Fillable.color', { exact: true }).fill('#00ff00');
  await page.keyboard.press('Enter');
  await told('The recording has ended');
  await expect.poll(() => page.getByLabel('Fill', { exact: true }).inputValue(), PATIENCE).toBe('#00ff00');
  await run(0);
  await page.getByLabel('Timeline').press('ArrowLeft');
  expect(await hash()).toBe(before);
  await expect.poll(() => page.getByLabel('Fill', { exact: true }).inputValue(), PATIENCE).not.toBe('#00ff00');
  await expect.poll(() => button('Redo').isDisabled()).toBe(false);

  const [download] = await Promise.all([page.waitForEvent('download'), button('Download replay').click()]);
  await download.saveAs(join(folder, 'slide.replay'));
  await page.close();
  const { code, stdout } = await able(folder, 'replay', 'slide.replay', '--json');
  expect([code, JSON.parse(stdout)]).toMatchObject([0, { passed: true, steps: 24 }]);
}, 180_000);

test('Continue goes on from a save with its options, and explains a damaged one', async () => {
  const { page, button, hash, run, told } = await openPaused('animals?size=40&renderer=svg');
  await button('Continue').click();
  await told('no save yet');
  await run(30);
  const saved = await hash();
  await button('Save').click();
  await told('Saved');
  await run(5);
  await button('Continue').click();
  await told('Continuing');
  expect(await hash()).toBe(saved);

  await page.evaluate(`location.hash = 'animals?size=9'`);
  await page.getByText('9 entities').waitFor();
  await button('Continue').click();
  await told('Continuing');
  expect([await hash(), await page.locator('#entities').textContent()]).toEqual([saved, '40 entities']);

  await page.evaluate(async () => {
    const request = indexedDB.open('able-ecs saves of sandbox');
    await new Promise((resolve) => request.addEventListener('success', resolve));
    request.result.transaction('contents', 'readwrite').objectStore('contents').put(new Uint8Array(99), 'animals');
  });
  await button('Continue').click();
  await page.locator('#notice.error', { hasText: /save/ }).waitFor();
  expect(await hash()).toBe(saved);
}, 180_000);
