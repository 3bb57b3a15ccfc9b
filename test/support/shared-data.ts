import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Real maps, atlases and polygons, kept beside the repository because they are not ours to ship. */
export const sharedDataFolder = fileURLToPath(new URL('../../../shared/data', import.meta.url));

/** For `describe.skipIf(!hasSharedData)`. */
export const hasSharedData = existsSync(join(sharedDataFolder, 'expected.json'));

if (!hasSharedData) console.warn('../shared/data is missing: the tests that read it are skipped.');

/** Reads a file by its path within the shared data. */
export const readShared = (path: string) => readFile(join(sharedDataFolder, path));

/** The `[path, expected]` entries of expected.json, or none without the shared data. */
export function expectedEntries(kind?: 'map' | 'atlas' | 'polygon') {
  if (!hasSharedData) return [];
  const expected = JSON.parse(readFileSync(join(sharedDataFolder, 'expected.json'), 'utf8'));
  return Object.keys(expected)
    .map((path) => [path, expected[path]] as const)
    .filter(([, entry]) => kind === undefined || entry.kind === kind);
}
