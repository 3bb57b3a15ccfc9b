import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../dependencies.js';
import { type Section, sectionsOf } from './declarations.ts';
import { extract } from './extract.ts';

/** The public API of today's source. It is built in a folder of its own, so dist/ stays as it is. */
export function readApi(): Section[] {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'able-build-')));
  try {
    cpSync(join(root, 'package.json'), join(folder, 'package.json'));
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
    const builder = join(root, 'scripts/build-library.js');
    execFileSync(process.execPath, [builder, join(folder, 'dist')], { stdio: 'inherit' });
    return sectionsOf(extract(folder));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
