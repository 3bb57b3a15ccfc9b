import { expect, test } from 'vitest';
import { callInPage, colorDistance, screenshot, useBrowser } from '../../support/browser.ts';
import { HEIGHT, WIDTH } from './scenes.ts';

const browser = useBrowser();
const viewport = { width: WIDTH + 40, height: HEIGHT };
const call = (page, name, ...args) => callInPage(page, '/test/systems/effects/page.ts', name, ...args);

async function expectProbes(page, { probes, error }, label, ratio = 1) {
  const pixels = await screenshot(page, process.env.SHOTS && `${process.env.SHOTS}/${label}.png`);
  const wrong = probes.flatMap(([x, y, color]) => {
    const found = pixels.at((x + 20.5) * ratio, (y + 0.5) * ratio);
    return colorDistance(found, color) <= 3 ? [] : [`${found.toString(16)} at ${x}, ${y}, not ${color.toString(16)}`];
  });
  expect.soft({ wrong, error, bar: pixels.at(19 * ratio, 60) }, label).toEqual({ wrong: [], error: 0, bar: 0 });
}

test('pixi gives the colours of the formulas, in the first frame and in later ones', async () => {
  const page = await browser.open('/blank', { viewport, deviceScaleFactor: 2 });
  const names = await call(page, 'start', 'pixi');
  await expectProbes(page, await call(page, 'show', 'viewports', 1), 'first', 2);
  for (const name of names) await expectProbes(page, await call(page, 'show', name, 3), `pixi-${name}`, 2);
});

test('SVG gives them too', async () => {
  const page = await browser.open('/blank', { viewport });
  for (const name of await call(page, 'start', 'svg'))
    await expectProbes(page, await call(page, 'show', name, 2), `svg-${name}`);
});

test('passes, filters and objects come back after a lost context, name what is missing, and leak nothing', async () => {
  const page = await browser.open('/blank', { viewport });
  await call(page, 'start', 'pixi');
  expect(await call(page, 'misname')).toEqual(
    [/filter "bloom".*pixiDoor/, /object "rig"/, /"uShear" of the filter "dim"/].map((text) =>
      expect.stringMatching(text),
    ),
  );
  for (const name of ['texture', 'masks', 'filters', 'objects']) {
    const shown = await call(page, 'show', name, 2);
    await call(page, 'loseAndRestore');
    await expectProbes(page, { ...shown, error: 0 }, `restored-${name}`);
  }
  const held = await call(page, 'churn', 5);
  expect(held.slice(2)).toEqual([held[1], held[1], held[1]]);
});

test('the pointer is in the world of the viewport under it, and a drag stays with its own', async () => {
  const page = await browser.open('/blank', { viewport: { width: 400, height: 200 } });
  await call(page, 'play');
  const moveTo = async (x, y) => {
    await page.mouse.move(x, y);
    return call(page, 'pointer');
  };
  await moveTo(1, 1);
  expect([await moveTo(110, 100), await moveTo(320, 120)]).toEqual([
    [10, 0],
    [5010, 10],
  ]);
  await page.mouse.down();
  expect(await moveTo(110, 100)).toEqual([4905, 0]);
  await page.mouse.up();
  expect(await moveTo(120, 100)).toEqual([20, 0]);
});
