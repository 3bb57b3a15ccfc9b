// In the process of a scene that is a copy of an earlier commit.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { ReadFile } from 'able-ecs';
import type { SceneFile } from './find-scene.ts';

type Checkout = NonNullable<SceneFile['checkout']>;

const checkout: Checkout | null = JSON.parse(process.env.ABLE_CHECKOUT ?? 'null');

function move(path: string, from: string, to: string): string {
  const folder = fileURLToPath(from);
  return path.startsWith(folder) ? join(fileURLToPath(to), path.slice(folder.length)) : path;
}

/** The path in the working tree of a file in the copy. Any other stays as it is. */
export function inWorkingTree(path: string): string {
  return checkout ? move(path, checkout.copy, checkout.original) : path;
}

async function readCommitted({ copy, original }: Checkout, url: string): Promise<Uint8Array> {
  if (/^(?:https?|data|blob):/i.test(url)) {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  }
  const urls = url.startsWith('file:') ? [url] : [url, `public/${url}`].map((path) => pathToFileURL(path));
  const present = urls.map((each) => inWorkingTree(fileURLToPath(each)));
  const committed = present.map((path) => move(path, original, copy));
  return readFile([...committed, ...present].find((path) => existsSync(path)) ?? present[0]);
}

/** Reads assets as the commit has them, and from the working tree those that git does not hold. Undefined for no copy. */
export const readAsset: ReadFile | undefined = checkout ? (url) => readCommitted(checkout, url) : undefined;
