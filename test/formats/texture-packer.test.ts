import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { inspectFile, loadAtlas, loadTiledMap, parseAtlas } from 'able-ecs/formats';
import { reader, xmlMap } from './samples.ts';

const png = (width, height) => PNG.sync.write(new PNG({ width, height }));
const frame = (x, more = {}) => ({ frame: { x, y: 0, w: 8, h: 4 }, ...more });
const meta = (name, more = {}) => ({ image: `${name}.png`, size: { w: 16, h: 8 }, ...more });

function load(documents, options) {
  const texts = Object.entries(documents).map(([name, file]) => [
    name,
    Buffer.isBuffer(file) ? file : JSON.stringify(file),
  ]);
  return loadAtlas(
    'a.json',
    reader({ 'a.png': png(16, 8), 'b.png': png(16, 8), ...Object.fromEntries(texts) }),
    options,
  );
}

const packs = {
  'a.json': {
    frames: { idle: frame(0), walk0: frame(8) },
    animations: { idle: ['idle'], walk: ['walk0', 'walk1'] },
    meta: meta('a', { related_multi_packs: ['b.json'] }),
  },
  'b.json': {
    frames: { walk1: frame(0) },
    animations: { end: ['walk1'] },
    meta: meta('b', { related_multi_packs: ['a.json'] }),
  },
};

test('the files of a multi-pack for pixi load as one image, its own frames first', async () => {
  const atlas = await load(packs);
  expect(atlas.frames.map(({ name, sheet = atlas }) => `${name} ${sheet.url}`)).toEqual([
    'idle a.png',
    'walk0 a.png',
    'walk1 b.png',
  ]);
  expect(atlas.animations).toMatchObject({ idle: { frames: [0] }, walk: { frames: [1, 2] }, end: { frames: [2] } });
});

test('without its other sheets, only the animations that need them are lost, and each says why', async () => {
  const alone = await load({ 'a.json': packs['a.json'] });
  expect(Object.keys(alone.animations)).toEqual(['idle']);
  expect(alone.unplayable.walk).toMatch(/"walk1".*multi-pack.*b\.json/);
  expect((await load(packs, { sheet: 0 })).unplayable.walk).toMatch(/\{ sheet \}/);
});

test('a multi-pack for Phaser 3 loads whole, or one sheet of it', async () => {
  const textures = ['a', 'b'].map((name) => ({ ...meta(name), scale: 0.5, frames: [frame(0, { filename: name })] }));
  expect((await load({ 'a.json': { textures } })).frames).toMatchObject([
    { name: 'a' },
    { name: 'b', sheet: { url: 'b.png', width: 16 } },
  ]);
  expect(await load({ 'a.json': { textures } }, { sheet: 1 })).toMatchObject({ url: 'b.png', frames: [{ name: 'b' }] });
  await expect(load({ 'a.json': { textures } }, { sheet: 2 })).rejects.toThrow(/from 0 to 1/);
  expect(parseAtlas(JSON.stringify({ textures })).scale).toBe(0.5);
});

test.for([
  { w: 8, h: 4 },
  { w: 4, h: 8 },
])('a rotated frame of 8 × 4 may be listed as %j', async (size) => {
  const frames = [{ frame: { x: 0, y: 0, ...size }, rotated: true, spriteSourceSize: { x: 0, y: 0, w: 8, h: 4 } }];
  expect((await load({ 'a.json': { frames, meta: meta('a') } })).frames).toMatchObject([
    { width: 8, height: 4, rotated: true },
  ]);
});

test('on request a pivot becomes the centre of the picture', async () => {
  const trimmed = {
    spriteSourceSize: { x: 1, y: 6, w: 8, h: 4 },
    sourceSize: { w: 12, h: 10 },
    pivot: { x: 0.75, y: 0 },
  };
  const files = { 'a.json': { frames: [frame(0, trimmed)], meta: meta('a') } };
  expect((await load(files)).frames[0].trim).toEqual({ x: 1, y: 6, width: 12, height: 10 });
  // The art starts 8 pixels left of the pivot, and 6 below it.
  expect((await load(files, { pivots: true })).frames[0].trim).toEqual({ x: 9 - 8, y: 10 + 6, width: 18, height: 20 });
});

test('polygon packing is refused where a box would show a part of its neighbour', async () => {
  const packed = (...places) => ({
    'a.json': { frames: places.map((x) => frame(x, { triangles: [[0, 1, 2]] })), meta: meta('a') },
  });
  expect((await load(packed(0, 0, 8))).frames).toHaveLength(3);
  await expect(load(packed(0, 5))).rejects.toThrow(/"Algorithm" to MaxRects/);
});

test('a sheet that has become too small for its frames is refused', async () => {
  await expect(load({ ...packs, 'a.png': png(8, 8) })).rejects.toThrow(/"walk0" lies outside.*8 × 8 and not 16 × 8/);
});

const aseprite = Buffer.from('00010000e0a5010010001000200001000000', 'hex');

test.for([
  [aseprite, /Aseprite document.*Export Sprite Sheet/],
  [Buffer.from('8BPS\0\x01'), /Photoshop.*PNG/],
  [Buffer.from('gimp xcf v011'), /GIMP.*PNG/],
  ['<?xml version="1.0"?>\n<data version="1.0">\n    <struct type="Settings">', /TexturePacker project.*JSON \(Hash\)/],
  ['<?xml version="1.0"?><TextureAtlas imagePath="a.png"/>', /another engine.*JSON \(Hash\)/],
  ['\nhero.png\nsize: 64, 64\n', /another engine/],
  ['{\n "automappingRulesFile": "", "folders": ["."] }', /Tiled project.*\.tmx/],
  ['{ "maps": [{ "fileName": "a.tmx", "x": 0, "y": 0 }], "type": "world" }', /Tiled world/],
  ['return {\n  version = "1.10",', /Lua.*\.tmx/],
])('a file that is not read is refused with what to export (%#)', async ([content, message]) => {
  for (const open of [loadAtlas, loadTiledMap, inspectFile]) {
    await expect(open('file', () => content)).rejects.toMatchObject({
      code: 'BAD_FILE',
      message: expect.stringMatching(message),
    });
  }
});

test('so is an image that no browser shows, and an image in place of its atlas', async () => {
  await expect(load({ ...packs, 'a.png': Buffer.from('PVR\x03') })).rejects.toThrow(/a\.png.*"Texture format" to PNG/);
  await expect(load({ 'a.json': png(1, 1) })).rejects.toThrow(/it is an image. Give the JSON/);
  const m = xmlMap('<imagelayer><image source="sky.ase"/></imagelayer>');
  await expect(loadTiledMap('m', reader({ m, 'sky.ase': aseprite }))).rejects.toThrow(/sky\.ase.*Aseprite/);
});
