import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { normalizePath, type Plugin } from 'vite';
import { inCommit, inWorkingTree } from '../checkout.ts';
import { ENGINE_ROOT, MODULE_EXTENSION, publicModules, runnableRoot } from '../engine.js';

const REQUIRED = '\0able:required:';

const isDependency = (path: string): boolean => path.includes('/node_modules/');

/**
 * Leaves the engine and Node's own modules out of the bundle. `able-ecs` is the project's copy or, if it has none, this
 * one. In a copy of a commit, what git does not hold comes from the working tree.
 */
export function resolveModules(): Plugin {
  const root = normalizePath(fileURLToPath(ENGINE_ROOT));
  const runnable = runnableRoot();
  const modules = publicModules();
  /** This copy's modules, by public name and by path. */
  const ours = new Map<string, string>();
  for (const [name, module] of modules) {
    ours.set(name, `${runnable}${module}.js`).set(root + module + MODULE_EXTENSION, `${runnable}${module}.js`);
  }

  return {
    name: 'able:resolve-modules',
    enforce: 'pre',
    async resolveId(specifier, importer, options) {
      if (isBuiltin(specifier) || (specifier.startsWith('file:') && importer?.startsWith(REQUIRED))) {
        return { id: specifier, external: true };
      }
      // Node cannot require a URL.
      const leaveOut = (url: string) =>
        options.kind === 'require-call' ? REQUIRED + url : { id: url, external: true };
      const inEngine = importer?.startsWith(root) && !isDependency(importer.slice(root.length - 1));
      if (inEngine && ours.has(specifier)) return leaveOut(ours.get(specifier)!);

      const from = (path?: string) => this.resolve(specifier, path, { ...options, skipSelf: true });
      let found = await from(importer);
      if (!found && importer && inWorkingTree(importer) !== importer) found = await from(inWorkingTree(importer));
      const own = ours.get(found?.id ?? specifier);
      if (own) return leaveOut(own);
      if (!found || found.external) return found;
      if (/^able-ecs(?:\/|$)/.test(specifier) && found.id.endsWith('.js'))
        return leaveOut(pathToFileURL(found.id).href);
      if (found.id.endsWith('.node')) return { id: found.id, external: true };
      // A package of the same workspace is linked into node_modules from the working tree, but belongs to the commit.
      const committed = normalizePath(inCommit(found.id));
      return !isDependency(found.id) && existsSync(committed.split('?')[0]) ? { ...found, id: committed } : found;
    },
    load: (id) => (id.startsWith(REQUIRED) ? `export * from ${JSON.stringify(id.slice(REQUIRED.length))};` : null),
  };
}
