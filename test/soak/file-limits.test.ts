// The limits of files that take much memory, at the limit and just past it.
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { defineRegistry, createWorld, readDocument, writeDocument } from 'able-ecs';
import { loadTiledMap, tagSequence } from 'able-ecs/formats';
import { expect, onTestFinished, test } from 'vitest';
import { readInput } from '../../tools/runner/read-input.ts';
import { csvLayer, packedLayer, reader, sheet, xmlMap } from '../formats/samples.ts';
import { expectLimit } from './expect-limit.ts';

const loadMap = (text) => loadTiledMap('m', reader({ m: text }));
const layerOf = (width, height) =>
  packedLayer(
    'zlib',
    deflateSync(Buffer.from(new Uint32Array(width * height).fill(1).buffer)),
    `width="${width}" height="${height}"`,
  );

function loadLayer(cells) {
  // 16,777,217 is 97 × 257 × 673.
  const width = cells % 4096 === 0 ? 4096 : 97 * 257;
  return loadMap(xmlMap(sheet + layerOf(width, cells / width)));
}

function loadCells(cells) {
  const rest = cells > 4 * 4096 * 4096 ? csvLayer([1], 'width="1" height="1"') : '';
  return loadMap(xmlMap(sheet + layerOf(4096, 4096).repeat(4) + rest));
}

/** The tileset counts as one item. */
const loadItems = (items) =>
  loadMap(
    xmlMap(
      `<tileset firstgid="1" tilewidth="1" tileheight="1"><image source="s.png" width="${items - 1}" height="1"/></tileset>`,
    ),
  );

function playFrames(repeat) {
  expect(tagSequence({ name: 'long', from: 0, to: 0, direction: 'forward', repeat })).toHaveLength(repeat);
}

function readPadded(length) {
  const world = createWorld();
  world.spawn();
  expect(readDocument(world, writeDocument(world).padEnd(length), defineRegistry([]))).toHaveLength(1);
}

test.runIf(process.env.SOAK).for([
  ['bytes of a map', 67_108_864, (bytes) => loadMap(Buffer.from(xmlMap(sheet).padEnd(bytes)))],
  ['cells of a layer', 16_777_216, loadLayer],
  ['cells of a map', 67_108_864, loadCells],
  ['items of a map', 1_048_576, loadItems],
  ['frames of a tag', 1_048_576, playFrames],
  ['characters of a document', 67_108_864, readPadded],
])('%s: %i work, and one more is refused', { timeout: 600_000 }, ([, limit, attempt]) => expectLimit(limit, attempt));

test.runIf(process.env.SOAK)(
  'the command reads a file of 1 GiB, and refuses a longer one',
  { timeout: 600_000 },
  () => {
    const folder = mkdtempSync(join(tmpdir(), 'able-ecs-large-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'large');
    writeFileSync(path, '');
    truncateSync(path, 2 ** 30 + 1);
    expect(() => readInput(path)).toThrow(/1 GiB/);
    truncateSync(path, 2 ** 30);
    expect(readInput(path).length).toBe(2 ** 30);
  },
);
