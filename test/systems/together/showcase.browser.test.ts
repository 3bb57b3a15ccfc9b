import { expect, test } from 'vitest';
import { callInPage, screenshot, useBrowser } from '../../support/browser.ts';

const browser = useBrowser();

test('the picture is letterboxed, and answers the mouse and the keys', async () => {
  // The screen of 640 × 360 starts 20 pixels down.
  const page = await browser.open('/blank', { viewport: { width: 640, height: 400 } });
  await callInPage(page, '/test/systems/together/page.ts', 'start');
  const advance = (steps = 2) => page.evaluate((count) => window.advance(count), steps);
  const look = (name) => screenshot(page, process.env.SHOTS && `${process.env.SHOTS}/${name}.png`);
  await advance(50);
  const first = await look('first');
  expect([first.at(5, 5), first.at(600, 40), first.at(60, 110), first.at(420, 344)]).toEqual([
    0x080810, 0x1b2340, 0x3388cc, 0x208060,
  ]);

  await page.mouse.click(460, 344);
  await advance();
  for (const key of ['Tab', 'ArrowDown', 'Enter']) {
    await page.keyboard.press(key);
    await advance();
  }
  expect((await advance()).clicks).toEqual(['Play', 'Quit']);
  await look('focus');

  async function drag(x, y, toX, toY) {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await advance();
    await page.mouse.move(toX, toY);
    return advance();
  }
  expect((await drag(64, 320, 200, 320)).stickX).toBeCloseTo(1);
  expect((await look('stick')).at(60, 110)).toBe(0x3388cc);
  await page.mouse.up();
  await advance();
  await drag(60, 110, 100, 60);
  await page.mouse.up();
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await advance()).zoom).toBeGreaterThan(1.2);
  const moved = await look('moved');
  expect([moved.at(100, 60), moved.at(420, 344)]).toEqual([0x3388cc, 0x208060]);
});
