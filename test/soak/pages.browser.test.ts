// Firefox is in the long form only. With SCREENSHOTS set to a folder, the picture of each scene is saved there, and
// TEST_BROWSER=Firefox runs either form in that browser alone.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeReplay } from 'able-ecs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { GAMES, replayFile } from '../examples/replays/play.ts';
import { launchChromium } from '../support/chromium.ts';
import { repository } from '../support/command.ts';
import { grouped, publish } from '../support/figures.ts';
import { Pixels } from '../support/pixels.ts';
import { launchFirefox } from './firefox.ts';
import { sceneNames } from './scenes.ts';
import { SANDBOX, TRIALS, useSite } from './site.ts';

const isLong = Boolean(process.env.SOAK);
const { SCREENSHOTS, TEST_BROWSER } = process.env;
const takesPictures = isLong || Boolean(SCREENSHOTS);
const LAUNCHERS = { Chromium: launchChromium, Firefox: launchFirefox };
const BROWSERS = TEST_BROWSER ? [TEST_BROWSER] : isLong ? ['Chromium', 'Firefox'] : ['Chromium'];
/** The kernel engine that each setting leaves. */
const ENGINES = {
  strict: 'portable',
  'no-webassembly': 'portable',
  'no-shared-memory': 'portable',
  'strict-with-webassembly': 'simd',
};
const SETTINGS = Object.keys(ENGINES);
const TIME = { timeout: 900_000 };
const PATIENCE = { timeout: 120_000, interval: 20 };

const address = useSite(SANDBOX, TRIALS);

/** The share of a part of the picture that differs from its commonest colour. */
function busyShare(picture, { x, y, width, height }) {
  const counts = new Map();
  let total = 0;
  for (let row = y + 8; row < Math.min(y + height, picture.height) - 8; row += 2) {
    for (let column = x + 8; column < x + width - 8; column += 2, total++) {
      const color = picture.at(column, row);
      counts.set(color, (counts.get(color) ?? 0) + 1);
    }
  }
  return 1 - [...counts.values()].reduce((most, count) => Math.max(most, count)) / total;
}

describe.for(BROWSERS)('in %s', (browserName) => {
  let browser;
  beforeAll(async () => void (browser = await LAUNCHERS[browserName]()), 600_000);
  afterAll(() => browser?.close());

  async function open(url, { onTestFinished }) {
    const page = await browser.newPage({
      viewport: takesPictures ? { width: 1280, height: 800 } : { width: 640, height: 640 },
    });
    onTestFinished(() => page.close(), 120_000);
    await page.goto(url, { timeout: 120_000 });
    return page;
  }

  test.for(SETTINGS)('the built sandbox runs its scenes: %s', TIME, async (setting, { annotate, onTestFinished }) => {
    // The short form deals the scenes out among the settings.
    const names = sceneNames.filter((name, index) =>
      // Rapier is WebAssembly.
      name === 'catapult' ? ENGINES[setting] === 'simd' : isLong || SETTINGS[index % SETTINGS.length] === setting,
    );
    const page = await open(`${address(setting, SANDBOX)}#${names[0]}`, { onTestFinished });
    for (const name of names) {
      await page.evaluate(`location.hash = '${name}'`);
      const state = `document.querySelector('#problem:not([hidden])')?.textContent ?? document.body.dataset.running`;
      await expect.poll(() => page.evaluate(state), PATIENCE).toBe(name);
      const outcome = await page.evaluate(`(({ game }) => {
        game.world.input.tap('Enter');
        for (let step = 0; step < ${takesPictures ? 120 : 3}; step++) game.step();
        runFrame();
        return { kernels: game.world.kernels, drawsOn: game.backend.element.tagName, error: game.error?.message ?? null };
      })(sandbox.visit)`);
      expect(outcome, name).toEqual({ kernels: ENGINES[setting], drawsOn: 'CANVAS', error: null });
      if (takesPictures) {
        const png = await page.screenshot({
          path: SCREENSHOTS && join(SCREENSHOTS, `${browserName}-${setting}-${name}.png`),
        });
        const stage = await page.evaluate(`document.querySelector('#stage > canvas').getBoundingClientRect().toJSON()`);
        expect(busyShare(new Pixels(png), stage), `how much of ${name} is drawn`).toBeGreaterThan(0.02);
      }
      // A world that has WebAssembly tries `new Function` once, and does without if it is refused.
      const problems = await page.evaluate(
        `problems.filter((one) => ${ENGINES[setting] !== 'simd'} || !/refused eval/.test(one))`,
      );
      expect(problems, name).toEqual([]);
    }
    const engine = `${ENGINES[setting]} kernels`;
    await publish({ annotate }, `${browserName}, ${setting}: ${names.length} scenes run and draw, on ${engine}`);
  });

  const replaySettings = isLong ? ['strict', 'isolated'] : ['isolated'];
  test.for(replaySettings)(
    'replays give the hashes of Node: %s',
    TIME,
    async (setting, { annotate, onTestFinished }) => {
      const page = await open(address(setting, TRIALS), { onTestFinished });
      const kernels = ENGINES[setting] ?? 'simd';
      let steps = 0;
      for (const name of GAMES) {
        const bytes = readFileSync(join(repository, 'test/examples/replays', replayFile(name)));
        const inPage = await page.evaluate(`replay('${name}', '${bytes.toString('base64')}')`);
        // Node recorded the hashes, and test/examples/replays.test.ts shows that it still gives them.
        expect(inPage, name).toMatchObject({ mismatch: null, steps: describeReplay(bytes).steps, kernels });
        steps += inPage.steps;
      }
      const line = `${grouped(steps)} steps of ${GAMES.length} replays give the hashes of Node, on ${kernels} kernels`;
      await publish({ annotate }, `${browserName} (${await browser.version()}): ${line}`);
    },
  );

  test('markup stays text in the page, the SVG file and the inspector', TIME, async ({ onTestFinished }) => {
    const page = await open(address('strict', TRIALS), { onTestFinished });
    const { shown, parsed, refusal } = await page.evaluate('showMarkup()');
    expect(parsed).toEqual([]);
    expect(shown).toEqual({
      page: ['caption', 'component', 'map text'],
      file: ['caption', 'map text'],
      inspector: ['caption', 'component', 'map text', 'name', 'prefab', 'property', 'resource', 'system'],
    });
    expect(refusal).toContain('unknown></text><b id=x>&lt;');
    expect(await page.evaluate('problems')).toEqual([]);
  });
});
