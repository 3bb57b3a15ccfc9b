import { readFileSync } from 'node:fs';

/** The folder of this copy of the engine: the clone, or dist/ of the installed package. */
export const ENGINE_ROOT = new URL('../../../', import.meta.url).href;

/** False in a clone, where the engine itself needs the loader. */
export const isBuilt = import.meta.url.endsWith('/dist/tools/runner/loader/engine.js');

/** What the engine's own modules end in. */
export const MODULE_EXTENSION = isBuilt ? '.js' : '.ts';

/**
 * The URL of one of the package's public names in this copy, or undefined for any other name.
 * @param {string} specifier
 */
export function engineEntry(specifier) {
  if (!/^able-ecs(?:\/\w+)?$/.test(specifier)) return undefined;
  const manifest = JSON.parse(readFileSync(new URL(isBuilt ? '../package.json' : 'package.json', ENGINE_ROOT), 'utf8'));
  /** @type {string | undefined} */
  const built = manifest.exports[specifier.replace('able-ecs', '.')]?.default;
  return built && new URL(built.slice('./dist/'.length, -'.js'.length) + MODULE_EXTENSION, ENGINE_ROOT).href;
}
