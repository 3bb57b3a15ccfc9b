import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { callInPage, useBrowser } from '../support/browser.ts';
import { inspectAll } from './in-worker.ts';
import { samples } from './samples.ts';

const browser = useBrowser();

async function bundle() {
  const entry = fileURLToPath(new URL('in-worker.ts', import.meta.url));
  const [{ output }] = await build({ logLevel: 'error', build: { write: false, lib: { entry, formats: ['es'] } } });
  return output[0].code;
}

test('a bundle reads files in a page and in a worker as Node does', async () => {
  const files = { ...samples, deep: '<a>'.repeat(100_000) };
  const paths = Object.keys(files);
  const inNode = await inspectAll(files, paths);
  expect(inNode.filter((summary) => summary.kind === 'map')).toHaveLength(5);
  const body = await bundle();
  const page = await browser.open();
  const headers = { 'Content-Type': 'text/javascript', 'Cross-Origin-Embedder-Policy': 'require-corp' };
  await page.context().route('**/formats.js', (route) => route.fulfill({ body, headers }));
  for (const name of ['inspectAll', 'inspectInWorker']) {
    expect(await callInPage(page, '/formats.js', name, files, paths)).toEqual(inNode);
  }
});
