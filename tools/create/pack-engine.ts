import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { AbleError } from 'able-ecs';
import { isBuilt } from '../runner/engine.js';

/** A package as npm installs it. */
export interface Tarball {
  readonly name: string;
  readonly bytes: Uint8Array;
}

function check(what: string, { status, error, stderr }: SpawnSyncReturns<string>): void {
  if (status === 0) return;
  const cause = error?.message ?? stderr.trim().slice(0, 500);
  throw new AbleError('PACK_FAILED', `Cannot ${what} able-ecs for the new project: ${cause}`);
}

/** Packs the copy of the engine that is running. It works in a temporary folder, so that copy is not touched. */
export function packEngine(): Tarball {
  const manifestPath = createRequire(import.meta.url).resolve('able-ecs/package.json');
  const root = dirname(manifestPath);
  const manifest: { name: string; version: string; files: string[] } = JSON.parse(readFileSync(manifestPath, 'utf8'));
  const stage = mkdtempSync(join(tmpdir(), 'able-create-'));
  try {
    for (const path of [...manifest.files, 'README.md', 'LICENSE']) {
      // A clone's dist/ may be stale.
      if (!existsSync(join(root, path)) || (path === 'dist' && !isBuilt)) continue;
      cpSync(join(root, path), join(stage, path), { recursive: true, dereference: true });
    }
    const options = { cwd: stage, encoding: 'utf8' } as const;
    if (!isBuilt)
      check('build', spawnSync(process.execPath, [join(root, 'scripts/build-library.js'), 'dist'], options));
    // Without its scripts, npm has nothing to run in packing or installing it.
    const inert = { ...manifest, scripts: undefined, devDependencies: undefined };
    writeFileSync(join(stage, 'package.json'), JSON.stringify(inert, null, 2));
    // On Windows npm needs a shell. The flags undo settings that an outer npm command passes down.
    const command = 'npm pack --pack-destination . --no-dry-run --no-workspaces --loglevel error';
    check('pack', spawnSync(command, { ...options, shell: true }));
    const name = `${manifest.name}-${manifest.version}.tgz`;
    return { name, bytes: readFileSync(join(stage, name)) };
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}
