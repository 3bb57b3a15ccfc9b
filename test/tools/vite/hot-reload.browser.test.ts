import { join } from 'node:path';
import { PNG } from 'pngjs';
import { createServer } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { able } from '../../../tools/vite/index.ts';
import config from '../../../vite.config.ts';
import { screenshot, useBrowser } from '../../support/browser.ts';
import { repository, temporaryProject, writeFiles } from '../../support/command.ts';

const components = (fields = 'steps: i32()') => `import { defineComponent, defineRelation, i32 } from 'able-ecs';
  export const Counts = defineComponent('Counts', { ${fields} });
  export const Marked = defineComponent('Marked');
  export const Knows = defineRelation('Knows');`;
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
  'system.ts': system(),
  'public/red.png': image(255),
  'public/level.tmj': map(0),
  'main.ts': `import { createManualClock, createSvgBackend, defineScene, gamePlugin, loadMaps, reflect, spawnMap } from 'able-ecs';
    import { startGame } from 'able-ecs/dom';
    import { Counts } from './components.ts';
    import { count } from './system.ts';
    const scene = defineScene('counting', (world, _, maps) => {
      world.spawn(Counts);
      world.addSystem(count);
      gamePlugin(world, { width: 4, height: 2, pixelArt: true, maps });
      spawnMap(world, 'level');
    }, { capacity: 50, assets: (read) => loadMaps(read, { level: 'level.tmj' }) });
    startGame(scene, { backend: createSvgBackend, clock: createManualClock() }).then((game) => {
      (window.worlds ??= []).push(new WeakRef(game.world));
      window.step = () => (game.step(), game.draw(), reflect(game.world, 1).flatMap(({ name, fields }) => [name, ...fields.map(({ value }) => value)]));
    });`,
});
const browser = useBrowser();
let server;

beforeAll(async () => {
  const settings = { root: project, configFile: false, logLevel: 'silent', cacheDir: join(project, '.cache') };
  const open = { host: '127.0.0.1', port: 0, fs: { allow: [project, repository] } };
  const optimizeDeps = { noDiscovery: true, include: ['able-ecs', 'able-ecs/dom'] };
  server = await createServer({
    ...settings,
    mode: 'development',
    plugins: [able()],
    resolve: config.resolve,
    server: open,
    optimizeDeps,
  });
  await server.listen();
});
afterAll(() => server?.close());

test('edits reach the running game, which keeps its state, and nothing is left behind', async () => {
  const page = await browser.open(server.resolvedUrls.local[0], {
    viewport: { width: 200, height: 100 },
    allowErrors: /broken|500|Failed to reload|system\.ts/,
  });
  const step = () => page.evaluate('step()');
  let starts = 1;
  const started = () => page.waitForFunction(`window.worlds?.length === ${starts}`, null, { polling: 20 });
  async function edit(files) {
    writeFiles(project, files);
    starts++;
    await started();
    return step();
  }
  await started();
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

  writeFiles(project, { 'system.ts': system("throw new Error('broken <b>')") });
  await expect.poll(() => page.getByRole('alert').textContent()).toMatch(/The edit is broken.*broken <b>/);
  writeFiles(project, { 'system.ts': system('counts.steps +=* 1') });
  await page.waitForSelector('vite-error-overlay', { state: 'attached' });
  expect(await step()).toEqual(['Counts', 51, 7, 'Marked']);
  expect(await edit({ 'system.ts': system('counts.steps += 2') })).toEqual(['Counts', 53, 7, 'Marked']);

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
