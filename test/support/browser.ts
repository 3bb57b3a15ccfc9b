import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from './chromium.ts';
import { startDevServer, type DevServer } from './dev-server.ts';

export { colorDistance, Pixels, screenshot } from './pixels.ts';

export interface OpenOptions extends BrowserContextOptions {
  /** Errors that the test provokes. Any other uncaught error or `console.error` fails it. */
  allowErrors?: RegExp;
  /** Runs before the page loads: for `addInitScript` and `route`. */
  prepare?: (page: Page) => Promise<unknown>;
}

/**
 * Call once at the top of a `*.browser.test.ts` file. It starts Chromium and a dev server for the file, and closes each
 * test's pages after it.
 *
 *     const browser = useBrowser();
 *     test('shows the sky', async () => {
 *       const page = await browser.open('/#animals');
 *       expect((await screenshot(page)).at(10, 10)).toBe(0x87ceeb);
 *     });
 */
export function useBrowser(flags: string[] = []) {
  let browser: Browser;
  let server: DevServer;
  const pages: Page[] = [];
  const errors: string[] = [];

  beforeAll(async () => {
    await Promise.all([
      launchChromium(flags).then((launched) => (browser = launched)),
      startDevServer().then((started) => (server = started)),
    ]);
  }, 600_000);
  afterEach(async () => {
    const seen = errors.slice();
    await Promise.all(pages.splice(0).map((page) => page.context().close()));
    errors.length = 0;
    expect(seen, 'errors in the page').toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  async function open(path = '/blank', { allowErrors, prepare, ...options }: OpenOptions = {}): Promise<Page> {
    const context = await browser.newContext({ viewport: { width: 800, height: 600 }, ...options });
    const page = await context.newPage();
    pages.push(page);
    const report = (message: string) => allowErrors?.test(message) || errors.push(message);
    page.on('pageerror', (error) => report(error.stack || error.message));
    page.on(
      'console',
      (message) => message.type() === 'error' && report(`${message.text()} ${message.location().url}`),
    );
    await prepare?.(page);
    await page.goto(new URL(path, server.url).href);
    return page;
  }

  return { open, url: () => server.url };
}

/**
 * Calls an exported function of a module in the page, and gives its result. The path starts at the repository's root.
 * (vitest rewrites an `import()` written inside `page.evaluate`, so that does not work.)
 */
export function callInPage<Result>(page: Page, module: string, name: string, ...args: unknown[]): Promise<Result> {
  const [path, key, values] = [module, name, args].map((value) => JSON.stringify(value));
  return page.evaluate(`import(${path}).then((module) => module[${key}](...${values}))`);
}
