import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { screenshot, useBrowser } from '../../support/browser.ts';
import { temporaryProject } from '../../support/command.ts';
import { useServer } from './server.ts';

const components = (fields = 'steps: i32()') => `import { defineComponent, i32 } from 'able-ecs';
  import * as able from 'able-ecs';
  export const Counts = defineComponent('Counts', { ${fields} });
  export const Marked = able.defineComponent('Marked');
  export const Knows = able.defineRelation('Knows');`;
const system = (work = 'counts.steps += 1') => `import { defineSystem } from 'able-ecs';
  import { Counts, Knows, Marked } from './components.ts';
  export const count = defineSystem('count', (world) => world.each({ counts: Counts }, ({ counts }, { id }) => {
    ${work};
    if (counts.steps === 1) world.add(id, Marked);
    if (counts.steps === 1) world.spawn(Knows(id));
  }));`;
const image = (byte) =>
  PNG.sync.write(
    Object.assign(new PNG({ width: 2, height: 2 }), { data: Buffer.alloc(16, Uint8Array.of(byte, 0, 0, 255)) }),
  );
const map = (x) =>
  JSON.stringify({
    type: 'map',
    orientation: 'orthogonal',
    width: 2,
    height: 1,
    tilewidth: 2,
    tileheight: 2,
    tilesets: [
      {
        firstgid: 1,
        name: 'red',
        image: 'red.png',
        imagewidth: 2,
        imageheight: 2,
        tilewidth: 2,
        tileheight: 2,
        columns: 1,
        tilecount: 1,
      },
    ],
    layers: [{ type: 'tilelayer', name: 'ground', width: 2, height: 1, data: x ? [0, 1] : [1, 0] }],
  });

const project = temporaryProject({
  'index.html': '<link rel="icon" href="data:,"><script type="module" src="/main.ts"></script>',
  'components.ts': components(),
  'system.ts': `${system()} throw new Error('broken at first');`,
  'public/notes.json': '1',
  'public/red.png': image(255),
  'public/level.tmj': map(0),
  'main.ts': `import { createManualClock, createSvgBackend, defineScene, gamePlugin, loadMaps, spawnMap } from 'able-ecs';
    import { startGame } from 'able-ecs/dom';
    import { Counts } from './components.ts';
    import { count } from './system.ts';
    const scene = defineScene('counting', (world, _, maps) => {
      world.spawn(Counts);
      world.addSystem(count);
      gamePlugin(world, { width: 4, height: 2, pixelArt: true, maps });
      spawnMap(world, 'level');
    }, { capacity: 50, assets: (read) => loadMaps(read, { level: 'level.tmj' }) });
    const game = await startGame(scene, { backend: createSvgBackend, clock: createManualClock() });
    import { reflect } from 'able-ecs';
    window.game = game;
    (window.worlds ??= []).push(new WeakRef(game.world));
    window.step = () => (game.step(), game.draw(), reflect(game.world, 1).flatMap(({ name, fields }) => [name, ...fields.map(({ value }) => value)]));`,
});
const browser = useBrowser();
const server = useServer(project);

