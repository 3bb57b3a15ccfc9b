import { join } from 'node:path';
import { build, createServer } from 'vite';
import { expect, test } from 'vitest';
import { able } from 'able-ecs/vite';
import { temporaryProject } from '../../support/command.ts';

const TILESET = '<?xml version="1.0" encoding="UTF-8"?>\n<tileset name="tiles" tilewidth="8" tileheight="8"/>';
const home = temporaryProject({
  'game/src/my tiles.tsx': TILESET,
  'game/src/view.tsx': 'export const width: number = 1;',
  'game/src/main.ts': `export { default } from './my tiles.tsx';`,
  'outside.tsx': TILESET,
});
const config = { root: join(home, 'game'), configFile: false, logLevel: 'silent', plugins: [able()] };

test('the dev server gives a tileset as it is, still compiles TypeScript, and keeps to its folder', async () => {
  const server = await createServer({ ...config, base: '/play/', server: { port: 0, ws: false, watch: null } });
  try {
    await server.listen();
    const get = (path) => fetch(server.resolvedUrls.local[0] + path);
    expect(await (await get('src/my%20tiles.tsx')).text()).toBe(TILESET);
    expect(await (await get('src/view.tsx')).text()).toContain('const width = 1');
    expect((await get(`@fs${home}/outside.tsx`)).status).toBe(403);
  } finally {
    await server.close();
  }
});

test('the build takes an imported tileset for an asset', async () => {
  const [{ output }] = await build({
    ...config,
    build: { write: false, lib: { entry: 'src/main.ts', formats: ['es'], fileName: 'a' } },
  });
  expect(output[0].code).toContain(btoa(TILESET));
});
