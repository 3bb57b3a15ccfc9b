// Plain JavaScript, like all that it imports, because in a clone nothing is there yet to compile it.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The folder of this copy of the engine: the clone, or dist/ of the installed package. */
export const ENGINE_ROOT = new URL('../../', import.meta.url).href;

/** False in a clone, where the engine itself must be compiled. */
export const isBuilt = import.meta.url.endsWith('/dist/tools/runner/engine.js');

/** What the engine's own modules end in. */
export const MODULE_EXTENSION = isBuilt ? '.js' : '.ts';

const PATIENCE_MS = 15_000;
const SOURCES = ['index.ts', 'package.json', 'src', 'components', 'systems', 'formats', 'backends', 'tools'];

/**
 * The module behind each public name, from the engine's root and without an extension.
 * @returns {Map<string, string>}
 */
export function publicModules() {
  const manifest = JSON.parse(readFileSync(new URL(isBuilt ? '../package.json' : 'package.json', ENGINE_ROOT), 'utf8'));
  return new Map(
    Object.entries(manifest.exports).flatMap(([name, { default: built }]) =>
      built ? [[name.replace('.', 'able-ecs'), built.slice('./dist/'.length, -'.js'.length)]] : [],
    ),
  );
}

/**
 * @param {string} path
 * @returns {string}
 */
function stampOf(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return `${path} ${stats?.size} ${stats?.ctimeMs}`;
  return readdirSync(path)
    .map((name) => stampOf(join(path, name)))
    .join();
}

/**
 * Commands that start together wait for the first, but not for ever: it may have been killed.
 * @param {string} root
 * @param {string} folder
 */
function compile(root, folder) {
  const lock = `${folder}.lock`;
  const isFirst = mkdirSync(lock, { recursive: true }) !== undefined;
  const isHeld = () => Date.now() - (statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? 0) < PATIENCE_MS;
  while (!isFirst && !existsSync(folder) && isHeld()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
  if (existsSync(folder)) return;
  const script = join(root, 'scripts/compile-clone.js');
  const { status, stderr } = spawnSync(process.execPath, [script, folder], { encoding: 'utf8' });
  rmSync(lock, { recursive: true, force: true });
  if (status !== 0) throw new Error(`Cannot compile able-ecs in ${root}: ${stderr}`);
}

/**
 * The URL of the folder whose `.js` modules Node can run. A clone compiles itself into a cache whenever a source has
 * changed, so that it needs no build and is never stale.
 */
export function runnableRoot() {
  if (isBuilt) return ENGINE_ROOT;
  const root = fileURLToPath(ENGINE_ROOT);
  const sources = new Set([...SOURCES, ...[...publicModules().values()].map((module) => `${module}.ts`)]);
  const stamps = [...sources].map((name) => stampOf(join(root, name)));
  const folder = join(root, 'node_modules/.cache/able-ecs', createHash('sha1').update(stamps.join()).digest('hex'));
  if (!existsSync(folder)) compile(root, folder);
  return `${pathToFileURL(folder).href}/`;
}
