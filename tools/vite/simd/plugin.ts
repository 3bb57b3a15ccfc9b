import { relative } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { compileSimd, MENTION } from './compile.ts';

/** A script, or the script of a single-file component. */
const SCRIPT = /\.[cm]?[jt]sx?(?:\?|$)/;

/** Compiles kernels. It comes before types are stripped, so that its lines are those of the source. */
export function simd(): Plugin {
  let root = '.';
  const transform = {
    filter: { id: SCRIPT, code: MENTION },
    handler: (source: string, id: string) =>
      SCRIPT.test(id) ? compileSimd(source, id, normalizePath(relative(root, id.split('?')[0]))) : null,
  };
  return {
    name: 'able:simd',
    enforce: 'pre',
    // The dev server bundles packages ahead, and without the project's plugins.
    config: () => ({ optimizeDeps: { rolldownOptions: { plugins: [{ name: 'able:simd', transform }] } } }),
    configResolved: (config) => void (root = config.root),
    transform,
  };
}
