import { toSvg } from 'able-ecs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { callInPage, colorDistance, screenshot, useBrowser, type Pixels } from '../../support/browser.ts';
import { BLUE, createList, GREEN, GREY, MAGENTA, RED, SOLIDS, YELLOW } from './pictures.ts';

const browser = useBrowser(['--js-flags=--expose-gc', '--enable-precise-memory-info']);
const viewport = { width: 600, height: 400 };
const call = <Result>(page: Page, name: string, ...args: unknown[]) =>
  callInPage<Result>(page, '/test/backends/drawing/page.ts', name, ...args);

async function show(page: Page, kind: string, picture: string) {
  await call(page, 'show', kind, picture);
  return screenshot(page, process.env.SHOTS && `${process.env.SHOTS}/${picture}-${kind}.png`);
}

function expectColor(pixels: Pixels, x: number, y: number, color: number) {
  const found = pixels.at(x, y);
  expect(colorDistance(found, color), `${found.toString(16)} at ${x}, ${y}, not ${color.toString(16)}`).toBeLessThan(5);
}

function expectEverything(pixels: Pixels) {
  const quarters = [
    [RED, GREEN, BLUE, YELLOW], // as stored
    [GREEN, RED, YELLOW, BLUE], // flipX
    [BLUE, YELLOW, RED, GREEN], // flipY
    [RED, BLUE, GREEN, YELLOW], // flipDiagonal
    [BLUE, RED, YELLOW, GREEN], // Tiled's quarter turn clockwise
    [BLUE, RED, YELLOW, GREEN], // a quarter turn about the corner
    [GREEN, YELLOW, RED, BLUE], // stored clockwise, so turned back
    [GREY, RED, GREY, GREY], // trimmed
    [RED, GREY, GREY, GREY], // trimmed and flipped
    [0x800000, GREEN, 0, 0x80ff00], // tinted
    [GREY, 0xfe00ff, GREY, 0xfe00ff], // only the exact key is cut out
    [YELLOW, YELLOW, YELLOW, YELLOW], // a numbered frame
  ];
  quarters.forEach((colors, i) =>
    colors.forEach((color, corner) =>
      expectColor(pixels, 20 + i * 50 + (corner % 2) * 20, corner < 2 ? 20 : 40, color),
    ),
  );
  SOLIDS.forEach((color, i) => expectColor(pixels, 100 + i * 25, 90, color));
  expectColor(pixels, 40, 90, 0x905818); // half of #ff8800 over the background
  expectColor(pixels, 60, 160, RED);
  expectColor(pixels, 60, 135, 0xffffff);
  expectColor(pixels, 20, 135, GREY); // a rounded corner
  expectColor(pixels, 160, 160, GREY); // hollow
  expectColor(pixels, 272, 160, BLUE); // the higher layer
  expectColor(pixels, 70, 270, YELLOW);
  expectColor(pixels, 70, 302, GREY); // between the legs of the star
  expectColor(pixels, 291, 238, 0x909498); // a translucent joint is painted once
  expectColor(pixels, 410, 250, 0x535656); // near the centroid of the mesh
  expectColor(pixels, 590, 395, MAGENTA);
}

test('pixi, live SVG and an exported file show what was asked for, and the same picture', async () => {
  const page = await browser.open('/blank', { viewport });
  const pixi = await show(page, 'pixi', 'everything');
  const svg = await show(page, 'svg', 'everything');
  expectEverything(pixi);
  expectEverything(svg);
  expect(pixi.difference(svg, 80)).toBeLessThan(0.006);

  const file = Buffer.from(toSvg(createList('everything'), viewport)).toString('base64');
  await page.setContent(`<body style="margin:0"><img src="data:image/svg+xml;base64,${file}">`);
  expectEverything(await screenshot(page));
});

