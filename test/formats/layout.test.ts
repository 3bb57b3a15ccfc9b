import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadTiledMap, objectOutline, objectPosition } from 'able-ecs/formats';
import { cellCenter } from '../../formats/layout/grid.ts';
import { createTilePicture } from '../../formats/layout/picture.ts';
import { placeTileObject } from '../../formats/layout/objects.ts';
import { visitTiles } from '../../formats/layout/visit-tiles.ts';
import { csvLayer, reader, samples, sheet, xmlMap } from './samples.ts';

const everywhere = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };
const load = (body, attributes) => loadTiledMap('m', reader({ ...samples, m: xmlMap(body, attributes) }));
const near = (values) => values.map((value) => expect.closeTo(value, 4));

function pictures(map, view = everywhere) {
  const found = [];
  visitTiles(map, map.layers[0], view, createTilePicture(), (picture) => found.push({ ...picture }));
  return found;
}

test.for([
  [{ renderorder: 'right-down' }, '00 10 01 11'],
  [{ renderorder: 'right-up' }, '01 11 00 10'],
  [{ renderorder: 'left-down' }, '10 00 11 01'],
  [{ renderorder: 'left-up' }, '11 01 10 00'],
  [{ orientation: 'isometric' }, '00 01 10 11'],
  [{ orientation: 'staggered', staggeraxis: 'x', staggerindex: 'even' }, '10 00 11 01'],
  [{ orientation: 'staggered', staggeraxis: 'x', staggerindex: 'odd' }, '00 10 01 11'],
])('%j draws %s', async ([attributes, order]) => {
  const map = await load(sheet + csvLayer([1, 1, 1, 1]), attributes);
  expect(
    pictures(map)
      .map(({ column, row }) => `${column}${row}`)
      .join(' '),
  ).toBe(order);
});

test('rows of pointed hexagons are three quarters of a cell apart, and every other is shifted', async () => {
  const map = await load('', { orientation: 'hexagonal', hexsidelength: 8, staggeraxis: 'y' });
  expect([-1, 0, 1].map((row) => cellCenter(map, 1, row, {}))).toEqual([
    { x: 32, y: -4 },
    { x: 24, y: 8 },
    { x: 32, y: 20 },
  ]);
});

