import { expect, test } from 'vitest';
import { callInPage, useBrowser } from '../../support/browser.ts';

const browser = useBrowser();

test('on a phone, among 100,000 entities, it edits each type, switches systems, travels, and leaves nothing', async () => {
  const page = await browser.open('/blank', { viewport: { width: 360, height: 740 } });
  const blank = await page.evaluate('document.body.childElementCount');
  await callInPage(page, '/test/tools/inspector/page.ts', 'mount');
  const labelled = (label) => page.getByLabel(label, { exact: true });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const type = async (label, text) => {
    await labelled(label).fill(text);
    await page.keyboard.press('Enter');
  };
  const errors = () => page.locator('.error:not(:empty)').allTextContents();

  await labelled('Search entities').fill('-kit');
  await page.getByText('99,999 of 100,000 entities').waitFor();
  await labelled('Search entities').fill('');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('End');
  const rows = await page.locator('.list [role=option]').allTextContents();
  expect([rows.length, rows.at(-1)]).toEqual([6, '#100000“<img src=x>”Kit Position']);

  for (const [label, text] of Object.entries({ share: '2', count: '', tint: 'red', list: '[', friend: '#100001' })) {
    await type(`Kit.${label}`, text);
  }
  expect(await errors()).toEqual(
    [/at most 1/, /whole/, /colour/, /JSON/, /no entity/].map((one) => expect.stringMatching(one)),
  );
  const typed = { share: '0.25', count: '-7', tint: '#0f0', list: '[1, "a"]', friend: '#1', name: '<i>n</i>' };
  for (const [label, text] of Object.entries(typed)) await type(`Kit.${label}`, text);
  await labelled('Kit.count').press('ArrowUp');
  await labelled('Kit.lit').press('Space');
  await labelled('Kit.mood').selectOption('<b>wild</b>');
  await button('Add').press('Enter');
  const kit = await page.evaluate('kit()');
  expect(kit).toMatchObject({ share: 0.25, count: -6, tint: 0xff00, list: [1, 'a'], friend: kit.first, lit: true });
  expect(kit).toMatchObject({ name: '<i>n</i>', mood: '<b>wild</b>', spare: true });
  expect([await errors(), await page.locator('img, h2 i, option b').count()]).toEqual([[], 0]);
  await button('Remove Spare').press('Enter');
  await button('Remove Position').press('Enter');
  expect([await errors(), await page.evaluate('kit().spare')]).toEqual([[expect.stringContaining('Kit')], false]);
  expect(await page.evaluate('game.world.input.take()')).toEqual([]);

  await page.getByRole('tab', { name: 'Entities' }).press('ArrowRight');
  expect(await page.getByRole('tabpanel').evaluate((panel) => panel.scrollTop)).toBe(0);
  await type('Wind.speed', '100');
  await page.evaluate('for (let i = 0; i < 50; i++) game.step()');
  await page.getByRole('tab', { name: 'Systems' }).click();
  await expect.poll(() => page.locator('.system').textContent()).toMatch(/^blow\d+\.\d+ msPosition100,000$/);
  await labelled('blow').uncheck();
  await button('One step forward').click();
  expect(await page.evaluate('[wind.speed, game.steps, game.paused]')).toEqual([150, 51, true]);
  const track = await labelled('Timeline').boundingBox();
  await page.mouse.move(track.x + track.width - 8, track.y + 12);
  await page.mouse.down();
  await page.mouse.move(track.x + track.width / 2, track.y + 12, { steps: 3 });
  await page.mouse.up();
  const step = Number(await labelled('Timeline').inputValue());
  expect(Math.abs(step - 25.5)).toBe(0.5);
  await expect.poll(() => page.evaluate('wind.speed'), { timeout: 30_000 }).toBe(100 + step);

  await page.keyboard.press('Alt+I');
  await button('Inspect').click();
  expect(await page.evaluate('[inspector.open, document.documentElement.scrollWidth]')).toEqual([true, 360]);
  await page.evaluate('inspector.destroy()');
  await page.keyboard.press('Alt+I');
  const left = '[document.body.childElementCount, inspector.open, (game.step(), game.error)]';
  expect(await page.evaluate(left)).toEqual([blank, false, undefined]);
}, 180_000);

test('under a finger it keeps clear of the touch controls, and its rows and buttons are 44 pixels', async () => {
  const page = await browser.open('/blank', { viewport: { width: 390, height: 844 }, hasTouch: true });
  await callInPage(page, '/test/tools/inspector/page.ts', 'mountForTouch');
  const launcher = page.getByRole('button', { name: 'Inspect', exact: true });
  const [own, jump] = [await launcher.boundingBox(), await page.getByText('Jump').boundingBox()];
  expect(own.y + own.height).toBeLessThan(jump.y);
  await launcher.tap();
  await page.locator('.list [role=option]').first().tap();
  const sizes = await page
    .locator('.panel :is(button, select, input:not([type=checkbox]), .list [role=option]):visible')
    .evaluateAll((all) => all.map((one) => Math.min(one.offsetWidth, one.offsetHeight)));
  expect(Math.min(...sizes)).toBe(44);
  await page.getByRole('button', { name: '→ #2' }).tap();
  expect(await page.evaluate('game.world.id(inspector.selected)')).toBe(2);
  await page.locator('.list').evaluate((list) => (list.scrollTop = list.scrollHeight));
  await expect.poll(() => page.locator('.list b').allTextContents(), { timeout: 30_000 }).toEqual(['#8', '#9', '#10']);
}, 180_000);
