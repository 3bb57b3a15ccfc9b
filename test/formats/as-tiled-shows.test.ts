import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { color, createHeadlessBackend, createWorld, defineComponent, definePrefab, loadMaps, spawnMap } from 'able-ecs';
import { effectsPlugin, Position, tileGrid, tileMapPlugin, Viewport, warningPlugin } from 'able-ecs';
import { csvLayer, sheet, xmlMap } from './samples.ts';

const png = (width, height) => PNG.sync.write(new PNG({ width, height }));

async function open(files, url = 'm', prefabs?) {
  const asked = [];
  const read = async (path) => (asked.push(path), Buffer.from(files[path] ?? files[path.split('/').at(-1)] ?? ''));
  const assets = await loadMaps(read, { m: url });
  const world = createWorld({ capacity: 16, kernels: 'portable' });
  tileMapPlugin(world, assets);
  spawnMap(world, 'm', { prefabs });
  const backend = createHeadlessBackend();
  const drawn = () => (backend.render(world.draw()), backend.items);
  return { world, assets, asked, drawn };
}

test.for([
  [64, 32, { x: 0, y: 16 }],
  [64, 64, { x: 0, y: 16 }],
  [96, 16, { x: 64, y: 0 }],
])('a sheet that is now %i × %i is cut by its real size', async ([width, height, place]) => {
  const { assets, drawn } = await open({ m: xmlMap(sheet + csvLayer([5, 0, 0, 0])), 's.png': png(width, height) });
  expect(assets.images['m/s.png']).toMatchObject({ width, height });
  expect(assets.images['m/s.png'].frames[drawn()[0].frame]).toEqual({ ...place, width: 16, height: 16 });
});

test('so are the images of a collection and of a layer, but a sub-rectangle stays', async () => {
  const image = '<image source="a.png" width="10" height="10"/>';
  const tiles = `<tile id="0">${image}</tile><tile id="1" x="2" y="3" width="4" height="5">${image}</tile>`;
  const m = xmlMap(
    `<tileset firstgid="1">${tiles}</tileset>${csvLayer([1, 2, 0, 0])}<imagelayer>${image}</imagelayer>`,
  );
  const { drawn } = await open({ m, 'a.png': png(20, 30) });
  expect(drawn().map(({ x, y, width, height }) => [x, y, width, height])).toEqual([
    [10, 1, 20, 30],
    [18, 13.5, 4, 5],
    [10, 15, 20, 30],
  ]);
});

test('an image that only Tiled can show is refused with what to export', async () => {
  await expect(open({ m: xmlMap(sheet), 's.png': '8BPS\0\x01' })).rejects.toThrow(/s\.png: it is a Photoshop document/);
});

// From Tiled's rule: a slanted edge is (size - side) / 2 rounded down, a step one edge and the side, a cell two and the side.
test.for([
  [28, 14, 21, 28],
  [29, 14, 21, 28],
  [28, 15, 21, 27],
  [29, 15, 22, 29],
])('hexagons of size %i and side %i are %i apart, and end at %i', async ([size, side, step, bottom]) => {
  for (const axis of ['x', 'y']) {
    const grid = {
      orientation: 'hexagonal',
      tilewidth: size,
      tileheight: size,
      hexsidelength: side,
      staggeraxis: axis,
    };
    const { world, drawn } = await open({ m: xmlMap(sheet + csvLayer([1, 0, 0, 0]), grid) });
    const cells = tileGrid(world, 'L');
    const far = cells.centerOf(20, 20);
    expect(far[axis] - cells.centerOf(0, 0)[axis]).toBe(20 * step);
    expect(cells.cellAt(far.x, far.y)).toEqual({ column: 20, row: 20 });
    expect(drawn()[0].y + 8).toBe(axis === 'y' ? bottom : 28);
  }
});

test.for([
  ['orthogonal', 'topdown', [0, 2, 1]],
  ['isometric', 'topdown', [1, 2, 0]],
  ['isometric', 'index', [0, 1, 2]],
])('on an %s map, %s objects are stacked %j', async ([orientation, order, frames]) => {
  const objects = '<object gid="1" x="72" y="32"/><object gid="2" x="32" y="40"/><object gid="3" x="40" y="32"/>';
  const { drawn } = await open({
    m: xmlMap(`${sheet}<objectgroup draworder="${String(order)}">${objects}</objectgroup>`, { orientation }),
  });
  expect(drawn().map(({ frame }) => frame)).toEqual(frames);
});

