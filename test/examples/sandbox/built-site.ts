import { join } from 'node:path';
import { beforeAll } from 'vitest';
import type { useBrowser } from '../../support/browser.ts';
import { builtPages } from '../../support/builds.ts';

type Browser = ReturnType<typeof useBrowser>;

const BASE = '/some/where/';

/** Allows no inline code or style, no `eval` and no WebAssembly. */
export const STRICT_POLICY = "default-src 'self'; img-src 'self' blob: data:";

/**
 * Gives a stand-in for the browser that serves the built site, under a base path and a content security policy.
 */
export function useBuiltSite(browser: Browser): (policy?: string) => Browser {
  let outDir: string;
  beforeAll(async () => {
    outDir = await builtPages('index.html');
  });

  return (policy = `${STRICT_POLICY}; script-src 'self' 'wasm-unsafe-eval'`) => ({
    url: browser.url,
    open: (path = '/', options = {}) =>
      browser.open(BASE + path.slice(1), {
        ...options,
        async prepare(page) {
          await page.route(`${browser.url()}/**`, (route) => {
            const { pathname } = new URL(route.request().url());
            if (!pathname.startsWith(BASE)) return route.fulfill({ status: 404 });
            const file = join(outDir, pathname.slice(BASE.length) || 'index.html');
            return route.fulfill({ path: file, headers: { 'Content-Security-Policy': policy } });
          });
          await options.prepare?.(page);
        },
      }),
  });
}
