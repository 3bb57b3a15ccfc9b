import { build } from 'vite';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { callInPage, useBrowser } from '../../support/browser.ts';
import { simulate } from './threaded-world.ts';

const browser = useBrowser();
const ISOLATED = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
let bundle;
let inNode;

beforeAll(async () => {
  const entry = fileURLToPath(new URL('threaded-world.ts', import.meta.url));
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib: { entry, formats: ['es'] } },
  });
  bundle = output[0].code;
  inNode = await simulate({}, 1);
});

/** Runs the bundled simulation with two threads wanted, in a page with these headers. */
async function simulateInPage(headers, expectedThreads) {
  const page = await browser.open('/page', {
    allowErrors: /Content Security Policy/,
    async prepare(page) {
      await page.route('**/page', (route) =>
        route.fulfill({ headers, contentType: 'text/html', body: '<!doctype html>' }),
      );
      await page.route('**/bundle.js', (route) => route.fulfill({ contentType: 'text/javascript', body: bundle }));
    },
  });
  return callInPage(page, '/bundle.js', 'simulate', { threads: 2 }, expectedThreads);
}

test('an isolated page uses web workers, and reaches the same state as Node', async () => {
  expect(await simulateInPage(ISOLATED, 2)).toEqual({ ...inNode, threads: 2 });
});

test('a page that is not isolated uses one thread', async () => {
  expect(await simulateInPage({}, 1)).toEqual(inNode);
});

test('a policy that forbids workers leaves one thread', async () => {
  const headers = { ...ISOLATED, 'Content-Security-Policy': "script-src 'self' 'wasm-unsafe-eval'" };
  expect(await simulateInPage(headers, 1)).toEqual(inNode);
});

test('a policy that forbids WebAssembly leaves the portable engine', async () => {
  const headers = { ...ISOLATED, 'Content-Security-Policy': "script-src 'self'" };
  expect(await simulateInPage(headers, 1)).toEqual({ ...inNode, kernels: 'portable' });
});
