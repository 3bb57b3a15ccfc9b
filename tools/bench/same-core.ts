import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** The place of the core that a process last ran on, counted from after its name in /proc/<pid>/stat. */
const CORE_FIELD = 36;

/**
 * Keeps the main threads of some processes on one core. The cores of a shared machine can differ in speed by more
 * than any limit, for seconds on end. It needs Linux and `taskset`; elsewhere a verdict just takes more rounds.
 */
export function keepOnSameCore(pids: readonly (number | undefined)[]): void {
  if (process.platform !== 'linux' || pids.length < 2) return;
  try {
    const status = readFileSync(`/proc/${pids[0]}/stat`, 'utf8');
    const core = status.slice(status.lastIndexOf(')') + 2).split(' ')[CORE_FIELD];
    for (const pid of pids) execFileSync('taskset', ['-cp', core, String(pid)], { stdio: 'ignore' });
  } catch {
    // The measurement is valid without it.
  }
}