test('edits reach the running game, which keeps its state, and nothing is left behind', async () => {
  const failures = [];
  const page = await browser.open(server.url(), {
    viewport: { width: 200, height: 100 },
    prepare: async (opened) => opened.on('pageerror', ({ message }) => failures.push(message)),
    allowErrors: /broken|500|Failed to reload|system\.ts|Cannot (?:load|read)/,
  });
  const step = () => page.evaluate('step()');
  const worlds = () => page.evaluate<number>('window.worlds?.length ?? 0');
  async function reload(files) {
    const before = await worlds();
    server.save(files);
    await page.waitForFunction(`window.worlds.length > ${before}`, null, { polling: 20 });
  }
  const edit = (files) => reload(files).then(step);
  const note = () => page.evaluate('document.querySelector("[role=alert]")?.textContent');

  await expect.poll(() => failures).toContain('broken at first');
  server.save({ 'system.ts': system() });
  await page.waitForFunction('window.worlds', null, { polling: 20 });
  expect(await step()).toEqual(['Counts', 1, 'Marked']);
  expect(await edit({ 'system.ts': system('counts.steps += 10') })).toEqual(['Counts', 11, 'Marked']);
  expect(await edit({ 'components.ts': components('steps: i32(), extra: i32({ default: 7 })') })).toEqual([
    'Counts',
    21,
    7,
    'Marked',
  ]);

  const colors = async () =>
    [50, 150].map(
      (
        (picture) => (x) =>
          picture.at(x, 50)
      )(await screenshot(page)),
    );
  await edit({ 'public/red.png': image(128) });
  await expect.poll(colors).toEqual([0x800000, 0]);
  expect(await edit({ 'public/level.tmj': map(1) })).toEqual(['Counts', 41, 7, 'Marked']);
  await expect.poll(colors).toEqual([0, 0x800000]);

  expect(await server.isReloadedBy({ 'public/notes.json': '2' })).toBe(false);

  for (const [name, good, complaint] of [
    ['public/red.png', image(128), /broken.*red\.png/],
    ['public/level.tmj', map(1), /broken.*level\.tmj/],
  ]) {
    server.save({ [name]: good.slice(0, 40) });
    await expect.poll(note).toMatch(complaint);
    expect(await page.evaluate('game.world.count')).toBe(4);
    await reload({ [name]: good });
    expect(await note()).toBeUndefined();
  }

  const main = readFileSync(join(project, 'main.ts'), 'utf8');
  for (const [files, complaint] of [
    [{ 'main.ts': `throw new Error('broken main'); ${main}` }, /broken main/],
    [{ 'main.ts': main.replace('world.spawn(Counts)', "throw new Error('broken set-up')") }, /broken set-up/],
    [{ 'system.ts': `${system()} throw new Error('broken import');` }, /broken import/],
  ]) {
    server.save(files);
    await expect.poll(note).toMatch(complaint);
  }
  // The old game still paints.
  await page.evaluate("game.world.disable(3), game.draw(), document.querySelector('[role=alert]').click()");
  await expect.poll(colors).toEqual([0, 0]);
  await page.evaluate('game.world.enable(3)');
  server.save({ 'system.ts': system('counts.steps += 10') });
  await expect.poll(note).toMatch(/broken set-up/);
  server.save({ 'main.ts': `import './broken.ts'; ${main}` });
  await page.waitForSelector('vite-error-overlay', { state: 'attached' });
  await reload({ 'main.ts': main });

  server.save({ 'system.ts': system("throw new Error('broken <b>')") });
  await expect.poll(note).toMatch(/The edit is broken.*broken <b>/);
  server.save({ 'system.ts': system('counts.steps +=* 1') });
  await page.waitForSelector('vite-error-overlay', { state: 'attached' });
  expect(await step()).toEqual(['Counts', 51, 7, 'Marked']);
  expect(await edit({ 'system.ts': system('counts.steps += 2') })).toEqual(['Counts', 53, 7, 'Marked']);

  // An error that stops the game later is no pause to keep.
  await edit({ 'system.ts': system("if (++counts.steps > 54) throw new Error('broken later')") });
  await step();
  expect(await page.evaluate('game.paused')).toBe(true);
  expect(await edit({ 'system.ts': system('counts.steps += 2') })).toEqual(['Counts', 57, 7, 'Marked']);
  expect(await page.evaluate('game.paused')).toBe(false);
  await page.evaluate('game.paused = game.speaker.muted = true; game.timeScale = 2');
  await edit({ 'system.ts': system('counts.steps += 1 + 1') });
  expect(await page.evaluate('[game.paused, game.speaker.muted, game.timeScale]')).toEqual([true, true, 2]);

  expect(await edit({ 'components.ts': components() })).toEqual(['Counts', 2]);
  expect(await page.getByRole('alert').textContent()).toMatch(/restarted.*Counts\.extra/);

  const reloads = process.env.SOAK ? 50 : 5;
  for (let i = 1; i <= reloads; i++)
    expect(await edit({ 'system.ts': system(`counts.steps += ${i} / ${i}`) })).toEqual(['Counts', 2 + i]);
  await page.requestGC();
  const left =
    '[worlds.filter((world) => world.deref()).length, document.querySelectorAll("[data-able-window], [role=alert]").length]';
  expect(await page.evaluate(left)).toEqual([1, 1]);
});
