import { checkOptions, demand, isRecord } from '../../checks/definitions.ts';
import { AbleError, messageOf } from '../../checks/errors.ts';
import type { Assets, FileSource, LoadProgress } from '../../draw/assets.ts';

/** Gives the bytes at a URL. */
export type ReadFile = (url: string) => Promise<Uint8Array>;

/** Works out a scene's assets from files, such as maps and atlases. */
export type AssetLoader<A> = (read: ReadFile) => Promise<A>;

/** The argument of `scene.loadAssets`. */
export interface LoadOptions {
  /** By default `fetch`, and in Node the file system for `file:` URLs and for paths, also under `public/`. */
  readonly read?: ReadFile;
  /** The total grows as files name further files. */
  readonly onProgress?: LoadProgress;
}

async function readAnywhere(url: string): Promise<Uint8Array> {
  // Not an import, which would break browser bundles.
  const files = globalThis.process?.getBuiltinModule?.('node:fs/promises');
  if (files && url.startsWith('file:')) return files.readFile(new URL(url));
  if (files && !/^(?:https?|data|blob):/i.test(url)) {
    // A page finds the files of `public/` at its root, so the same path must work here.
    return files
      .readFile(url)
      .catch((error: unknown) => files.readFile(`public/${url}`).catch(() => Promise.reject(error)));
  }
  const [likeliest, ...others] = spellingsOf(url);
  return others.reduce(
    (reading, other) => reading.catch((error: unknown) => fetchFile(other).catch(() => Promise.reject(error))),
    fetchFile(likeliest),
  );
}

/** A path may be a relative URL with a query, or name a file with signs that mean something else in a URL. */
function spellingsOf(url: string): Set<string> {
  if (/^[a-z][a-z\d+.-]*:/i.test(url)) return new Set([url]);
  const escaped = [/%(?![\da-f]{2})|[#?]/gi, /[%#?]/g].map((signs) => url.replace(signs, encodeURIComponent));
  const endsAsFile = !url.includes('=') && /\.[a-z]\w*$/i.test(url);
  return new Set(endsAsFile ? [...escaped, url] : [url, ...escaped]);
}

async function fetchFile(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // Development servers answer a missing file with their home page.
  if (response.headers.get('content-type')?.startsWith('text/html')) throw new Error('the server sent a web page');
  return new Uint8Array(await response.arrayBuffer());
}

/** Refuses what is not shaped like assets. The sizes of images and the notes of sounds are checked where they are used. */
export function checkAssets(scene: string, assets: unknown): void {
  demand(isRecord(assets), `use the assets of ${scene}`, assets, 'an object, such as { images, sounds }');
  for (const kind of ['images', 'fonts', 'sounds']) {
    const { [kind]: sources = {} } = assets;
    demand(isRecord(sources), `use the ${kind} of ${scene}`, sources, 'an object of them by name');
    for (const [name, source] of Object.entries(sources)) {
      demand(isRecord(source), `use ${kind}.${name} of ${scene}`, source, 'an object, such as { url }');
    }
  }
}

/** Resolves the assets, and gives each image, font and sound file its bytes. Each file is read once. */
export async function loadAssets<A extends Assets>(
  declared: A | AssetLoader<A>,
  options: LoadOptions,
  scene = 'the game',
): Promise<A> {
  checkOptions(options, ['read', 'onProgress'], `load the assets of ${scene}`);
  const { read = readAnywhere, onProgress } = options;
  const started = new Map<string, Promise<Uint8Array>>();
  let loaded = 0;

  const readNamingFailure: ReadFile = async (url) => {
    demand(typeof url === 'string', `read a file of ${scene}`, url, 'its path, or the href of its URL');
    let bytes;
    try {
      bytes = await read(url);
    } catch (cause) {
      const message = `Cannot load ${url.slice(0, 300)}: ${messageOf(cause)}. Check the path.`;
      throw new AbleError('LOAD_FAILED', message, { cause });
    }
    onProgress?.(++loaded, started.size, url);
    return bytes;
  };
  const readOnce: ReadFile = (url) => {
    const reading = started.get(url) ?? readNamingFailure(url);
    started.set(url, reading);
    return reading;
  };
  const withBytes = async (sources: Readonly<Record<string, FileSource>> = {}): Promise<object> => {
    const entries = Object.entries(sources).map(async ([name, source]) => {
      const bytes = source.bytes ?? (source.url === undefined ? undefined : await readOnce(source.url));
      return [name, { ...source, bytes }] as const;
    });
    return Object.fromEntries(await Promise.all(entries));
  };

  const assets = typeof declared === 'function' ? await declared(readOnce) : declared;
  checkAssets(scene, assets);
  const [images, fonts, sounds] = await Promise.all([assets.images, assets.fonts, assets.sounds].map(withBytes));
  return { ...assets, images, fonts, sounds };
}
