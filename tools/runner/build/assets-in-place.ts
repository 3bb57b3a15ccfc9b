import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import MagicString from 'magic-string';
import type { Plugin, ResolvedConfig } from 'vite';

/** `new URL('@/hero.png', import.meta.url)`, unless the path is plainly relative or a whole URL. */
const NAMED_URL = /(?<=\bnew\s+URL\(\s*)(['"`])(?!\.|\w+:)([^'"`$\\\n]+)\1(?=\s*,\s*import\.meta\.url\s*,?\s*\))/g;

/** Gives an asset the `file:` URL of its source, so that nothing is copied and a map's neighbours are beside it. */
export function assetsInPlace(): Plugin[] {
  let config: ResolvedConfig;

  function urlOf(path: string): string {
    const served = join(config.publicDir, path);
    return JSON.stringify(pathToFileURL(config.publicDir && !existsSync(path) ? served : path).href);
  }

  const imported: Plugin = {
    name: 'able:imported-assets',
    // After the project's own loaders, and before Vite's.
    enforce: 'pre',
    configResolved: (resolved) => void (config = resolved),
    load(id) {
      const [path, query = ''] = id.split('?');
      const isAsset = query === '' ? config.assetsInclude(path) : /^(?:(?:url|no-inline)&?)+$/.test(query);
      return isAsset && !id.startsWith('\0') ? { code: `export default ${urlOf(path)};`, moduleType: 'js' } : null;
    },
  };
  const named: Plugin = {
    name: 'able:named-assets',
    async transform(source, id) {
      if (!source.includes('import.meta.url')) return null;
      const code = new MagicString(source);
      for (const { 0: literal, 2: name, index } of source.matchAll(NAMED_URL)) {
        const [path] = name.split('?');
        const isPublic = config.publicDir && path.startsWith('/') && existsSync(join(config.publicDir, path));
        const found = isPublic ? join(config.publicDir, path) : (await this.resolve(path, id))?.id;
        if (found && existsSync(found)) code.update(index, index + literal.length, urlOf(found));
      }
      return code.hasChanged() ? { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) } : null;
    },
  };
  return [imported, named];
}
