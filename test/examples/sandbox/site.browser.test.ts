import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { screenshot, useBrowser } from '../../support/browser.ts';
import { holdFrames } from './open-scene.ts';

const browser = useBrowser();
const BASE = '/some/where/';
const POLICY = "default-src 'self'; img-src 'self' blob: data:";
const DOG_FUR = 0xdd9448;

test('the built site runs under a base path and a policy without inline code or WebAssembly', async () => {
  const outDir = mkdtempSync(join(tmpdir(), 'able-ecs-site-'));
  onTestFinished(() => rmSync(outDir, { recursive: true, force: true }));
  await build({ root: fileURLToPath(new URL('../../..', import.meta.url)), logLevel: 'error', build: { outDir } });

  const page = await browser.open(BASE, {
    async prepare(fresh) {
      await holdFrames(fresh);
      await fresh.route(`${browser.url()}/**`, (route) => {
        const { pathname } = new URL(route.request().url());
        if (!pathname.startsWith(BASE)) return route.fulfill({ status: 404 });
        const path = join(outDir, pathname.slice(BASE.length) || 'index.html');
        return route.fulfill({ path, headers: { 'Content-Security-Policy': POLICY } });
      });
    },
  });
  await page.waitForSelector('body[data-running=animals]');
  expect(await page.locator('#kernels').textContent()).toBe('Portable kernels');
  expect((await screenshot(page.locator('#stage'))).count(DOG_FUR, 6)).toBeGreaterThan(20);
  await page.getByRole('radio', { name: 'SVG' }).check();
  await page.waitForSelector('#stage > svg > g use');
  expect((await screenshot(page.locator('#stage'))).count(DOG_FUR, 6)).toBeGreaterThan(20);
});
