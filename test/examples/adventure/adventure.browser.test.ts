import { expect, test } from 'vitest';
import { screenshot, useBrowser } from '../../support/browser.ts';
import { STRICT_POLICY, useBuiltSite } from '../sandbox/built-site.ts';
import { holdFrames, inScene, openScene } from '../sandbox/open-scene.ts';
import { holdFingers } from '../sandbox/touch.ts';

const browser = useBrowser();
const site = useBuiltSite(browser);
const DARK_GRASS = 0x476f48;

test('it is played by touch on a phone, and a later visit has the save, the keys and the settings', async () => {
  const phone = { viewport: { width: 390, height: 844 }, hasTouch: true };
  const page = await openScene(site(STRICT_POLICY), 'adventure', { prepare: holdFrames, ...phone });
  const run = (steps) => inScene(page, `void Array.from({ length: ${steps} }, () => game.step())`);
  const report = () => inScene(page, 'sandbox.visit.scene.report(world)');
  const texts = () =>
    inScene(
      page,
      `(game.draw(), game.step(), ((C) => [...world.query(C)].map((id) => world.get(id, C).text).join())(world.components().find(({ name }) => name === 'Caption')))`,
    );
  const control = (name) => page.locator(`[data-control=${name}]`);
  async function press(...keys) {
    for (const key of keys) {
      await page.keyboard.press(key);
      await run(3);
    }
  }
  await run(3);
  await press('ArrowRight', 'Enter', 'ArrowLeft', 'ArrowUp', 'ArrowLeft', 'Enter', 'Enter', 'KeyI');
  await press('Escape', 'Escape', 'Enter');
  await inScene(page, 'game.draw()');
  expect((await screenshot(page.locator('#stage'))).count(DARK_GRASS, 8)).toBeGreaterThan(5000);

  let lift = await holdFingers(page, [control('stick'), 0.9]);
  await run(34);
  await lift();
  await page.keyboard.down('KeyI');
  await run(28);
  await page.keyboard.up('KeyI');
  lift = await holdFingers(page, [control('act'), 0.5]);
  await run(3);
  await lift();
  expect([(await report()).state, await control('stick').count()]).toEqual(['talk', 0]);
  for (let tap = 0; tap < 6; tap++) {
    await page.touchscreen.tap(195, 300);
    await run(3);
  }
  await expect.poll(texts, { timeout: 20_000 }).toContain('Saved');

  await page.reload();
  await page.waitForSelector('body[data-running]');
  await expect.poll(texts, { timeout: 20_000 }).toContain('Continue');
  await run(2);
  await press('Enter');
  await expect.poll(texts, { timeout: 20_000 }).toContain('Resume');
  expect((await report()).satchel).toEqual(['sword']);
  expect(await inScene(page, 'sandbox.visit.speaker.musicVolume')).toBeCloseTo(0.6);
  await press('ArrowDown', 'Enter', 'ArrowUp', 'ArrowLeft', 'Enter');
  expect(await texts()).toContain('Up\nI / Pad Up');
}, 240_000);
