import { dirname, isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformWithOxc } from 'vite';

const MENTION = /import\.meta\.(?:url|dirname|filename|env\??\.SSR)|__dirname|__filename/;

/**
 * Lets a module that is bundled for Node still see where its source lies, and that it is not in a page.
 * @returns {import('vite').Plugin}
 */
export function keepPlaces() {
  return {
    name: 'able:keep-places',
    async transform(source, id) {
      const [path] = id.split('?');
      if (!isAbsolute(path) || /\.(?:json|css)$/.test(path) || !MENTION.test(source)) return null;
      const [url, file, folder] = [pathToFileURL(path).href, path, dirname(path)].map((text) => JSON.stringify(text));
      const define = {
        'import.meta.url': url,
        'import.meta.filename': file,
        'import.meta.dirname': folder,
        'import.meta.env.SSR': 'true',
        __filename: file,
        __dirname: folder,
      };
      const { code, map } = await transformWithOxc(source, path, { lang: 'js', tsconfig: false, define });
      return { code, map };
    },
  };
}
