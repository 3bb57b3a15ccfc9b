import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.ts';
import { useBuiltSite } from './built-site.ts';
import { holdFrames, inScene, openScene } from './open-scene.ts';
import { holdFingers } from './touch.ts';

const site = useBuiltSite(useBrowser());
const PATIENCE = { timeout: 30_000 };

/** Opens a scene, paused. */
async function open(name, options = {}) {
  const viewport = { width: 1280, height: 720 };
  const page = await openScene(site(), `${name}?renderer=svg`, { viewport, prepare: holdFrames, ...options });
  await page.keyboard.press('Alt+P');
  return {
    page,
    button: (label) => page.getByRole('button', { name: label, exact: true }),
    report: () => inScene(page, 'sandbox.visit.scene.report(world)'),
    focused: () => page.evaluate('document.activeElement.id'),
    visit: async (other) => {
      await page.evaluate(`location.hash = '${other}'`);
      await page.waitForSelector(`body[data-running=${other}]`);
    },
  };
}

test('nothing discards an unsaved deck without asking, and a recording outlasts its world', async () => {
  const { page, button, report } = await open('slide');
  const asked = [];
  page.on('dialog', (dialog) => (asked.push(dialog.type()), asked.length > 4 ? dialog.accept() : dialog.dismiss()));
  await button('Save').click();
  await page.getByText('Saved in this browser').waitFor();
  await button('New slide').click();
  await button('Restart').click();
  await button('Continue').click();
  await expect.poll(() => asked.length, PATIENCE).toBe(2);
  await page.getByRole('link', { name: 'Mesh' }).click();
  await expect.poll(() => asked.length, PATIENCE).toBe(3);
  await page.evaluate('location.reload()');
  await expect.poll(() => asked, PATIENCE).toEqual(['confirm', 'confirm', 'confirm', 'beforeunload']);
  expect([(await report()).slides, page.url()]).toEqual([4, expect.stringContaining('#slide')]);

  await page.reload();
  await page.getByText('Opened your unsaved deck').waitFor();
  expect((await report()).slides).toBe(4);

  await page.keyboard.press('Alt+P');
  await button('Record').click();
  await button('Next').click();
  await Promise.all([page.waitForEvent('download'), button('Save deck').click()]);
  await button('Restart').click();
  await button('Record').waitFor();
  await Promise.all([page.waitForEvent('download'), button('Download replay').click()]);
  await page.getByText('Downloaded 1 step.').waitFor();
  expect([(await report()).slides, asked.length]).toEqual([3, 5]);
});

test('keys and clicks go where they are meant to', async () => {
  const { page, button, report, focused } = await open('slide');
  await button('Delete slide').dblclick();
  expect((await report()).slides).toBe(2);

  await button('+ Image').click();
  await page.keyboard.press('Alt+Shift+ArrowRight');
  await expect.poll(() => page.getByLabel('Width').inputValue()).toBe('240');
  const { items } = await report();
  await page.getByLabel('Picture').press('Delete');
  expect((await report()).items).toEqual(items);
  await button('Delete').press('Enter');
  await expect.poll(focused).toBe('stage');

  await button('Save').click();
  await page.keyboard.press('Space');
  await page.keyboard.press('Alt+P');
  await page.keyboard.press('Space');
  const pressed = await inScene(page, 'world.input.take().filter(({ down }) => down).map(({ name }) => name)');
  expect([pressed, await focused()]).toEqual([['Space'], 'stage']);

  await page.keyboard.press('Alt+I');
  await button('Pick').click();
  await page.locator('.picking').click();
  await page.keyboard.press('Escape');
  expect([await button('Pick').getAttribute('aria-pressed'), await button('Save deck').isVisible()]).toEqual([
    'false',
    true,
  ]);
});

test('a paused mesh is read under the mouse, and stands still', async () => {
  const { page, report } = await open('mesh');
  const before = await report();
  await page.locator('#stage').hover({ position: { x: 200, y: 200 } });
  const after = await report();
  expect([after.probe.x === before.probe.x, after.interpolatable]).toEqual([false, before.interpolatable]);
  expect(await inScene(page, 'game.steps')).toBe(0);
});

test.each([
  [390, 844],
  [667, 375],
])('on a phone of %i × %i the picture fills the screen, and all can be read and touched', async (width, height) => {
  const { page, button, report, visit } = await open('mesh', { viewport: { width, height }, hasTouch: true });
  const stage = page.locator('#stage');
  const step = () => inScene(page, 'game.step(), game.draw()');
  const smallTargets = () =>
    page.$$eval('button, a, input, select, [data-control]', (targets) =>
      targets
        .map((target) => [target.outerHTML, target.getBoundingClientRect()])
        .filter(([, box]) => box.width > 0 && Math.min(box.width, box.height) < 44),
    );
  const smallestText = () =>
    page.$$eval('#stage text', (texts) =>
      Math.min(
        ...texts.map(
          (text) => parseFloat(getComputedStyle(text).fontSize) * Math.hypot(text.getCTM().a, text.getCTM().b),
        ),
      ),
    );

  const { interpolatable, probe } = await report();
  await stage.tap({ position: { x: 200, y: 200 } });
  expect(await report()).toMatchObject({ interpolatable, probe: { x: expect.not.closeTo(probe.x) } });

  for (const name of ['mesh', 'animals', 'devices', 'search', 'shapes', 'rollback']) {
    await visit(name);
    await step();
    const box = await stage.boundingBox();
    expect(box.width * box.height, name).toBeGreaterThan(0.92 * width * height);
    expect(await smallestText(), name).toBeGreaterThan(11.9);
    await button('Controls').tap();
    expect(await smallTargets(), name).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
    await button('Controls').tap();
    await expect.poll(() => page.evaluate('sandbox.visit.game.world.drawList.view.surfaceWidth')).toBe(box.width);
  }
  const lift = await holdFingers(page, [page.locator('[data-control=stick]'), 0.1]);
  await step();
  await page.getByText('You play', { exact: true }).waitFor();
  await lift();

  await button('Scenes').tap();
  expect(await smallTargets()).toEqual([]);
  await page.getByRole('link', { name: 'Slide' }).tap();
  await page.waitForSelector('body[data-running=slide]');
  await expect.poll(async () => (await step(), smallTargets())).toEqual([]);
  const liftSlowly = await holdFingers(page, [page.getByText('Take the tour'), 0.5]);
  await step();
  await page.waitForTimeout(500);
  await liftSlowly();
  await step();
  await expect.poll(() => page.getByLabel('On press').inputValue()).toBe('next');
  expect((await report()).shown).toBe(1);
});
