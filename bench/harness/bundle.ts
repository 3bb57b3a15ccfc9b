import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';
import { build } from 'esbuild';
import { compileSimd } from '../../tools/vite/simd/compile.ts';

const prepareSources: Plugin = {
  name: 'compile kernels, and keep import.meta.url',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      const code = compileSimd(source, path, basename(path))?.code ?? source;
      return { contents: code.replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path).href)), loader: 'ts' };
    });
  },
};

/**
 * Compiles a file as a game's build would, and returns the result's URL. A TypeScript loader in the measured process
 * would detach a buffer, after which V8 checks every typed-array access for that.
 */
export async function bundle(file: URL, variant = ''): Promise<URL> {
  const name = basename(file.pathname, '.ts');
  const folder = new URL(`../../node_modules/.cache/bench/${name}${variant}/`, import.meta.url);
  await build({
    entryPoints: [fileURLToPath(file)],
    outdir: fileURLToPath(folder),
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    plugins: [prepareSources],
    logLevel: 'silent',
  });
  return new URL(`${name}.mjs`, folder);
}
