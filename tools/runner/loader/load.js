import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ENGINE_ROOT } from './engine.js';

const ASSET = /^\.(?:png|jpe?g|gif|webp|avif|svg|wav|mp3|ogg|m4a|flac|woff2?|ttf|otf)$/i;
const MODULE_SYNTAX = /^\s*(?:import\s*[\w{*'"]|export\s*[\w{*])/m;
const REQUIRE = `import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);`;

/** @param {string} source */
const asModule = (source) => ({ format: /** @type {const} */ ('module'), source, shortCircuit: true });

/**
 * Only strips types. Loaders that also keep function names add a call to every closure, which a benchmark would count.
 * @param {string} source
 * @param {string} url
 * @param {'ts' | 'js' | 'json'} loader
 */
async function compile(source, url, loader) {
  const { transform } = await import('esbuild');
  const isOurs = url.startsWith(ENGINE_ROOT) && !url.startsWith(`${ENGINE_ROOT}examples/`);
  const needsRequire = !isOurs && /(?<![.\w])require\(['"]/.test(source) && !source.includes('createRequire');
  try {
    const { code } = await transform(source, {
      loader,
      format: 'esm',
      target: `node${process.versions.node}`,
      sourcefile: url,
      sourcemap: isOurs ? false : 'inline',
      sourcesContent: false,
      banner: needsRequire ? REQUIRE : '',
      define: {
        __dirname: 'import.meta.dirname',
        __filename: 'import.meta.filename',
        'import.meta.env': '{"MODE":"production","DEV":false,"PROD":true,"SSR":true,"BASE_URL":"/"}',
      },
    });
    return asModule(code);
  } catch (error) {
    const [first] = /** @type {import('esbuild').TransformFailure} */ (error).errors ?? [];
    throw first ? new Error(`${first.text} (${fileURLToPath(url)}:${first.location?.line ?? 1})`) : error;
  }
}

/** @type {import('node:module').LoadHook} */
export async function load(url, context, nextLoad) {
  if (!url.startsWith('file:')) return nextLoad(url, context);
  const path = fileURLToPath(url);
  const { searchParams } = new URL(url);
  const extension = extname(path).toLowerCase();
  const read = () => readFileSync(path, 'utf8').replace(/^\uFEFF/, '');

  if (searchParams.has('raw')) return asModule(`export default ${JSON.stringify(read())}`);
  if (searchParams.has('url') || ASSET.test(extension)) {
    return asModule(`export default ${JSON.stringify(url.split('?')[0])}`);
  }
  if (extension === '.json') return compile(read(), url, 'json');
  if (/^\.[cm]?ts$/.test(extension)) return compile(read(), url, 'ts');
  if (/^\.m?js$/.test(extension) && !url.includes('/node_modules/') && !url.startsWith(ENGINE_ROOT)) {
    const source = read();
    if (MODULE_SYNTAX.test(source)) return compile(source, url, 'js');
  }
  return nextLoad(url, context);
}
