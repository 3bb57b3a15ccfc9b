import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ENGINE_ROOT, engineEntry } from './engine.js';

/**
 * Set when the scene is a copy of an earlier commit: the URLs of that copy and of the working tree.
 * @type {{ copy: string, original: string } | null}
 */
const checkout = JSON.parse(process.env.ABLE_CHECKOUT ?? 'null');

/** @param {string} url */
const isDependency = (url) => url.includes('/node_modules/');

/**
 * Finds a file as bundlers do: by `paths` in tsconfig.json, without an extension, as a folder, or `.js` for `.ts`.
 * @param {string} specifier
 * @param {string} parent
 */
async function findAsBundler(specifier, parent) {
  const { build } = await import('esbuild');
  /** @type {string | undefined} */
  let url;
  /** @param {import('esbuild').PluginBuild} bundler */
  const setup = (bundler) =>
    bundler.onStart(async () => {
      const resolveDir = dirname(fileURLToPath(parent));
      const { path, suffix, errors } = await bundler.resolve(specifier, { kind: 'import-statement', resolveDir });
      if (errors.length === 0) url = pathToFileURL(path).href + suffix;
    });
  const plugins = [{ name: 'find', setup }];
  await build({ stdin: { contents: '' }, bundle: true, write: false, platform: 'node', logLevel: 'silent', plugins });
  return url;
}

/**
 * A package of the same workspace is linked into node_modules from the working tree, but belongs to the commit.
 * @param {string} url
 */
function withinCheckout(url) {
  if (!checkout || !url.startsWith(checkout.original) || isDependency(url)) return url;
  const committed = checkout.copy + url.slice(checkout.original.length);
  return existsSync(new URL(committed)) ? committed : url;
}

/** @type {import('node:module').ResolveHook} */
export async function resolve(specifier, context, nextResolve) {
  const { parentURL: parent } = context;
  if (!parent?.startsWith('file:') || isBuiltin(specifier) || /^\w+:/.test(specifier)) {
    return nextResolve(specifier, context);
  }
  const ours = engineEntry(specifier);
  const inEngine = parent.startsWith(ENGINE_ROOT) && !isDependency(parent.slice(ENGINE_ROOT.length - 1));
  if (ours && inEngine) return { url: ours, shortCircuit: true };

  const isRelative = specifier.startsWith('.');
  if (isRelative && inEngine) {
    const url = new URL(specifier, parent);
    if (specifier.endsWith('.ts') && existsSync(url)) return { url: url.href, shortCircuit: true };
  }
  if (!isRelative && !inEngine && !isDependency(parent)) {
    const aliased = await findAsBundler(specifier, parent);
    if (aliased && !isDependency(aliased)) return { url: withinCheckout(aliased), shortCircuit: true };
  }
  try {
    return await nextResolve(specifier, context);
  } catch (error) {
    let url = ours ?? (await findAsBundler(specifier, parent));
    // What git does not hold, such as generated code, comes from the working tree.
    if (!url && checkout && parent.startsWith(checkout.copy)) {
      url = await findAsBundler(specifier, checkout.original + parent.slice(checkout.copy.length));
    }
    if (!url) throw error;
    return { url, shortCircuit: true };
  }
}
