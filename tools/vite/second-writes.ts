import { statSync } from 'node:fs';
import { normalizePath, type ViteDevServer } from 'vite';

/** Milliseconds. Vite's watcher drops a file's changes for 50 after one that it reported. */
const DEAF_TIME = 70;

function stampOf(file: string): string {
  try {
    const { mtimeMs, size } = statSync(file);
    return `${mtimeMs} ${size}`;
  } catch {
    return '';
  }
}

/** Reports the write that follows close on another: the rest of a file, or its formatted form. */
export function catchSecondWrites(watcher: ViteDevServer['watcher'], isUsed: (file: string) => boolean): void {
  const timers = new Map<string, NodeJS.Timeout>();
  function lookAgain(file: string): void {
    if (!isUsed(normalizePath(file))) return;
    const reported = stampOf(file);
    clearTimeout(timers.get(file));
    const timer = setTimeout(() => ['', reported].includes(stampOf(file)) || watcher.emit('change', file), DEAF_TIME);
    timers.set(file, timer.unref());
  }
  watcher.on('add', lookAgain).on('change', lookAgain);
}
