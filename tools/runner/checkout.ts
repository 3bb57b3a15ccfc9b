// In a process that works on a copy of an earlier commit.
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { SceneFile } from './find-scene.ts';

const checkout: SceneFile['checkout'] | null = JSON.parse(process.env.ABLE_CHECKOUT ?? 'null');

/** Whether this process has such a copy. */
export const isCheckout = checkout !== null;

function move(path: string, from: string, to: string): string {
  const folder = fileURLToPath(from);
  return join(path, sep).startsWith(folder) ? join(fileURLToPath(to), path.slice(folder.length), '.') : path;
}

/** The path in the working tree of a file in the copy. Any other stays as it is. */
export function inWorkingTree(path: string): string {
  return checkout ? move(path, checkout.copy, checkout.original) : path;
}

/** The path in the copy of a file in the working tree. Any other stays as it is. */
export function inCommit(path: string): string {
  return checkout ? move(inWorkingTree(path), checkout.original, checkout.copy) : path;
}
