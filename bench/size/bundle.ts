import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';

const root = fileURLToPath(new URL('../..', import.meta.url));

export interface Bundle {
  /** All of its scripts, also those loaded on demand. */
  readonly scripts: readonly string[];
  /** The sum of the scripts' gzipped sizes, in units of 1,000 bytes. */
  readonly kilobytes: number;
  /** How many characters each source file adds before minifying, by its path in the repository. */
  readonly modules: ReadonlyMap<string, number>;
}

/** Builds a file of programs/ for production, as `vite build` does, in memory. */
export async function bundle(program: string): Promise<Bundle> {
  const input = fileURLToPath(new URL(`programs/${program}.ts`, import.meta.url));
  const { output } = (await build({
    root,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input } },
  })) as Rolldown.RolldownOutput;

  const scripts: string[] = [];
  const modules = new Map<string, number>();
  for (const file of output) {
    if (file.type === 'asset') {
      // A worker's script is an asset.
      if (file.fileName.endsWith('.js')) scripts.push(Buffer.from(file.source).toString());
      continue;
    }
    scripts.push(file.code);
    for (const [id, { renderedLength }] of Object.entries(file.modules)) {
      if (renderedLength > 0) modules.set(relative(root, id).replaceAll('\\', '/'), renderedLength);
    }
  }
  const bytes = scripts.reduce((sum, script) => sum + gzipSync(script).length, 0);
  return { scripts, kilobytes: bytes / 1000, modules };
}
