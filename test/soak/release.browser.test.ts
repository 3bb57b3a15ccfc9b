import { expect, test } from 'vitest';
import { launchChromium } from '../support/chromium.ts';
import { megabytes, publish } from '../support/figures.ts';
import { TRIALS, useSite } from './site.ts';

const ROUNDS = [
  ['breakout', {}, 'pixi'],
  ['platformer', {}, 'svg'],
  ['swarm', { size: 300 }, 'pixi'],
  ['platformer', {}, 'pixi'],
];
/** The first games fill caches, and have their code compiled. */
const [WARM_UP, GAMES] = process.env.SOAK ? [20, 200] : [3, 3];
/** One world of `swarm` that stayed would be more. */
const MOST_GROWTH = 3 * 2 ** 20;
const PATIENCE = { timeout: 60_000, interval: 50 };

const address = useSite(TRIALS);

test(
  `${GAMES} games are created and destroyed in one page, and nothing of them is left`,
  { timeout: 3_600_000 },
  async ({ annotate, onTestFinished }) => {
    // Compiled code lives on the heap, and goes on growing for hundreds of games.
    const browser = await launchChromium(['--js-flags=--no-opt --no-maglev --no-sparkplug']);
    onTestFinished(() => browser.close(), 120_000);
    const page = await browser.newPage({ viewport: { width: 320, height: 240 }, hasTouch: true });
    const warnings = [];
    page.on('console', (message) => /Too many active WebGL/.test(message.text()) && warnings.push(message.text()));
    const tools = await page.context().newCDPSession(page);
    await page.goto(address('isolated', TRIALS));
    await page.evaluate('watchResources()');
    // Sound waits for a gesture.
    await page.keyboard.press('KeyX');

    async function play(count) {
      for (let round = 0; round < count; round++) {
        const kernels = await page.evaluate(`playRound(...${JSON.stringify(ROUNDS[round % ROUNDS.length])})`);
        expect(kernels, `the kernels of game ${round}`).toBe('simd');
      }
    }

    async function leftOver() {
      await tools.send('HeapProfiler.collectGarbage');
      const counts = Object.entries(await page.evaluate('countResources()'));
      const open = counts.filter(([, { open }]) => open > 0).map(([kind, { open }]) => `${open} ${kind}`);
      return [...open, ...page.workers().map(() => 'a running worker')];
    }

    async function measure() {
      await expect.poll(leftOver, PATIENCE).toEqual([]);
      await tools.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await tools.send('Runtime.getHeapUsage');
      const { nodes, jsEventListeners } = await tools.send('Memory.getDOMCounters');
      return {
        bytes: usedSize + backingStorageSize,
        nodes,
        listeners: jsEventListeners + (await page.evaluate('countPixiListeners()')),
        ...(await page.evaluate('countResources()')),
      };
    }

    await play(WARM_UP);
    const before = await measure();
    await play(GAMES);
    const after = await measure();

    expect([...(await page.evaluate('problems')), ...warnings]).toEqual([]);
    expect(await page.evaluate(`document.body.querySelector(':not(script)')?.outerHTML`)).toBeUndefined();
    const kinds = ['worlds', 'memories', 'workers', 'audioContexts', 'webglContexts'];
    for (const kind of kinds) {
      expect(after[kind].made, `${kind} made`).toBeGreaterThan(before[kind].made);
      expect(after[kind].kept, `${kind} not collected`).toBeLessThanOrEqual(before[kind].kept);
    }
    expect(after.listeners, 'listeners').toBeLessThanOrEqual(before.listeners);
    expect(after.nodes, 'DOM nodes').toBeLessThanOrEqual(before.nodes);
    expect(after.bytes - before.bytes, 'bytes').toBeLessThan(MOST_GROWTH);

    const made = kinds.map((kind) => `${after[kind].made - before[kind].made} ${kind}`).join(', ');
    await publish(
      { annotate },
      `${GAMES} games in one page after ${WARM_UP} to warm up, all on SIMD kernels: ${made}, all released; ` +
        `listeners ${before.listeners} → ${after.listeners}, DOM nodes ${before.nodes} → ${after.nodes}, ` +
        `heap and buffers ${megabytes(before.bytes)} → ${megabytes(after.bytes)}`,
    );
  },
);
