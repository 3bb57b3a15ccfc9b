import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { launchChromium } from './chromium.ts';

export { colorDistance, Pixels, screenshot } from './pixels.ts';

export interface OpenOptions extends BrowserContextOptions {
  /** Errors that the test provokes. Any other uncaught error or `console.error` fails it. */
  allowErrors?: RegExp;
  /** Runs before the page loads: for `addInitScript` and `route`. */
  prepare?: (page: Page) => Promise<unknown>;
}

/** A loaded machine may take this long over one action. */
const PATIENCE = 90_000;

/** It serves every file that this worker runs, and ends with the worker. */
let shared: Browser | undefined;

async function sharedChromium(): Promise<Browser> {
  if (!shared?.isConnected()) shared = await launchChromium();
  return shared;
}

/**
 * Call once at the top of a `*.browser.test.ts` file. Each page has a context of its own, which is closed after its test.
 * Files share a dev server and, unless they give flags, a Chromium.
 *
 *     const browser = useBrowser();
 *     test('shows the sky', async () => {
 *       const page = await browser.open('/#animals');
 *       expect((await screenshot(page)).at(10, 10)).toBe(0x87ceeb);
 *     });
 */
export function useBrowser(flags: string[] = []) {
  let browser: Browser;
  const url = inject('devServer');
  const pages: Page[] = [];
  const errors: string[] = [];

  beforeAll(async () => {
    browser = await (flags.length > 0 ? launchChromium(flags) : sharedChromium());
  }, 600_000);
  afterEach(async () => {
    const seen = errors.slice();
    await Promise.all(pages.splice(0).map((page) => page.context().close()));
    errors.length = 0;
    expect(seen, 'errors in the page').toEqual([]);
  });
  afterAll(async () => {
    if (flags.length > 0) await browser?.close();
  });

  async function open(path = '/blank', { allowErrors, prepare, ...options }: OpenOptions = {}): Promise<Page> {
    const context = await browser.newContext({ viewport: { width: 800, height: 600 }, ...options });
    context.setDefaultTimeout(PATIENCE);
    const page = await context.newPage();
    pages.push(page);
    const report = (message: string) => allowErrors?.test(message) || errors.push(message);
    page.on('pageerror', (error) => report(error.stack || error.message));
    page.on(
      'console',
      (message) => message.type() === 'error' && report(`${message.text()} ${message.location().url}`),
    );
    await prepare?.(page);
    await page.goto(new URL(path, url).href);
    return page;
  }

  return { open, url: () => url };
}

/**
 * Calls an exported function of a module in the page, and gives its result. The path starts at the repository's root.
 * (vitest rewrites an `import()` written inside `page.evaluate`, so that does not work.)
 */
export function callInPage<Result>(page: Page, module: string, name: string, ...args: unknown[]): Promise<Result> {
  const [path, key, values] = [module, name, args].map((value) => JSON.stringify(value));
  return page.evaluate(`import(${path}).then((module) => module[${key}](...${values}))`);
}
