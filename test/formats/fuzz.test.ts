import { deflateSync, gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { Caption, createWorld, spawnMap, TextBox, textPlugin, tileMapPlugin, tilePaths } from 'able-ecs';
import { inspectFile, loadBitmapFont, loadTiledMap, parseAtlas, parsePolygon, tagSequence } from 'able-ecs/formats';
import { createTilePicture } from '../../formats/layout/picture.ts';
import { visitTiles } from '../../formats/layout/visit-tiles.ts';
import { isAbleError } from '../../src/checks/errors.ts';
import { publish } from '../support/figures.ts';
import { ParserCaps } from '../support/parser-caps.ts';
import { FILES, FNT, readFrom, XML } from '../systems/text/fonts.ts';
import { fullLevel, fullProject, loadProject } from './ldtk-project.ts';
import { cellBytes, packedLayer, patternCells, reader, samples, xmlMap, zstdCells } from './samples.ts';

const MUTATIONS = process.env.SOAK ? 100_000 : 200;
const VALUES = [
  '0',
  '-1',
  '0.5',
  '1e999',
  '1e308',
  '4294967296',
  '2147483647',
  '99999',
  'null',
  'true',
  '[]',
  '{}',
  '[null]',
  '""',
  '"__proto__"',
  '"x"',
  '"list"',
  '"class"',
  '"../maps/level.tmx"',
  '{"toString":1}',
];

function seeded(state) {
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

/** Half of the changes to text swap a whole value, and so get past the syntax. */
function mutate(seed, below) {
  let text = Buffer.from(seed).toString('latin1');
  for (let changes = 1 + below(3); changes > 0; changes--) {
    const tokens =
      typeof seed === 'string' && below(2) ? [...text.matchAll(/"[^"]*"|-?[\d.]+|\[[^[\]]*\]|\{[^{}]*\}/g)] : [];
    if (tokens.length > 0) {
      const token = tokens[below(tokens.length)];
      let value = below(3) ? VALUES[below(VALUES.length)] : tokens[below(tokens.length)][0];
      if (text[token.index - 1] === '=' && value[0] !== '"') value = `"${value}"`;
      text = text.slice(0, token.index) + value + text.slice(token.index + token[0].length);
    } else {
      const [at, from] = [below(text.length), below(text.length)];
      const byte = String.fromCharCode(below(256));
      const edits = [
        [byte, 1],
        [byte, 1],
        [byte, 0],
        ['', 1 + below(20)],
        [text.slice(from, from + below(60)), 0],
        ['', text.length],
      ];
      const [inserted, removed] = edits[below(edits.length)];
      text = text.slice(0, at) + inserted + text.slice(at + removed);
    }
  }
  return Buffer.from(text, 'latin1');
}

async function loadAndLayOut(path, files) {
  const map = await loadTiledMap(path, reader({ ...samples, ...files }));
  const view = { left: -50, top: -50, right: 50, bottom: 50, time: 1 };
  for (const layer of map.layers)
    if (layer.kind === 'tiles') visitTiles(map, layer, view, createTilePicture(), () => {});
}

const lettered = createWorld({ capacity: 4 });
textPlugin(lettered);
lettered.spawn(Caption({ text: 'AV é 12?', font: 'font' }), TextBox({ width: 30 }));

async function loadAndLetter(bytes) {
  lettered.drawList.images.add('font', await loadBitmapFont('art/f', readFrom({ ...FILES, 'art/f': bytes })));
  lettered.draw();
}

async function loadAndSpawn(project, level) {
  const assets = await loadProject(project, { 'w/Two.ldtkl': level });
  const world = createWorld({ capacity: 32, kernels: 'portable' });
  try {
    tileMapPlugin(world, assets);
    for (const name in assets.maps) spawnMap(world, name, { solid: { layers: ['Walls'], values: [1] } });
    Object.assign(world.drawList.view, { surfaceWidth: 50, surfaceHeight: 50 });
    world.draw();
    tilePaths(world).find({ x: 1, y: 1 }, { x: 20, y: 4 });
  } finally {
    world.destroy();
  }
}

const within = (map, file) => [samples[file], (bytes) => loadAndLayOut(map, { [file]: bytes })];
const packed = (name, seed) => [
  seed,
  (bytes) => loadAndLayOut('m', { m: xmlMap(packedLayer(name, bytes), { width: 16, height: 16 }) }),
];
const imageMap = xmlMap('<imagelayer><image source="i"/></imagelayer>');

const targets = {
  'XML map': within('maps/level.tmx', 'maps/level.tmx'),
  'JSON map': within('maps/endless.tmj', 'maps/endless.tmj'),
  tileset: within('maps/endless.tmj', 'sets/things.TSJ'),
  template: within('maps/endless.tmj', 'kit/chest.tx'),
  'LDtk project': [JSON.stringify(fullProject), (bytes) => loadAndSpawn(bytes, fullLevel)],
  'LDtk level': [JSON.stringify(fullLevel), (bytes) => loadAndSpawn(fullProject, bytes)],
  zlib: packed('zlib', deflateSync(cellBytes(patternCells))),
  gzip: packed('gzip', gzipSync(cellBytes(patternCells))),
  zstd: packed('zstd', zstdCells),
  image: [PNG.sync.write(new PNG({ width: 2, height: 2 })), (i) => loadAndLayOut('m', { m: imageMap, i })],
  atlas: [samples['art/hero.json'], (bytes) => parseAtlas(bytes).tags.map(tagSequence)],
  'text BMFont': [FNT, loadAndLetter],
  'XML BMFont': [XML, loadAndLetter],
  polygon: [samples['ring.json'], parsePolygon],
  GeoJSON: [samples['ring.geojson'], (bytes) => inspectFile('p', () => bytes)],
};

test.for(Object.keys(targets))(
  'a mutated %s gives a result or an error of ours',
  { timeout: 60_000 + MUTATIONS * 10 },
  async (name, { annotate }) => {
    const [seed, parse] = targets[name];
    const below = seeded(7);
    await parse(Buffer.from(seed));
    const caps = new ParserCaps();
    let refused = 0;
    for (let round = 0; round < MUTATIONS; round++) {
      const bytes = mutate(seed, below);
      caps.begin();
      try {
        await parse(bytes);
      } catch (cause) {
        if (!isAbleError(cause)) throw new Error(`Mutation ${round}: ${bytes.toString('latin1')}`, { cause });
        refused++;
      }
      caps.end(bytes);
    }
    expect(refused).toBeGreaterThan(0);
    expect(Object.keys(Object.prototype)).toEqual([]);
    await publish({ annotate }, caps.summary(name, MUTATIONS - refused));
  },
);
