import { expect, test } from 'vitest';
import { callInPage, useBrowser } from '../../support/browser.ts';
import { hashAfter } from '../../systems/rigid/junkyard.ts';
import { useBuiltSite } from '../sandbox/built-site.ts';
import { holdFrames, inScene, openScene } from '../sandbox/open-scene.ts';

const browser = useBrowser();
const site = useBuiltSite(browser);

test('rigid bodies have one hash in Node and Chromium', async () => {
  const page = await browser.open();
  expect(await callInPage(page, '/test/systems/rigid/junkyard.ts', 'hashAfter', 400)).toBe(await hashAfter(400));
});

test('a finger starts the game and topples the tower, on a phone', async () => {
  const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
  const page = await openScene(site(), 'catapult', { prepare: holdFrames, ...phone });
  const run = (steps) => inScene(page, `Array.from({ length: ${steps} }, () => game.step()).length`);
  const count = (name) => inScene(page, `world.query(world.components().find(({ name }) => name === '${name}')).count`);
  const device = await page.context().newCDPSession(page);
  async function touch(type, ...touchPoints) {
    await device.send('Input.dispatchTouchEvent', { type, touchPoints });
    await page.waitForTimeout(50);
    await run(3);
  }
  await page.evaluate('runFrame()');
  await run(2);
  await touch('touchStart', { x: 195, y: 444 });
  await touch('touchEnd');
  await touch('touchStart', { x: 300, y: 400 });
  await touch('touchMove', { x: 210, y: 445 });
  expect(await count('Thrown')).toBe(0);
  await touch('touchEnd');
  expect(await count('Thrown')).toBe(1);
  await run(120);
  expect(await count('Foe')).toBeLessThan(2);
});