test('an animation stops at a frame without a duration', async () => {
  const frames = [100, 0, 100].map((duration, id) => `<frame tileid="${id}" duration="${duration}"/>`).join('');
  const tileset = sheet.replace('</tileset>', `<tile id="0"><animation>${frames}</animation></tile></tileset>`);
  const { world, drawn } = await open({ m: xmlMap(tileset + csvLayer([1, 0, 0, 0])) });
  const shown = Array.from({ length: 4 }, () => (world.step(0.07), drawn()[0].frame));
  expect(shown).toEqual([0, 1, 1, 1]);
});

test('a layer that an early Tiled moved by whole cells is drawn there', async () => {
  const { drawn } = await open({ m: xmlMap(sheet + csvLayer([1, 0, 0, 0], 'x="1" y="2"')) });
  expect(drawn()).toMatchObject([{ x: 24, y: 40 }]);
});

test('a colour in a class of a JSON map sets its field', async () => {
  const Glow = defineComponent('Glow', { hue: color() });
  const properties = [{ name: 'Glow', type: 'class', value: { hue: '#ff336699' } }];
  const layers = [{ type: 'objectgroup', objects: [{ type: 'Lamp', properties }] }];
  const m = JSON.stringify({ orientation: 'orthogonal', width: 1, height: 1, tilewidth: 1, tileheight: 1, layers });
  const { world } = await open({ m }, 'm', [definePrefab('Lamp', [Glow])]);
  expect([...world.query(Glow)].map((id) => world.get(id, Glow).hue)).toEqual([0x336699]);
});

test.for([
  ['levels/m', 'levels/set #1/50% ?.png'],
  ['https://example.test/my%20levels/m', 'https://example.test/my%20levels/set %231/50%25 %3F.png'],
  ['file:///levels/m', 'file:///levels/set %231/50%25 %3F.png'],
])('from %s, an image with signs in its name is read at %s, and keeps its name', async ([url, expected]) => {
  const files = { m: xmlMap('<tileset firstgid="1" source="set #1/t"/>'), t: sheet.replace('s.png', '50% ?.png') };
  const { assets, asked } = await open(files, url);
  expect(asked.at(-1)).toBe(expected);
  expect(Object.keys(assets.images)).toEqual(['m/50% ?.png']);
});

test('an oblique map is refused by the option to change', async () => {
  await expect(open({ m: xmlMap('', { orientation: 'oblique' }) })).rejects.toThrow(/oblique.*"Orientation"/);
});

test('what Tiled shows and we do not is warned of, by layer and option', async () => {
  const body = `${sheet}${csvLayer([1, 0, 0, 0], 'mode="overlay"')}
    <objectgroup name="Clouds" parallaxx="0.5"><object gid="1"/></objectgroup>
    <objectgroup name="Zones" parallaxx="0.5"><object/></objectgroup>
    <objectgroup name="Signs"><object id="7"><text underline="1">Exit</text></object></objectgroup>`;
  const { world } = await open({ m: xmlMap(body) });
  const warnings = [];
  warningPlugin(world, { onWarning: (message) => warnings.push(message) });
  world.step(1 / 60);
  expect(warnings.filter((message) => message.includes('Tiled'))).toEqual(
    [/"L".*"Blend Mode"/, /"Clouds".*"Parallax Factor"/, /"Signs".*"Underline"/].map((text) =>
      expect.stringMatching(text),
    ),
  );
});

test('a layer and the objects on one take its blend mode, in each viewport', async () => {
  const objects = '<objectgroup mode="add"><object gid="1" y="16" width="16" height="16"/></objectgroup>';
  const { world, drawn } = await open({ m: xmlMap(sheet + csvLayer([1, 0, 0, 0], 'mode="multiply"') + objects) });
  expect(drawn().map(({ blend }) => blend)).toEqual([undefined, undefined]);
  effectsPlugin(world);
  for (const x of [0, 9000, 0]) world.spawn(Viewport({ width: 0.3 }), Position({ x }));
  expect(drawn().map(({ blend }) => blend)).toEqual(['multiply', 'add', 'multiply', 'add']);
});
