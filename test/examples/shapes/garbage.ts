import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** The bytes that a steady step and frame of a bundled scene leaves. */
export function garbageOf(scene: string): number {
  const script = fileURLToPath(new URL('steady-step.ts', import.meta.url));
  return parseFloat(execFileSync(process.execPath, ['--import', 'tsx', script, scene], { encoding: 'utf8' }));
}
