import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  bool,
  color,
  createHeadlessBackend,
  createWorld,
  data,
  defineComponent,
  definePrefab,
  entity,
  f32,
  i32,
} from 'able-ecs';
import { loadMaps, spawnMap, text, tileMapPlugin } from 'able-ecs';
import { writeMap } from './write-map.ts';

const Glow = defineComponent('Glow', {
  hue: color(),
  reach: f32(),
  steps: i32(),
  lit: bool(),
  note: text(),
  next: entity(),
  extra: data({ default: 0 }),
});
const Lamp = definePrefab('Lamp', [Glow]);

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const length = fc.integer({ min: 0, max: 160 }).map((quarters) => quarters / 4);
const words = fc.constantFrom('', 'a', ' <b> & "c" ', 'two\nlines', '#ff336699', '12', 'true');
const hue = fc.constantFrom('#ff336699', '#80000000', '#00ffffff');
const flipped = (gid) => fc.integer({ min: 0, max: 3 }).map((flips) => gid + flips * 2 ** 30);

const fields = fc.uniqueArray(
  fc.oneof(
    fc.oneof(hue, fc.constant('')).map((value) => ['hue', 'color', value]),
    hue.map((value) => ['extra', 'color', value]),
    length.map((value) => ['reach', 'float', value]),
    fc.integer().map((value) => ['steps', 'int', value]),
    fc.boolean().map((value) => ['lit', 'bool', value]),
    words.map((value) => ['note', 'string', value]),
    fc.constantFrom(0, 1).map((value) => ['next', 'object', value]),
  ),
  { selector: ([name]) => name },
);
const properties = fc.oneof(
  fields,
  fields.map((list) => [['Glow', 'class', list]]),
);
const points = fc.array(fc.record({ x: length, y: length }), { minLength: 3, maxLength: 4 });
const label = fc.record({
  text: words,
  color: hue,
  bold: fc.boolean(),
  pixelsize: fc.constantFrom(9, 16),
  halign: fc.constantFrom('left', 'right'),
});
const shape = fc.oneof(
  fc.constantFrom({}, { ellipse: true }, { point: true }),
  ...[{ polygon: points }, { polyline: points }, { text: label }, { gid: flipped(1) }, { gid: flipped(2) }].map((one) =>
    fc.record(one),
  ),
);
const looks = {
  name: maybe(fc.constant('a & b')),
  width: maybe(length),
  height: maybe(length),
  rotation: maybe(length),
  visible: maybe(fc.boolean()),
};
const described = (kind) =>
  fc
    .tuple(fc.record({ ...looks, x: length, y: length, type: maybe(fc.constant('Lamp')), properties }), kind)
    .map(([rest, own]) => ({ ...rest, ...own }));
const objects = fc.array(described(fc.oneof(shape, fc.constant({ template: 'template' }))), { maxLength: 3 });

const effects = {
  opacity: maybe(fc.constantFrom(0, 0.5)),
  visible: maybe(fc.boolean()),
  tintcolor: maybe(hue),
  offsetx: maybe(length),
  offsety: maybe(length),
  parallaxx: maybe(length),
};
const layerOf = (type, own) => fc.record({ type: fc.constant(type), ...effects, ...own });
const plainLayer = fc.oneof(
  layerOf('tilelayer', { data: fc.array(fc.oneof(fc.constant(0), flipped(3)), { minLength: 4, maxLength: 4 }) }),
  layerOf('objectgroup', { draworder: fc.constantFrom('topdown', 'index'), objects }),
  layerOf('imagelayer', { image: fc.constant('sky.png'), repeatx: fc.boolean() }),
);
const map = fc.record({
  grid: fc.record({
    orientation: fc.constantFrom('orthogonal', 'isometric', 'staggered', 'hexagonal'),
    width: fc.constant(2),
    height: fc.constant(2),
    tilewidth: fc.constantFrom(16, 29),
    tileheight: fc.constantFrom(16, 15),
    hexsidelength: fc.constantFrom(8, 7),
    staggeraxis: fc.constantFrom('x', 'y'),
    staggerindex: fc.constantFrom('odd', 'even'),
  }),
  tileset: fc.record({
    tile: properties,
    offset: fc.record({ x: fc.nat(4), y: fc.nat(4) }),
    objectalignment: maybe(fc.constantFrom('top', 'center')),
  }),
  template: described(shape),
  layers: fc.array(fc.oneof(plainLayer, layerOf('group', { layers: fc.array(plainLayer, { maxLength: 2 }) })), {
    maxLength: 3,
  }),
});

async function spawned(files) {
  const world = createWorld({ capacity: 64, kernels: 'portable' });
  tileMapPlugin(world, await loadMaps(async (path) => new TextEncoder().encode(files[path]), { level: 'map' }));
  spawnMap(world, 'level', { prefabs: [Lamp] });
  const backend = createHeadlessBackend();
  backend.render(world.draw());
  return { lamps: [...world.query(Glow)].map((id) => world.get(id, Glow)), hash: world.hash(), items: backend.items };
}

test('a map gives the same entities and picture from XML, from JSON and from any mix', async () => {
  let lamps = 0;
  const property = fc.asyncProperty(map, fc.subarray(['map', 'set', 'template']), async (drawn, inXml) => {
    const layers = [{ type: 'objectgroup', objects: [{ id: 1, template: 'template', x: 0, y: 0 }] }, ...drawn.layers];
    const expected = await spawned(writeMap({ ...drawn, layers }, () => true));
    expect(await spawned(writeMap({ ...drawn, layers }, (name) => inXml.length < 3 && inXml.includes(name)))).toEqual(
      expected,
    );
    lamps += expected.lamps.length;
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
  expect(lamps).toBeGreaterThan(50);
});
