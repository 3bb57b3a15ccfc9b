import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { inspectFile, loadTiledMap } from 'able-ecs/formats';
import { expectedEntries, hasSharedData, readShared } from '../support/shared-data.ts';
import { countDifferences, rasterise } from './rasterise.ts';

function roughly(value) {
  if (typeof value === 'number' && !Number.isInteger(value)) {
    return expect.toSatisfy((actual) => Math.abs(actual - value) <= 1e-6 * Math.abs(value));
  }
  if (Array.isArray(value)) return value.map(roughly);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, roughly(member)]));
}

const savedAs = {
  'UTF-8 with a mark and CRLF': (text) => Buffer.from(`\uFEFF${text.replace(/\r?\n/g, '\r\n')}`),
  'UTF-16 LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  backslashes: (text) => text.replace(/(?:source|template)="[^"]*"/g, (path) => path.replaceAll('/', '\\')),
};

describe.skipIf(!hasSharedData)('real files (need ../shared/data)', () => {
  test.for(expectedEntries())('%s has its expected summary, however it is saved', async ([path, entry]) => {
    const { reference: _, ...expected } = entry;
    const summary = await inspectFile(path, readShared);
    expect(summary).toEqual(roughly(expected));
    for (const [name, save] of Object.entries(savedAs)) {
      const read = async (file) => save(String(await readShared(file)));
      expect(await inspectFile(path, read), name).toEqual(summary);
    }
  });

  // The data's own notes give these counts for an independent renderer.
  const allowed = { 'test_hexagonal_tile_60x60x30.tmx': 4, 'isometric-infinite.tmj': 24 };
  const pictured = expectedEntries('map').filter(([, entry]) => entry.reference);
  test.for(pictured)('%s is laid out as Tiled draws it', async ([path, { reference }]) => {
    const expected = PNG.sync.read(await readShared(reference.png));
    const map = await loadTiledMap(path, readShared);
    const pixels = await rasterise(map, reference.origin, expected.width, expected.height);
    expect(countDifferences(pixels, expected)).toBeLessThanOrEqual(allowed[path.split('/').at(-1)] ?? 0);
  });

  test("a template's tile is renumbered for the map", async () => {
    const map = await loadTiledMap('maps/excalibur-tiled/orthogonal-infinite/orthogonal-infinite.tmx', readShared);
    expect(map.layers.at(-1).objects[1]).toMatchObject({ shape: 'tile', gid: 226 });
  });
});
