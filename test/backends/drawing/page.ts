// Runs in the browser.
import { createSvgBackend } from 'able-ecs';
import { createPixiBackend } from 'able-ecs/pixi';
import type { Backend } from '../../../src/draw/backend.ts';
import { createCrowd } from '../../systems/pictures/crowd.ts';
import { assets, createList, createMesh, GREEN } from './pictures.ts';

let current: Backend | undefined;

async function start(kind: string, width = 600, height = 400, onError?: (error: unknown) => void) {
  current?.destroy();
  const backend = (current = kind === 'pixi' ? await createPixiBackend({ onError }) : createSvgBackend({ onError }));
  document.body.append(backend.element);
  backend.resize(width, height, devicePixelRatio);
  return backend;
}

const contextOf = (backend: Backend) => (backend.element as HTMLCanvasElement).getContext('webgl2')!;
const describe = (error: unknown) => `${(error as { code: string }).code} ${(error as Error).message}`;

export async function show(kind: string, picture: string) {
  const backend = await start(kind);
  await backend.load(assets);
  backend.render(createList(picture));
}

/** Shows a crowd as single items, which is how a first frame comes, or as runs. Gives the number of items. */
export async function showCrowd(frames: number, images: number) {
  const backend = await start('pixi');
  await backend.load(assets);
  const world = createCrowd({ images });
  for (let frame = 0; frame < frames; frame++) backend.render(world.draw(0.4));
  return world.drawList.count;
}

export async function loseAndRestore() {
  const extension = contextOf(current!).getExtension('WEBGL_lose_context')!;
  const event = (name: string) => new Promise((resolve) => current!.element!.addEventListener(name, resolve));
  extension.loseContext();
  await event('webglcontextlost');
  current!.render(createList('everything'));
  // The browser allows restoring only once the event's dispatch is over.
  await new Promise((resolve) => setTimeout(resolve));
  extension.restoreContext();
  await event('webglcontextrestored');
}

export function destroy() {
  const context = contextOf(current!);
  current!.destroy();
  current!.destroy();
  current!.render(createList('everything'));
  return { isLost: context.isContextLost(), canvases: document.querySelectorAll('canvas').length };
}

export function startWithoutWebGl() {
  HTMLCanvasElement.prototype.getContext = () => null;
  return createPixiBackend().catch(describe);
}

export async function loadFiles(kind: string) {
  const { promise, resolve } = withResolvers();
  const backend = await start(kind, 10, 10, resolve);
  const progress: string[] = [];
  const { disc, keyed } = assets.images!;
  await backend.load({ images: { disc, keyed } }, (loaded, total) => progress.push(`${loaded}/${total}`));
  const cut = { ...keyed, url: 'art/cut.png', bytes: keyed.bytes!.subarray(0, 20) };
  const list = createList();
  list.images.add('lost', { url: '/nowhere/lost.png', width: 1, height: 1 });
  list.sprite('lost');
  backend.render(list);
  const errors = [
    await backend.load({ images: { cut } }).catch(describe),
    await backend.load({ fonts: { Title: { url: 'title.ttf', bytes: Uint8Array.of(1) } } }).catch(describe),
    describe(await promise),
  ];
  return { progress, errors };
}

function withResolvers() {
  let resolve!: (value: unknown) => void;
  return { promise: new Promise((done) => (resolve = done)), resolve };
}

/** Counts the calls of some methods of the context. */
function countCalls(context: WebGL2RenderingContext, names: string[]) {
  const counts = Object.fromEntries(names.map((name) => [name, 0]));
  const methods = context as unknown as Record<string, (...args: unknown[]) => unknown>;
  for (const name of names) {
    const original = methods[name].bind(context);
    methods[name] = (...args) => {
      counts[name]++;
      return original(...args);
    };
  }
  return counts;
}

export async function meshUploads() {
  const backend = await start('pixi');
  const list = createList();
  const mesh = createMesh();
  list.mesh(mesh);
  backend.render(list);
  const counts = countCalls(contextOf(backend), ['bufferData', 'bufferSubData']);
  for (let i = 0; i < 10; i++) backend.render(list);
  const unchanged = counts.bufferData + counts.bufferSubData;
  mesh.colors.fill(GREEN);
  mesh.colorVersion++;
  backend.render(list);
  return { unchanged, recolored: counts.bufferData + counts.bufferSubData };
}

/** Draws new shapes, captions and meshes in every frame, and measures what is held after each fifth of the frames. */
export async function churn(frames: number) {
  const backend = await start('pixi', 48, 32);
  const context = contextOf(backend);
  const counts = countCalls(context, ['createTexture', 'deleteTexture', 'createBuffer', 'deleteBuffer']);
  // Only what is held matters here, and rasterising would take most of the time.
  context.drawElements = context.clear = context.texSubImage2D = () => {};
  const list = createList();
  const samples = [];
  for (let frame = 1; frame <= frames; frame++) {
    list.clear();
    list.rectangle(20, 20, frame % 30, 10, { radius: frame % 5, color: frame });
    list.polygon([0, 0, 20, 0, 10, 2 + frame / frames, 10, 20], 5, 5);
    list.text(`Caption ${frame}`, 20, 20, { size: 8 + (frame % 9) });
    if (frame % 10 === 0) list.mesh(createMesh());
    backend.render(list);
    if (frame % (frames / 5) > 0) continue;
    await new Promise((resolve) => setTimeout(resolve));
    (globalThis as unknown as { gc(): void }).gc();
    samples.push({
      heap: (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize,
      textures: counts.createTexture - counts.deleteTexture,
      buffers: counts.createBuffer - counts.deleteBuffer,
    });
  }
  return samples;
}
