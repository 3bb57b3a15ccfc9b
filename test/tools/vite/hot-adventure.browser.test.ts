import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { projectFiles } from '../../../tools/create/project-files.ts';
import { useBrowser } from '../../support/browser.ts';
import { temporaryProject } from '../../support/command.ts';
import { publish } from '../../support/figures.ts';
import { useServer } from './server.ts';

const EDITED = {
  'a system': 'src/systems/walk.ts',
  'a component': 'src/components.ts',
  'an image': 'assets/tiles.png',
  'a map': 'assets/world.ldtk',
};

/** Keeps a weak reference to each WebAssembly memory, WebGL context and texture. */
const COUNTING = `window.made = { memories: [], contexts: [], textures: [], worlds: [] };
  const keep = (list, one) => (one && list.push(new WeakRef(one)), one);
  WebAssembly.Memory = new Proxy(WebAssembly.Memory, { construct: (real, all) => keep(made.memories, new real(...all)) });
  const gl = WebGL2RenderingContext.prototype;
  const { createTexture, deleteTexture } = gl;
  gl.createTexture = function () { return keep(made.textures, createTexture.call(this)); };
  gl.deleteTexture = function (one) {
    made.textures = made.textures.filter((kept) => kept.deref() !== one);
    deleteTexture.call(this, one);
  };
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (...all) {
    const context = getContext.apply(this, all);
    return all[0] === 'webgl2' ? keep(made.contexts, context) : context;
  };`;

/** Reading a pixel waits until the frame is painted. */
const REPORT = `made.worlds.push(new WeakRef(game.world));
  const stop = game.afterFrame.connect(() => {
    const drawn = Date.now();
    const gl = game.backend.element.getContext('webgl2');
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    stop();
    window.shown = { drawn, at: Date.now(), report: scene.report(game.world) };
  });`;

describe.runIf(process.env.SOAK)('the adventure template under the dev server', () => {
  const files = projectFiles('quest', 'engine.tgz', 'adventure');
  files.delete('tsconfig.json');
  files.set('src/main.ts', files.get('src/main.ts').replace('.then((game) => {', `$& ${REPORT}`));
  const project = temporaryProject(Object.fromEntries(files));
  const browser = useBrowser();
  const entries = ['able-ecs', 'able-ecs/dom', 'able-ecs/pixi', 'able-ecs/formats'];
  const server = useServer(project, { watches: true, entries });

  test('52 saves reach the screen, keep the state, and leak nothing', { timeout: 900_000 }, async (context) => {
    const page = await browser.open(server.url(), {
      // WebGL is emulated here, and a frame of a large window can take seconds.
      viewport: { width: 320, height: 192 },
      prepare: (opened) => opened.addInitScript(COUNTING),
    });
    const session = await page.context().newCDPSession(page);
    const shown = async (since) =>
      (await page.waitForFunction(`window.shown?.at > ${since} && shown`, null, { polling: 100 })).jsonValue();
    async function reload(name) {
      const began = Date.now();
      server.save({ [name]: Buffer.concat([readFileSync(join(project, name)), Buffer.from('\n')]) });
      const { drawn, at, report } = await shown(began);
      expect(report.state).toBe('play');
      // As between real saves. It also lets the second reload pass that a write seen half done causes.
      await page.waitForTimeout(700);
      return [drawn - began, at - began];
    }
    async function census() {
      for (let i = 0; i < 3; i++) await page.requestGC();
      const { jsEventListeners, nodes } = await session.send('Memory.getDOMCounters');
      const alive = await page.evaluate(
        'Object.entries(made).map(([name, list]) => [name, new Set(list.map((one) => one.deref()).filter((one) => one && !one.isContextLost?.())).size])',
      );
      return { ...Object.fromEntries(alive), jsEventListeners, nodes };
    }

    await shown(0);
    await page.keyboard.press('Enter');
    await page.waitForTimeout(2000);
    await reload(EDITED['a system']);
    const before = await census();
    for (const [what, name] of Object.entries(EDITED)) {
      const times = [];
      for (let i = 0; i < 13; i++) times.push(await reload(name));
      const [drawn, painted] = [0, 1].map((part) => {
        const sorted = times.map((pair) => pair[part]).sort((a, b) => a - b);
        return `median ${sorted[sorted.length >> 1]} ms, worst ${sorted.at(-1)} ms`;
      });
      await publish(context, `Saving ${what}: to the new frame ${drawn}; until it is painted in software ${painted}`);
    }
    const after = await census();
    await publish(context, `Alive after 1 reload and after 53: ${JSON.stringify(before)}, ${JSON.stringify(after)}`);
    expect(after).toEqual(before);
  });
});
