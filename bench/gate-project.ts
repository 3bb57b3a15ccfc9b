import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Builds the library into a project's node_modules, and returns its folder there. */
export function install(project: string): string {
  const installed = join(project, 'node_modules/able-ecs');
  mkdirSync(installed, { recursive: true });
  execFileSync(process.execPath, [join(root, 'scripts/build-library.js'), join(installed, 'dist')]);
  for (const path of ['bin', 'package.json']) cpSync(join(root, path), join(installed, path), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(installed, 'node_modules'), 'junction');
  return installed;
}
