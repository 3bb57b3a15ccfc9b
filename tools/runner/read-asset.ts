import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ReadFile } from 'able-ecs';
import { inCommit, inWorkingTree, isCheckout } from './checkout.ts';
import type { Opening } from './protocol.ts';

function placesOf(url: string, { file, site }: Opening): string[] {
  if (url.startsWith('file:')) return [fileURLToPath(url)];
  const usual = [resolve(url), resolve(`public/${url}`)];
  if (!site) return usual;
  const served = url.startsWith(site.base) ? url.slice(site.base.length) : url;
  // What plugins emitted lies beside the built scene.
  const folders = [site.publicDir, dirname(file)].filter(Boolean);
  return [usual[0], ...folders.map((folder) => join(folder, served)), usual[1]];
}

/**
 * Reads assets where the project's page would find them. A copy of a commit has its own, and takes from the working
 * tree those that git does not hold. Undefined where the engine's default does the same.
 */
export function assetReader(opening: Opening): ReadFile | undefined {
  if (!isCheckout && !opening.site) return undefined;
  return async (url) => {
    if (/^(?:https?|data|blob):/i.test(url) && !url.startsWith(opening.site?.base ?? '/')) {
      const response = await fetch(url);
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      return new Uint8Array(await response.arrayBuffer());
    }
    const present = placesOf(url, opening).map(inWorkingTree);
    return readFile([...present.map(inCommit), ...present].find((path) => existsSync(path)) ?? present[0]);
  };
}
