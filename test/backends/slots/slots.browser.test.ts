import { readFileSync } from 'node:fs';
import { openReplay } from 'able-ecs';
import { expect, test } from 'vitest';
import pond from '../../src/state/saves/fixtures/pond.ts';
import { callInPage, useBrowser } from '../../support/browser.ts';
import { EXPECTED } from './contract.ts';

const browser = useBrowser();
const call = (page, name) => callInPage(page, '/test/backends/slots/page.ts', name);

test('slots in IndexedDB keep the contract', async () => {
  expect(await call(await browser.open(), 'exerciseSlots')).toEqual(EXPECTED);
});

test('a save outlasts a full disk and a reload, and a downloaded replay runs the same in Node', async () => {
  const page = await browser.open();
  const session = await page.context().newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin: browser.url(), quotaSize: 1_000_000 });
  const [file, hash] = await Promise.all([page.waitForEvent('download'), call(page, 'playAndKeep')]);
  const playback = openReplay(pond, readFileSync(await file.path()));
  expect([file.suggestedFilename(), playback.run(), playback.world.hash()]).toEqual(['pond.replay', null, hash]);
  expect(await call(page, 'overfill')).toBe('STORAGE_FAILED');
  await page.reload();
  expect(await call(page, 'loadKept')).toBe(hash);
});
