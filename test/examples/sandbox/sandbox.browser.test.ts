import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { callInPage, screenshot, useBrowser } from '../../support/browser.ts';
import { STRICT_POLICY, useBuiltSite } from './built-site.ts';
import { holdFrames, inScene, openScene, runFrame } from './open-scene.ts';

const browser = useBrowser();
const site = useBuiltSite(browser);
const PATIENCE = { timeout: 30_000 };

test('the page pauses, steps, changes back end, restarts and releases a scene', async () => {
  const page = await openScene(site(), '', { prepare: holdFrames });
  const stage = page.locator('#stage');
  await expect.poll(() => page.locator('nav [aria-current]').textContent()).toBe('Animals');

  await runFrame(page);
  await page.getByRole('button', { name: 'Pause' }).press('Enter');
  const steps = await inScene(page, 'game.steps');
  expect(steps).toBeGreaterThan(0);
  await page.keyboard.press('Alt+S');
  expect(await inScene(page, '(game.draw(), [game.steps, game.paused])')).toEqual([steps + 1, true]);

  const byPixi = await screenshot(stage);
  await page.getByRole('radio', { name: 'SVG' }).check();
  await page.waitForSelector('#stage > svg');
  await expect.poll(() => page.locator('#stage canvas').count()).toBe(0);
  expect((await screenshot(stage)).difference(byPixi, 48)).toBeLessThan(0.02);
  expect(await inScene(page, 'game.steps')).toBe(steps + 1);

  await page.getByRole('checkbox', { name: 'Stats' }).press('Space');
  await page.waitForSelector('[data-able-stats]');

  await inScene(page, 'void (window.old = world)');
  await page.getByRole('button', { name: 'Restart' }).press('Enter');
  await page.waitForSelector('body[data-running]');
  await expect(page.evaluate('old.step(0)')).rejects.toThrow(/destroyed/);
  expect(await page.evaluate('document.activeElement.textContent')).toBe('Restart');
  await expect.poll(() => page.locator('#stage > *, [data-able-stats]').count()).toBe(2);

  await inScene(page, `world.input.send('crowd', 4000), [1, 2, 3].forEach(() => game.step())`);
  await runFrame(page);
  await page.waitForSelector('#stage > canvas');
  await expect.poll(() => page.locator('#notice').textContent()).toContain('Now drawing with pixi');

  await page.evaluate(`location.hash = '<img src=x>'`);
  await expect.poll(() => page.getByRole('alert').textContent(), PATIENCE).toContain('no scene called "<img src=x>"');
  await expect
    .poll(() => page.locator('#stage > *, #panel > *, #transport > *, [data-able-stats], main img').count())
    .toBe(0);
});

test('of several quick changes of address, only the last is left running, also without WebAssembly', async () => {
  const page = await openScene(site(STRICT_POLICY), 'nothing?renderer=svg', { prepare: holdFrames });
  await page.evaluate(async () => {
    for (const size of [5, 6, 7, 8]) {
      location.hash = `animals?size=${size}`;
      await new Promise((resolve) => setTimeout(resolve, 15));
    }
  });
  await expect.poll(() => page.locator('#entities').textContent(), PATIENCE).toBe('8 entities');
  await expect.poll(() => page.locator('#kernels').textContent()).toBe('Portable kernels');
  await expect.poll(() => page.locator('#stage > *').count()).toBe(1);
});

test('on a phone without WebGL the page says so, goes on with SVG, and explains errors', async () => {
  const page = await openScene(site(), 'animals?size=-1', {
    viewport: { width: 360, height: 740 },
    allowErrors: /A bad step/,
    async prepare(fresh) {
      await holdFrames(fresh);
      await fresh.addInitScript(() => {
        const getContext = Reflect.get(HTMLCanvasElement.prototype, 'getContext');
        HTMLCanvasElement.prototype.getContext = function (kind, options) {
          return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
        };
      });
    },
  });
  const problem = () => page.getByRole('alert').textContent();
  expect(await problem()).toContain('offers no WebGL');
  await page.getByRole('button', { name: 'Draw with SVG' }).click();
  await expect.poll(problem, PATIENCE).toContain('Cannot make -1 animals');
  await page.getByRole('button', { name: 'Use the defaults' }).click();
  await page.waitForSelector('#stage > svg > g use');
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);

  await inScene(page, `void game.beforeStep.connect(() => { throw new Error('A bad step.'); })`);
  await runFrame(page);
  expect(await problem()).toContain('A bad step.');
  await page.getByRole('button', { name: 'Start again' }).click();
  await page.waitForSelector('body[data-running]');
  await runFrame(page);
  expect(await inScene(page, 'game.steps')).toBeGreaterThan(0);
  await expect.poll(() => page.locator('#problem').isHidden()).toBe(true);
});

test('each kind of control writes its value, follows it, and shows text as text', async () => {
  const page = await browser.open();
  await callInPage(page, '/test/examples/sandbox/controls-page.ts', 'mount');
  const state = () => page.evaluate('window.state');

  await page.getByLabel('Title').fill('<i>x</i>');
  await page.getByLabel('Fill').fill('#00ff80');
  await page.getByLabel('Shape').selectOption('square');
  await page.getByLabel('Count').press('End');
  expect(await state()).toMatchObject({ title: '<i>x</i>', fill: 0x00ff80, shape: 'square', count: 1000 });
  await expect.poll(() => page.locator('.readout').textContent()).toBe('<i>x</i>1,000');

  // Several places at the low end mean 1, and the arrow keys must get past them.
  await page.getByLabel('Count').press('Home');
  for (let i = 0; i < 7; i++) await page.keyboard.press('ArrowRight');
  expect((await state()).count).toBe(2);

  await expect.poll(() => page.getByRole('button', { name: 'Save' }).isDisabled()).toBe(true);
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('Open').click()]);
  await chooser.setFiles({ name: 'deck.txt', mimeType: 'text/plain', buffer: Buffer.from('opened') });
  await expect.poll(() => page.getByLabel('Title').inputValue(), PATIENCE).toBe('opened');
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Save').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toBe('opened');
  await expect.poll(() => page.getByLabel('Fill').isHidden()).toBe(true);
});
