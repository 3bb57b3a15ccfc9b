import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { cellAt, loadTiledMap, tileAt } from 'able-ecs/formats';
import { imageSize } from '../../formats/files/image-size.ts';
import { resolvePath } from '../../formats/files/paths.ts';
import { patternCells, reader, samples, sheet, xmlMap } from './samples.ts';

const load = (path, files = samples) => loadTiledMap(path, reader(files));

test.for(['zlib', 'gzip', 'zstd'])('%s data gives back its cells', async (name) => {
  const [layer] = (await load(`${name}.tmx`)).layers;
  expect(patternCells.map((_, i) => cellAt(layer, i % 16, i >> 4))).toEqual(patternCells);
});

test('properties keep their types, and any name is plain data', async () => {
  const { properties } = await load('maps\\level.tmx');
  expect(Object.entries(properties).map(([name, { value }]) => [name, value])).toMatchObject([
    ['__proto__', 'plain'],
    ['note', 'two\nlines & more'],
    ['music', 'sound/a.ogg'],
    ['sky', { color: 0xff0000, alpha: 128 / 255 }],
    [
      'path',
      [
        { type: 'object', value: 2 },
        { type: 'list', value: [{ type: 'string', value: 'a' }] },
      ],
    ],
  ]);
  expect(properties.constructor).toBeUndefined();
  const { c } = (await load('maps/endless.tmj')).properties;
  expect(c).toMatchObject({
    customType: 'C',
    value: { n: { type: 'float' }, inner: { value: { on: { value: true } } } },
  });
});

test('a layer takes on the effects of its groups', async () => {
  const map = await load('maps/level.tmx');
  expect(map.layers[0]).toMatchObject({ offsetX: 7, opacity: 0.5, parallaxX: 0.25, tint: { color: 0x804000 } });
  expect(map.layers[2]).toMatchObject({ repeatX: true, image: { path: 'maps/b.png', transparentColor: 0xff00ff } });
  expect(map.images).toEqual(['maps/s.png', 'sets/a.png', 'sets/c.png', 'maps/b.png']);
  expect(structuredClone(map).tiles.size).toBe(10);
});

test('a tile has its rectangle, class, shapes and animation', async () => {
  const map = await load('maps/level.tmx');
  expect(tileAt(map, map.layers[0], 1, 1)).toMatchObject({
    className: 'Chest',
    x: 8,
    y: 4,
    width: 20,
    height: 10,
    shapes: [{ shape: 'rectangle', x: 1, y: 2, width: 3, height: 4 }],
    animation: [
      { gid: 14, durationMs: 100 },
      { gid: 9, durationMs: 300 },
    ],
  });
  expect(tileAt(map, map.layers[0], 0, 1).gid).toBe(2);
  expect(tileAt(map, map.layers[0], -1, 0)).toBeUndefined();
});

test('an object inherits from its template and its tile, and may have any shape', async () => {
  const { objects } = (await load('maps/level.tmx')).layers[3];
  expect(objects[0]).toMatchObject({ name: 'chest', className: 'Chest', gid: 9, flipX: true, x: 10, width: 20 });
  expect(objects[0].properties).toMatchObject({
    solid: { value: true },
    icon: { value: 'kit/i.png' },
    loot: { value: { gold: { value: 9 }, rare: { value: true } } },
  });
  expect(objects.map(({ shape }) => shape).join(' ')).toBe(
    'tile polygon polyline ellipse point text capsule rectangle',
  );
  expect(objects[1]).toMatchObject({ className: 'Zone', rotation: Math.PI / 2, points: [0, 0, 4, 0, 4, -3] });
  expect(objects[5].text).toMatchObject({ text: '<b>', bold: true, horizontalAlign: 'center' });
});

test('a tileset that only a template uses joins the map after the others', async () => {
  const text = xmlMap(`${sheet}<objectgroup><object template="kit/chest.tx"/></objectgroup>`);
  const map = await load('m', { ...samples, m: text });
  expect(map.tiles.get(map.layers[0].objects[0].gid)).toMatchObject({ gid: 9, className: 'Chest' });
});

test('chunks two million cells apart take little room', async () => {
  const [layer] = (await load('maps/endless.tmj')).layers;
  expect([cellAt(layer, -1e6, -1e6), cellAt(layer, 1e6 + 1, 1e6), cellAt(layer, 0, 0)]).toEqual([1, 6, 0]);
  expect(layer.blocks.size).toBe(2);
});

test('JSON from before Tiled 1.2 keeps its properties', async () => {
  const tileset = { firstgid: 1, tilewidth: 8, tileheight: 8, image: 'a.png', imagewidth: 8, imageheight: 8 };
  const old = {
    orientation: 'orthogonal',
    width: 1,
    height: 1,
    tilewidth: 8,
    tileheight: 8,
    layers: [],
    tilesets: [{ ...tileset, tileproperties: { 0: { hp: '3' } }, tilepropertytypes: { 0: { hp: 'int' } } }],
  };
  expect((await load('m', { m: JSON.stringify(old) })).tiles.get(1).properties.hp.value).toBe(3);
});

test('an image with no stated size is measured, from a file or embedded', async () => {
  const png = PNG.sync.write(new PNG({ width: 36, height: 18 }));
  for (const image of [
    '<image source="a.png"/>',
    `<image format="png"><data encoding="base64">${png.toString('base64')}</data></image>`,
  ]) {
    const m = xmlMap(`<tileset firstgid="1" tilewidth="16" tileheight="16" margin="1" spacing="2">${image}</tileset>`);
    const { tiles } = await load('m', { m, 'a.png': png });
    expect([...tiles.values()].map(({ x, y }) => [x, y])).toEqual([
      [1, 1],
      [19, 1],
    ]);
  }
});

test.for([
  ['GIF', '474946383961 2c01 c800'],
  ['BMP', `424d ${'00'.repeat(16)} 2c010000 38ffffff`],
  ['JPEG', 'ffd8 ffe0 0004 0000 ffc2 0011 08 00c8 012c'],
  ['lossy WebP', '52494646 00000000 57454250 56503820 00000000 000000 9d012a 2c01 c800'],
  ['lossless WebP', '52494646 00000000 57454250 5650384c 00000000 2f 2bc13100'],
  ['extended WebP', '52494646 00000000 57454250 56503858 0a000000 00000000 2b0100 c70000'],
])('a %s header gives its size', ([, hex]) => {
  expect(imageSize(Buffer.from(hex.replaceAll(' ', '').padEnd(64, '0'), 'hex'))).toEqual([300, 200]);
});

test.for([
  ['a/b/m.tmx', '..\\t/./x.tsx', 'a/t/x.tsx'],
  ['m.tmx', '../../x.tsx', '../../x.tsx'],
  ['/a/m.tmx', '../../x.tsx', '/x.tsx'],
  ['C:\\a\\m.tmx', '..\\x.tsx', 'C:/x.tsx'],
  ['a/m.tmx', 'D:/x.tsx', 'D:/x.tsx'],
  ['https://example.test/a/m.tmx?v=1/2', '../../x.tsx', 'https://example.test/x.tsx'],
])('from %s, %s means %s', ([referrer, reference, expected]) => {
  expect(resolvePath(referrer, reference)).toBe(expected);
});
