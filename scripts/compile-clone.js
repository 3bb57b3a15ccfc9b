// Bundles the engine and the command for Node, so that a clone can run them. tools/runner/engine.js calls it.
// Usage: node scripts/compile-clone.js folder
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { keepPlaces } from '../tools/runner/build/keep-places.js';
import { publicModules } from '../tools/runner/engine.js';
import { root } from './dependencies.js';

/** A command that is still running may need an earlier copy. */
const KEPT_MS = 6 * 3_600_000;

const [folder] = process.argv.slice(2);
const cache = dirname(folder);
mkdirSync(cache, { recursive: true });
for (const path of readdirSync(cache).map((name) => join(cache, name))) {
  const made = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
  if (Date.now() - made > KEPT_MS) rmSync(path, { recursive: true, force: true });
}

/** @param {string} module */
const sourceOf = (module) => join(root, `${module}.ts`);
const jobs = ['tools/cli/jobs', 'tools/bench/jobs'].flatMap((path) =>
  readdirSync(join(root, path)).map((name) => `${path}/${name.replace(/\.ts$/, '')}`),
);
const names = publicModules();
const modules = [...names.values(), ...jobs, 'tools/cli/main', 'tools/runner/child', 'tools/runner/build/builder'];

const unfinished = mkdtempSync(`${folder}-`);
try {
  await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'silent',
    plugins: [keepPlaces()],
    resolve: { alias: [...names].map(([name, module]) => ({ find: RegExp(`^${name}$`), replacement: sourceOf(module) })) },
    build: {
      ssr: true,
      target: 'esnext',
      outDir: unfinished,
      rolldownOptions: {
        input: Object.fromEntries(modules.map((module) => [module, sourceOf(module)])),
        output: { topLevelVar: false, minify: false },
      },
    },
  });
  writeFileSync(join(unfinished, 'package.json'), '{ "type": "module" }');
  renameSync(unfinished, folder);
} catch (error) {
  rmSync(unfinished, { recursive: true, force: true });
  // Another command may have finished first.
  if (!existsSync(folder)) throw error;
}
