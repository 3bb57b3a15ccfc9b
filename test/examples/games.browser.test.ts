import { expect, test } from 'vitest';
import { screenshot, useBrowser } from '../support/browser.ts';
import { STRICT_POLICY, useBuiltSite } from './sandbox/built-site.ts';
import { holdFrames, inScene, openScene } from './sandbox/open-scene.ts';
import { holdFingers } from './sandbox/touch.ts';

const browser = useBrowser();
const site = useBuiltSite(browser);

/** Opens a game on a touch screen, under the strictest policy. Steps run only when asked for. */
async function openGame(name, heroComponent) {
  const page = await openScene(site(STRICT_POLICY), name, {
    prepare: holdFrames,
    viewport: { width: 1100, height: 640 },
    hasTouch: true,
  });
  const stage = page.locator('#stage');
  const component = (wanted) => `world.components().find(({ name }) => name === '${wanted}')`;
  return {
    page,
    control: (control) => page.locator(`[data-control=${control}]`),
    run: (steps) => inScene(page, `void Array.from({ length: ${steps} }, () => game.step())`),
    report: () => inScene(page, 'sandbox.visit.scene.report(world)'),
    hero: (wanted) => inScene(page, `world.get(world.query(${component(heroComponent)}).first, ${component(wanted)})`),
    look: async () => {
      await inScene(page, 'game.draw()');
      return screenshot(stage);
    },
    /** Taps a point that lies this far below the middle of the screen, in its own units. */
    tapBelowMiddle: async (units, scaleFor) => {
      const box = await stage.boundingBox();
      await page.touchscreen.tap(box.x + box.width / 2, box.y + box.height / 2 + units * scaleFor(box));
    },
  };
}

test('swarm is drawn, and played by touch and by keys', async () => {
  const TEAL = 0x3cbeeb;
  const HEART = 0xff5d8f;
  const { page, control, run, report, hero, look, tapBelowMiddle } = await openGame('swarm', 'Hero');
  await run(2);
  expect((await look()).count(TEAL, 40)).toBeGreaterThan(3000);

  await tapBelowMiddle(94, ({ width, height }) => Math.min(width / 1280, height / 720));
  await run(3);
  expect(await report()).toMatchObject({ state: 'play', enemies: 10_000 });
  const lift = await holdFingers(page, [control('stick'), 0.9], [control('flash'), 0.5]);
  await run(15);
  expect((await hero('Position')).x).toBeGreaterThan(20);
  expect((await hero('Hero')).recharge).toBeGreaterThan(9);
  await lift();

  await page.keyboard.down('KeyW');
  await run(15);
  expect((await hero('Position')).y).toBeLessThan(-20);
  expect((await look()).count(HEART)).toBeGreaterThan(500);
  await page.keyboard.press('KeyP');
  await run(2);
  expect((await report()).state).toBe('paused');
}, 240_000);

test('platformer is drawn, and played by touch and by keys', async () => {
  const FUR = 0xf58231;
  const GRASS = 0x9be35a;
  const SKY = 0x58b4f0;
  const { page, control, run, report, hero, look, tapBelowMiddle } = await openGame('platformer', 'Player');
  await run(2);
  const title = await look();
  expect(title.count(FUR)).toBeGreaterThan(50);
  expect(title.count(GRASS)).toBeGreaterThan(500);
  expect(title.count(SKY)).toBeGreaterThan(5000);

  await tapBelowMiddle(19, ({ width, height }) => Math.floor(Math.min(width / 400, height / 224)));
  await run(3);
  expect(await report()).toMatchObject({ state: 'play', level: 'meadow' });
  const start = await hero('Position');
  const lift = await holdFingers(page, [control('stick'), 0.9], [control('jump'), 0.5]);
  await run(20);
  const leap = await hero('Position');
  expect(leap.x - start.x).toBeGreaterThan(20);
  expect(start.y - leap.y).toBeGreaterThan(40);
  await lift();

  await page.keyboard.down('ArrowRight');
  await run(25);
  await page.keyboard.press('Space');
  await run(30);
  expect((await report()).coins).toBeGreaterThan(0);
  const play = await look();
  expect(play.count(FUR)).toBeGreaterThan(50);
  expect(play.difference(title)).toBeGreaterThan(0.02);
  await holdFingers(page, [control('drop'), 0.5]);
  await run(2);
  expect((await hero('ArcadeBody')).dropThrough).toBe(true);
}, 240_000);
