import { readFile } from 'node:fs/promises';
import type { Plugin } from 'vite';
import { pathOf } from './fetched-files.ts';

const XML_TILESET = /^\uFEFF?\s*<(?:\?xml|tileset)\s/;

async function isTileset(path: string): Promise<boolean> {
  return path.endsWith('.tsx') && XML_TILESET.test(await readFile(path, 'utf8').catch(() => ''));
}

/** Tiled's tilesets share their extension with TypeScript's JSX. Fetched, one gives its text; imported, its URL. */
export function tilesets(): Plugin {
  return {
    name: 'able:tilesets',
    enforce: 'pre',
    load: {
      filter: { id: /\.tsx$/ },
      async handler(id) {
        return (await isTileset(id)) ? `export { default } from ${JSON.stringify(`${id}?url`)};` : null;
      },
    },
    configureServer({ middlewares, config }) {
      middlewares.use(async ({ url = '', headers }, _, next) => {
        const [path, query = ''] = url.split('?');
        const isFetch = headers['sec-fetch-dest'] !== 'script' && !/\b(?:import|url|raw)\b/.test(query);
        try {
          // Vite compiles no document, and still checks that the file may be served.
          if (isFetch && (await isTileset(pathOf(path, config.base, config.root))))
            headers['sec-fetch-dest'] = 'document';
        } catch {
          // Vite answers a malformed URL.
        }
        next();
      });
    },
  };
}
