import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Plain JavaScript with no imports from node_modules: this runs before anything is installed.

export const root = fileURLToPath(new URL('..', import.meta.url));

/** @param {string[]} path */
const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'));

/** Whether every package of the lock file is installed at its version. */
function upToDate() {
  return Object.entries(readJson('package-lock.json').packages).every(([folder, { version, optional }]) => {
    if (folder === '') return true;
    if (!existsSync(join(root, folder, 'package.json'))) return optional === true;
    return readJson(folder, 'package.json').version === version;
  });
}

/** Installs the dependencies if any is missing or stale. Ends the process if that fails. */
export function installDependencies() {
  if (upToDate()) return;
  console.error('Installing dependencies…');
  const command = existsSync(join(root, 'node_modules')) ? 'install --no-save' : 'ci';
  // The flags undo settings that an outer npm command passes down. No dependency needs its install script.
  const flags = '--include=dev --ignore-scripts --no-audit --no-fund --no-dry-run --no-global --no-json';
  const { status } = spawnSync(`npm ${command} ${flags}`, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
