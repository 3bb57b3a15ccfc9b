import { copyFileSync, existsSync, readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Vite from 'vite';
import { inCommit, inWorkingTree } from '../checkout.ts';

/** The project that a scene belongs to. */
export interface Project {
  /** Where one would run `vite`. */
  readonly folder: string;
  readonly isConfigured: boolean;
  readonly vite: typeof Vite;
}

const hasConfig = (folder: string): boolean =>
  ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].some((extension) => existsSync(join(folder, `vite.config.${extension}`)));

/** The nearest folder with a config. Past the scene's package, only the working folder counts. */
function folderOf(scene: string): string {
  const working = inCommit(process.cwd());
  const isWithin = scene.startsWith(join(working, sep));
  for (let folder = dirname(scene); folder !== dirname(folder); folder = dirname(folder)) {
    if (hasConfig(folder)) return folder;
    if (existsSync(join(folder, 'package.json'))) return isWithin && hasConfig(working) ? working : folder;
  }
  return isWithin ? working : dirname(scene);
}

/** A commit does not hold the .env files that git ignores, yet both versions must see the same settings. */
function copyEnvFiles(folder: string): void {
  const original = inWorkingTree(folder);
  if (original === folder || !existsSync(original)) return;
  for (const name of readdirSync(original).filter((each) => /^\.env(?:\.|$)/.test(each))) {
    const [from, to] = [join(original, name), join(folder, name)];
    if (statSync(from).isFile() && !existsSync(to)) copyFileSync(from, to);
  }
}

/** A config is written for the project's own Vite. */
function viteOf(folder: string): string {
  try {
    const manifest = createRequire(join(folder, 'vite.config.js')).resolve('vite/package.json');
    return new URL('dist/node/index.js', pathToFileURL(manifest)).href;
  } catch {
    return 'vite';
  }
}

/** Finds a scene's project, and loads its Vite. */
export async function openProject(scene: string): Promise<Project> {
  const folder = folderOf(scene);
  const isConfigured = hasConfig(folder);
  copyEnvFiles(folder);
  return { folder, isConfigured, vite: await import(isConfigured ? viteOf(folder) : 'vite') };
}
