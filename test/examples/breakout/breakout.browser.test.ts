import { expect, test } from 'vitest';
import { screenshot, useBrowser } from '../../support/browser.ts';
import { useBuiltSite } from '../sandbox/built-site.ts';
import { holdFrames, inScene, openScene, runFrame } from '../sandbox/open-scene.ts';

const site = useBuiltSite(useBrowser());
const YELLOW_BRICKS = 0xffd95a;
const PADDLE = 0xe8ecff;

async function openGame(options) {
  const page = await openScene(site(), 'breakout', { prepare: holdFrames, ...options });
  const stage = page.locator('#stage');
  const box = await stage.boundingBox();
  const zoom = Math.min(box.width / 560, box.height / 720);
  const onStage = (x, y) => ({ x: box.width / 2 + (x - 280) * zoom, y: box.height / 2 + (y - 360) * zoom });
  const onPage = (x, y) => ({ x: box.x + onStage(x, y).x, y: box.y + onStage(x, y).y });
  const run = (steps) => inScene(page, `{ length: Array.from({ length: ${steps} }, () => game.step()).length }`);
  const captions = () =>
    inScene<string[]>(
      page,
      `(type => [...world.query(type)].map((id) => world.get(id, type).text))(world.components().find(({ name }) => name === 'Caption'))`,
    );
  async function colorAt(x, y) {
    await runFrame(page);
    return (await screenshot(stage)).at(onStage(x, y).x, onStage(x, y).y);
  }
  await run(1);
  return { page, onPage, run, captions, colorAt };
}

test('it is played by keys', async () => {
  const { page, run, captions, colorAt } = await openGame({ viewport: { width: 900, height: 700 } });
  expect(await captions()).toContain('BREAKOUT');
  expect(await colorAt(55, 192)).toBe(YELLOW_BRICKS);
  await page.keyboard.press('Space');
  await run(3);
  await page.keyboard.press('Space');
  await page.keyboard.down('ArrowRight');
  await run(68);
  await page.keyboard.up('ArrowRight');
  expect(await colorAt(520, 640)).toBe(PADDLE);
  await run(20);
  expect(await captions()).not.toContain('0');
  await page.keyboard.press('KeyP');
  await run(3);
  expect(await captions()).toContain('Paused');
  expect(await colorAt(520, 640)).not.toBe(PADDLE);
});

test('it is played by touch, on a phone', async () => {
  const { page, onPage, run, captions, colorAt } = await openGame({
    viewport: { width: 390, height: 780 },
    hasTouch: true,
    isMobile: true,
  });
  async function tap(x, y) {
    await page.touchscreen.tap(onPage(x, y).x, onPage(x, y).y);
    await run(4);
  }
  await tap(280, 530);
  await run(120);
  expect(await captions()).toEqual(expect.arrayContaining(['0', '●●●']));
  await tap(150, 690);
  await run(90);
  expect(await captions()).not.toContain('0');
  await tap(516, 32);
  expect(await captions()).toContain('Paused');
  await tap(280, 530);
  expect(await captions()).not.toContain('Paused');
  expect(await colorAt(150, 640)).toBe(PADDLE);
});

test('it pauses when the window is left, and remembers its best after a reload', async () => {
  const { page, run, captions } = await openGame({ viewport: { width: 667, height: 375 } });
  for (const steps of [3, 90]) {
    await page.keyboard.press('Space');
    await run(steps);
  }
  await page.evaluate("dispatchEvent(new Event('blur'))");
  await run(3);
  const [best] = /Best [1-9]\d*/.exec((await captions()).join());
  expect(await captions()).toContain('Paused');
  await page.reload();
  await page.waitForSelector('body[data-running]');
  await run(1);
  expect((await captions()).join()).toContain(best);
});