test('a view gets every picture that touches it, in the order of the whole', async () => {
  const between = (min, max) => fc.integer({ min, max });
  const grid = fc.record({
    orientation: fc.constantFrom('orthogonal', 'isometric', 'staggered', 'hexagonal'),
    renderorder: fc.constantFrom('right-down', 'left-up'),
    staggeraxis: fc.constantFrom('x', 'y'),
    staggerindex: fc.constantFrom('odd', 'even'),
    tilewidth: between(8, 21),
    tileheight: between(8, 21),
    hexsidelength: between(0, 8),
  });
  const numbers = fc.tuple(between(1, 40), between(1, 40), between(-20, 20), between(-40, 120), between(-40, 120));
  const property = fc.asyncProperty(grid, numbers, async (attributes, [width, height, offset, left, top]) => {
    const tileset = `<tileset firstgid="1"><tileoffset x="${offset}" y="${offset % 7}"/>
      <tile id="0"><image source="a" width="${width}" height="${height}"/></tile></tileset>`;
    const cells = Array.from({ length: 144 }, (_, i) => ((i * 7) % 16) * 2 ** 28 + 1);
    const map = await load(tileset + csvLayer(cells, 'offsetx="5.5" offsety="-9"'), {
      ...attributes,
      width: 12,
      height: 12,
    });
    const touches = ({ x, y, rotation }) => {
      const [cos, sin] = [Math.abs(Math.cos(rotation)), Math.abs(Math.sin(rotation))];
      const touchesX = Math.abs(x - left - 15) < 15 + (width * cos + height * sin) / 2 - 1e-6;
      return touchesX && Math.abs(y - top - 15) < 15 + (width * sin + height * cos) / 2 - 1e-6;
    };
    const all = pictures(map);
    expect(all).toHaveLength(144);
    expect(pictures(map, { left, top, right: left + 30, bottom: top + 30 }).filter(touches)).toEqual(
      all.filter(touches),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});

test.for(['orthogonal', 'isometric', 'staggered', 'hexagonal'])(
  'a view of a large %s map reads no more cells',
  async (orientation) => {
    const reads = [];
    for (const size of [40, 200]) {
      const map = await load(sheet + csvLayer(Array(size * size).fill(1)), { orientation, width: size, height: size });
      const { blocks } = map.layers[0];
      let count = 0;
      map.layers[0].blocks = { get: (key) => (count++, blocks.get(key)) };
      const { x, y } = cellCenter(map, 20, 20, {});
      expect(pictures(map, { left: x - 40, top: y - 40, right: x + 40, bottom: y + 40 }).length).toBeGreaterThan(24);
      reads.push(count);
    }
    expect(reads[1]).toBe(reads[0]);
  },
);

test('a tileset may fit its tiles to the grid', async () => {
  const tile = '<tileoffset x="4"/><tile id="0"><image source="a" width="64" height="32"/></tile>';
  const tileset = `<tileset firstgid="1" tilerendersize="grid" fillmode="preserve-aspect-fit">${tile}</tileset>`;
  expect(pictures(await load(tileset + csvLayer([1, 0, 0, 0])))).toMatchObject([{ x: 9, y: 8, width: 16, height: 8 }]);
});

test('time picks the frame of an animated tile', async () => {
  const map = await load(`<tileset firstgid="1" source="sets/things.TSJ"/>${csvLayer([1, 0, 0, 0])}`);
  const shown = [undefined, 0.05, 0.15, 0.45, -0.05].map((time) => pictures(map, { ...everywhere, time })[0].tile.id);
  expect(shown).toEqual([5, 5, 0, 5, 0]);
});

test('a layer with half parallax follows the camera halfway', async () => {
  const map = await load(sheet + csvLayer([1, 0, 0, 0], 'parallaxx="0.5"'));
  expect(pictures(map, { left: 40, top: 0, right: 160, bottom: 50, parallax: true })).toMatchObject([{ x: 58, y: 8 }]);
});

test('objects are turned about their position, and tiles are aligned to it', async () => {
  const map = await loadTiledMap('maps/level.tmx', reader(samples));
  const layer = map.layers[3];
  const picture = createTilePicture();
  expect(objectOutline(map, layer, layer.objects[1])).toEqual(near([1, 2, 1, 6, 4, 6]));
  expect(placeTileObject(map, layer, layer.objects[0], picture)).toBe(true);
  expect(picture).toMatchObject({ x: 10, y: 20, width: 20, height: 10, flipX: true });
  placeTileObject(map, layer, { ...layer.objects[0], gid: 1, rotation: Math.PI / 2 }, picture);
  expect([picture.x, picture.y]).toEqual(near([15, 30]));
  expect(placeTileObject(map, layer, layer.objects[1], picture)).toBe(false);
  const [x, y] = objectOutline(map, layer, layer.objects[3]).slice(10);
  expect(((x - 2) / 2) ** 2 + (y - 1) ** 2).toBeCloseTo(1, 4);
});

test('an isometric object that covers a cell becomes its diamond', async () => {
  const body = '<objectgroup offsety="100"><object x="16" y="0" width="16" height="16"/></objectgroup>';
  const map = await load(body, { orientation: 'isometric', tilewidth: 32 });
  const [layer] = map.layers;
  expect(objectPosition(map, layer, layer.objects[0], {})).toEqual({ x: 48, y: 108 });
  expect(objectOutline(map, layer, layer.objects[0])).toEqual(near([48, 108, 64, 116, 48, 124, 32, 116]));
});

test.for([
  { renderorder: 'right-down' },
  { renderorder: 'left-up' },
  { orientation: 'isometric' },
  { orientation: 'staggered', staggeraxis: 'x' },
])('a view of a vast, nearly empty map %j leaps over the gaps and misses no tile', async (attributes) => {
  const edges = [-1_048_576, -129, -128, -1, 64, 255, 1_048_575];
  const places = edges.flatMap((x) => edges.map((y) => [x, y]));
  const chunks = places.map(([x, y]) => `<chunk x="${x}" y="${y}" width="1" height="1">1</chunk>`);
  const map = await load(`${sheet}<layer><data encoding="csv">${chunks.join('')}</data></layer>`, attributes);
  const found = pictures(map).map(({ column, row }) => [column, row]);
  expect(found.sort((a, b) => a[0] - b[0] || a[1] - b[1])).toEqual(places);
});
