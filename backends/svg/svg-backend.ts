import type { Backend } from '../../src/draw/backend.ts';
import type { DrawList } from '../../src/draw/draw-list.ts';
import { Surface } from '../../src/draw/surface.ts';
import { BrowserFiles, type BackendOptions } from '../loading/browser-files.ts';
import { dataUrl } from '../loading/data-url.ts';
import { decodeImage } from '../loading/decode.ts';
import { loadEach } from '../loading/load-each.ts';
import { PictureWriter } from './picture.ts';
import { SpriteWriter } from './sprites.ts';

const NAMESPACE = 'http://www.w3.org/2000/svg';

/** A back end that draws into an SVG element. */
export interface SvgBackend extends Backend {
  /** The `svg` element, to put in a page. */
  readonly element: SVGSVGElement;
}

/** Decoding proves that the file is an image: an SVG element would show a broken one without a word. */
async function toAddress(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  await decodeImage(bytes);
  return dataUrl(bytes);
}

/** A content security policy refuses styles in markup, and allows those that a script sets. Each group has one at most. */
function show(parent: SVGElement, markup: string): void {
  parent.innerHTML = markup;
  for (const group of parent.querySelectorAll<SVGElement>('g[data-style]')) {
    const [property, value] = group.dataset.style!.split(':');
    group.style.setProperty(property, value);
  }
}

/** Draws into a new SVG element. It needs a page but no WebGL, and suits up to a few thousand items. */
export function createSvgBackend(options: BackendOptions = {}): SvgBackend {
  const element = document.createElementNS(NAMESPACE, 'svg');
  const definitions = element.appendChild(document.createElementNS(NAMESPACE, 'defs'));
  const content = element.appendChild(document.createElementNS(NAMESPACE, 'g'));
  const surface = new Surface();
  const files = new BrowserFiles(toAddress, options);
  // Ids are shared by the whole page, which may hold several of these.
  const prefix = `able${crypto.getRandomValues(new Uint32Array(1))[0].toString(36)}-`;
  const sprites = new SpriteWriter(prefix, (name, image) => files.request(name, image));
  const writer = new PictureWriter(sprites, 'data-style');
  let shown = '';
  let isDestroyed = false;

  function render(list: DrawList): void {
    if (isDestroyed) return;
    surface.applyTo(list.view);
    list.backendDraws.passes = true;
    files.requestFonts(list);
    const picture = writer.write(list);
    if (sprites.definitions.length > 0)
      definitions.insertAdjacentHTML('beforeend', sprites.definitions.splice(0).join(''));
    if (picture !== shown) show(content, (shown = picture));
  }

  function resize(width: number, height: number, pixelRatio?: number): void {
    surface.resize(width, height, pixelRatio);
    element.style.width = `${surface.width}px`;
    element.style.height = `${surface.height}px`;
    element.setAttribute('viewBox', `0 0 ${surface.width} ${surface.height}`);
  }

  function destroy(): void {
    isDestroyed = true;
    files.destroy();
    element.replaceChildren();
    element.remove();
  }

  // As with a canvas, the pointer meets one element, which stays, and the page's text styles stop at its edge.
  content.setAttribute('pointer-events', 'none');
  Object.assign(element.style, { display: 'block', userSelect: 'none', font: 'initial', letterSpacing: 'normal' });
  resize(surface.width, surface.height);
  return { element, load: (assets, onProgress) => loadEach(assets, files, onProgress), render, resize, destroy };
}
