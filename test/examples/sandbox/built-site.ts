import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { afterAll, beforeAll } from 'vitest';
import type { useBrowser } from '../../support/browser.ts';

type Browser = ReturnType<typeof useBrowser>;

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const BASE = '/some/where/';

/** Allows no inline code or style, no `eval` and no WebAssembly. */
export const STRICT_POLICY = "default-src 'self'; img-src 'self' blob: data:";

/**
 * Builds the site once for a test file. The result gives a stand-in for the browser that serves it under a base path
 * and a content security policy. It opens far sooner than the development server's hundreds of modules.
 */
export function useBuiltSite(browser: Browser): (policy?: string) => Browser {
  let outDir: string;
  beforeAll(async () => {
    outDir = mkdtempSync(join(tmpdir(), 'able-ecs-site-'));
    await build({ root: ROOT, logLevel: 'error', build: { outDir } });
  });
  afterAll(() => rmSync(outDir, { recursive: true, force: true }));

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
