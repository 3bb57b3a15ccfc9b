import { join } from 'node:path';
import { normalizePath, type ViteDevServer } from 'vite';

/** Vite answers for these itself. A `.tsx` may be a tileset. */
const CODE = /(?:\.(?:html?|[cm]?[jt]s|jsx|css|map)|\/)$/;

/** The path of the file that a URL of the dev server names. */
export function pathOf(url: string, base: string, root: string): string {
  const served = decodeURIComponent(url.slice(url.startsWith(base) ? base.length - 1 : 0));
  return served.startsWith('/@fs/') ? served.replace(/^\/@fs(?:\/(?=\w:))?/, '') : join(root, served);
}

/** The files, other than code, that pages have asked for. They include missing ones, which an edit may create. */
export function trackFetches({ middlewares, config, watcher }: ViteDevServer): ReadonlySet<string> {
  const files = new Set<string>();
  middlewares.use(({ url = '', headers }, response, next) => {
    const [path, query = ''] = url.split('?');
    const isCode =
      CODE.test(path) ||
      /\bimport\b/.test(query) ||
      /script|style|worker/.test(`${headers['sec-fetch-dest'] as string}`);
    try {
      for (const folder of isCode ? [] : [config.root, config.publicDir || config.root]) {
        files.add(normalizePath(pathOf(path, config.base, folder)));
      }
      // Vite watches only its root, and what is imported.
      if (!isCode && path.includes('/@fs/')) {
        const file = pathOf(path, config.base, config.root);
        response.once('finish', () => response.statusCode < 400 && watcher.add(file));
      }
    } catch {
      // Vite answers a malformed URL.
    }
    next();
  });
  return files;
}
