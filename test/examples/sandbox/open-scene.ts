import type { Page } from 'playwright-core';
import type { OpenOptions, useBrowser } from '../../support/browser.ts';

/** Opens the sandbox at an address such as `animals?size=9`, and waits until it runs or shows a problem. */
export async function openScene(
  browser: ReturnType<typeof useBrowser>,
  address: string,
  options: OpenOptions = {},
): Promise<Page> {
  const page = await browser.open(`/#${address}`, {
    ...options,
    async prepare(fresh) {
      // The test server has no socket for Vite's client, which would report that as an error.
      await fresh.routeWebSocket(/token=/, () => {});
      await options.prepare?.(fresh);
    },
  });
  await page.waitForSelector('body[data-running], #problem:not([hidden])');
  return page;
}

/** Evaluates an expression in the page, with the running `game` and `world` in scope. */
export function inScene<Result>(page: Page, expression: string): Promise<Result> {
  return page.evaluate(`(({ game }, world = game.world) => (${expression}))(sandbox.visit)`);
}

/** Makes frames come only ten times a second. Without a GPU, drawing at full rate starves the test. */
export async function slowFrames(page: Page): Promise<void> {
  await page.addInitScript(() => {
    window.requestAnimationFrame = (callback) => window.setTimeout(() => callback(performance.now()), 100);
    window.cancelAnimationFrame = (id) => clearTimeout(id);
  });
}

/** For `prepare`: no frame comes until `runFrame` asks for one. Pause the game, and the controls work without frames. */
export async function holdFrames(page: Page): Promise<void> {
  await page.addInitScript(() => {
    const waiting = new Map();
    let lastId = 0;
    window.requestAnimationFrame = (callback) => (waiting.set(++lastId, callback), lastId);
    window.cancelAnimationFrame = (id) => void waiting.delete(id);
    window.runFrame = () =>
      [...waiting].forEach(([id, callback]) => waiting.delete(id) && callback(performance.now() + 20));
  });
}

/** Runs one frame of a page whose frames are held. It is long enough for at least one step. */
export function runFrame(page: Page): Promise<void> {
  return page.evaluate('runFrame()');
}
