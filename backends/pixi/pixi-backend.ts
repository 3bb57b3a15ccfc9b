// Replaces pixi's generated code with plain functions, which a strict content security policy allows.
import 'pixi.js/unsafe-eval';
import { Shader, WebGLRenderer } from 'pixi.js';
import { demand } from '../../src/checks/definitions.ts';
import { AbleError } from '../../src/checks/errors.ts';
import type { Backend } from '../../src/draw/backend.ts';
import type { DrawList } from '../../src/draw/draw-list.ts';
import { Surface } from '../../src/draw/surface.ts';
import { type BackendOptions, BrowserFiles } from '../loading/browser-files.ts';
import { KEEP_ONLY, loadEach, type Reusable } from '../loading/load-each.ts';
import type { PixiDoor } from './door.ts';
import { FramePainter } from './frame-painter.ts';
import { createTexture } from './image-texture.ts';
import { ListPacker } from './list-packer.ts';
import { PassPacker } from './pass-packer.ts';
import { SLOTS } from './quad-format.ts';

/** A back end that draws on a canvas. */
export interface PixiBackend extends Backend {
  /** The canvas, to put in a page. */
  readonly element: HTMLCanvasElement;
}

/** Options of the pixi back end. */
export interface PixiOptions extends BackendOptions {
  /** What `pixiDoor` gave, for a game with filters or pixi objects. */
  readonly door?: PixiDoor;
}

async function createRenderer(canvas: HTMLCanvasElement): Promise<WebGLRenderer> {
  const context = canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false, stencil: true });
  if (!context) {
    const remedy = 'Turn on hardware acceleration, try another browser, or use createSvgBackend.';
    throw new AbleError('NO_WEBGL', `Cannot draw: this browser offers no WebGL 2. ${remedy}`);
  }
  const renderer = new WebGLRenderer();
  await renderer.init({ canvas, context, skipExtensionImports: true, gcActive: false });
  return renderer;
}

/** Draws with pixi.js on WebGL 2, in a new canvas. Rejects with `NO_WEBGL` where there is none. */
export async function createPixiBackend(options: PixiOptions = {}): Promise<PixiBackend> {
  const { door } = options;
  demand(door === undefined || typeof door?.open === 'function', 'make a back end', door, 'what pixiDoor gave as door');
  const canvas = document.createElement('canvas');
  const renderer = await createRenderer(canvas);
  const maxSize = renderer.gl.getParameter(renderer.gl.MAX_TEXTURE_SIZE) as number;
  const surface = new Surface();
  const files = new BrowserFiles((bytes, image) => createTexture(bytes, image, maxSize), options);
  const packer = new ListPacker(files, maxSize);
  const passes = new PassPacker(packer, canvas);
  const painter = new FramePainter(renderer, packer.batches);
  painter.door = door?.open(renderer);
  let shown: DrawList | undefined;
  let fontCount = 0;
  let isDestroyed = false;

  function render(list: DrawList): void {
    if (isDestroyed) return;
    shown = list;
    surface.applyTo(list.view);
    list.imagesPerRun = SLOTS;
    list.backendDraws.passes = true;
    if (renderer.context.isLost) return;
    files.requestFonts(list);
    if (fontCount !== files.fontCount) forgetText();
    passes.pack(list);
    painter.paint(list.passes);
  }

  function resize(width: number, height: number, pixelRatio?: number): void {
    if (isDestroyed) return;
    surface.resize(width, height, pixelRatio);
    surface.pixelRatio = Math.min(surface.pixelRatio, maxSize / surface.width, maxSize / surface.height);
    const inPixels = (size: number): number => Math.max(1, Math.round(size * surface.pixelRatio));
    renderer.resize(inPixels(surface.width), inPixels(surface.height));
    canvas.style.width = `${surface.width}px`;
    canvas.style.height = `${surface.height}px`;
  }

  function forgetText(): void {
    fontCount = files.fontCount;
    packer.text.cache.clear();
  }

  function destroy(): void {
    if (isDestroyed) return;
    isDestroyed = true;
    if (shown) {
      shown.imagesPerRun = 0;
      shown.backendDraws.passes = false;
    }
    shown = undefined;
    document.fonts.removeEventListener('loadingdone', forgetText);
    for (const texture of files.images.values()) texture.destroy();
    for (const part of [files, packer, painter]) part.destroy();
    // pixi forgets its back buffer's shader, and a texture that all renderers share would keep its listener.
    for (const part of Object.values(renderer.backBuffer)) if (part instanceof Shader) part.destroy();
    renderer.destroy();
    canvas.remove();
  }

  canvas.style.display = 'block';
  // pixi's own listener came first, and has set the new context up. A paused game would otherwise stay blank.
  canvas.addEventListener('webglcontextrestored', () => shown && render(shown));
  document.fonts.addEventListener('loadingdone', forgetText);
  resize(surface.width, surface.height);
  const backend: PixiBackend & Reusable = {
    element: canvas,
    load: (assets, onProgress) => loadEach(assets, files, onProgress),
    render,
    resize,
    destroy,
    [KEEP_ONLY](assets) {
      for (const texture of files.keepOnly(assets)) texture.destroy();
      forgetText();
    },
  };
  return backend;
}