test('they agree through a camera, on a dense screen, in a letterbox and on bad numbers', async () => {
  const page = await browser.open('/blank', { viewport, deviceScaleFactor: 2 });
  const both = async (picture: string) => {
    const pair = [await show(page, 'pixi', picture), await show(page, 'svg', picture)];
    expect(pair[0].difference(pair[1], 80), picture).toBeLessThan(0.004);
    return pair;
  };
  for (const pixels of await both('camera')) expectColor(pixels, 1180, 790, MAGENTA);
  for (const pixels of await both('hugeText')) {
    const total = pixels.width * pixels.height;
    expect(pixels.count(0xffffff)).toBeGreaterThan(total / 10);
    expect(total - pixels.count(0xffffff) - pixels.count(GREY), 'blurred pixels').toBeLessThan(total / 100);
  }
  for (const pixels of await both('letterbox')) {
    // 64 goes into 800 twelve times.
    expect(pixels.count(MAGENTA)).toBe(1200 * 800 - 768 * 768);
    expect(pixels.count(RED)).toBe(16 * 8 * 12 * 12);
  }
  for (const pixels of await both('badNumbers')) expect(pixels.count(GREY)).toBe(1200 * 800);
});

test('pixi shows runs of sprites as it shows single ones', async () => {
  const page = await browser.open('/blank', { viewport });
  for (const images of [2, 8]) {
    expect(await call(page, 'showCrowd', 1, images)).toBeGreaterThan(1500);
    const singles = await screenshot(page);
    expect(await call(page, 'showCrowd', 2, images)).toBeLessThan(400);
    const runs = await screenshot(page, process.env.SHOTS && `${process.env.SHOTS}/crowd.png`);
    expect(runs.count(RED)).toBeGreaterThan(1000);
    expect(runs.difference(singles, 8)).toBeLessThan(0.001);
  }
});

test('pixi works under a strict policy, recovers a lost context, and releases it when destroyed', async () => {
  const headers = { 'Content-Security-Policy': "default-src 'self'; img-src data:" };
  const body = '<!doctype html><title>Strict</title>';
  const page = await browser.open('/strict', {
    viewport,
    prepare: (page) => page.route('**/strict', (route) => route.fulfill({ headers, body, contentType: 'text/html' })),
  });
  await page.evaluate(() => (document.body.style.margin = '0'));
  const before = await show(page, 'pixi', 'everything');
  expectEverything(before);
  await call(page, 'loseAndRestore');
  expect((await screenshot(page)).difference(before, 0)).toBe(0);
  expect(await call(page, 'destroy')).toEqual({ isLost: true, canvases: 0 });
  expect(await call(page, 'startWithoutWebGl')).toMatch(/^NO_WEBGL .*WebGL/);
});

test('loading reports progress, and errors that name the file', async () => {
  const page = await browser.open('/blank', { allowErrors: /lost\.png/ });
  for (const kind of ['pixi', 'svg']) {
    expect(await call(page, 'loadFiles', kind)).toEqual({
      progress: ['1/2', '2/2'],
      errors: [/"cut" from art\/cut\.png/, /font "Title" from title\.ttf/, /^LOAD_FAILED .*nowhere\/lost\.png/].map(
        (pattern) => expect.stringMatching(pattern),
      ),
    });
  }
});

test('an unchanged mesh is not uploaded again, and 10,000 frames of churn hold no more memory', async () => {
  const page = await browser.open('/blank', { viewport });
  expect(await call(page, 'meshUploads')).toEqual({ unchanged: 0, recolored: 1 });
  expectColor(await screenshot(page), 20, 20, GREEN);

  const [first, ...later] = await call<{ heap: number; textures: number; buffers: number }[]>(page, 'churn', 10_000);
  for (const sample of later) {
    expect(sample.buffers).toBe(first.buffers);
    // Text pages fill and are emptied in turn: there are at most three, of 4 MB each.
    expect(sample.textures).toBeLessThanOrEqual(first.textures + 1);
    expect(sample.heap - first.heap).toBeLessThan((sample.textures - first.textures) * 4.2e6 + 2e6);
  }
});
