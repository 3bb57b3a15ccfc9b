import { expect, test } from 'vitest';
import {
  ArcadeBody,
  arcadePlugin,
  bool,
  choice,
  Collider,
  color,
  createWorld,
  data,
  defineComponent,
  definePrefab,
  entity as entityField,
  f32,
  i32,
  loadWorld,
  MapObject,
  Position,
  saveWorld,
  spawnMap,
  Sprite,
  text,
  tileGrid,
  TileLayer,
  tileMapPlugin,
  warningPlugin,
} from 'able-ecs';
import { inspectFile, loadTiledMap } from 'able-ecs/formats';
import { SPRITE } from '../../../src/draw/items.ts';
import {
  art,
  entity,
  field,
  fullLevel,
  fullProject,
  layer,
  level,
  loadProject,
  png,
  project,
  reference,
  things,
  tile,
  walls,
} from '../../formats/ldtk-project.ts';

async function open(content, files = {}) {
  const assets = await loadProject(content, files);
  const world = createWorld({ capacity: 50, kernels: 'portable' });
  arcadePlugin(world, { gravity: 900 });
  tileMapPlugin(world, assets);
  Object.assign(world.drawList.view, { surfaceWidth: 200, surfaceHeight: 200 });
  return { world, maps: assets.maps };
}

async function spawned(layers, options = {}, more = {}) {
  const { world } = await open(project([level('One', layers, more)]));
  spawnMap(world, 'game/One', options);
  return world;
}

/** Each item as its source rectangle or colour, its top-left corner and size, its flips and its alpha. */
function drawn(world) {
  const list = world.draw();
  return Array.from({ length: list.count }, (_, i) => {
    const part = list.kind[i] === SPRITE && list.images.frames[list.source[i]].part;
    const [width, height] = [list.width[i], list.height[i]];
    const box = [list.x[i] - width * list.anchorX[i], list.y[i] - height * list.anchorY[i], width, height];
    return `${part ? [part.x, part.y, part.width, part.height].join() : `#${list.color[i].toString(16)}`} at ${box.join()} ${list.flags[i] & 3} ${list.alpha[i]}`;
  });
}

function feetAt(world, x) {
  const body = world.spawn(ArcadeBody, Collider({ width: 2, height: 2 }), Position({ x, y: -4 }));
  for (let step = 0; step < 30; step++) world.step(1 / 60);
  const feet = Math.round(world.get(body, Position).y + 1);
  world.despawn(body);
  return feet > 40 ? 'falls' : feet;
}
const floorOf = (world) => [4, 12, 20, 28].map((x) => feetAt(world, x));

test('stacked, flipped, faint and shifted tiles are drawn in the order of the file, over the colour of the level', async () => {
  const tiles = [tile(8, 0, 4), tile(8, 0, 2, { f: 1, a: 0.5 }), tile(3, 5, 0, { f: 2 })];
  const world = await spawned([
    art(tiles, { __pxTotalOffsetX: 2, __pxTotalOffsetY: -1, __opacity: 0.5 }),
    layer('Hidden', 'AutoLayer', { __tilesetDefUid: 1, autoLayerTiles: tiles, visible: false }),
  ]);
  const items = [
    '#102030 at 0,0,32,24 0 1',
    '11,11,8,8 at 10,-1,8,8 0 0.5',
    '21,1,8,8 at 10,-1,8,8 1 0.25',
    '1,1,8,8 at 5,4,8,8 2 0.5',
  ];
  expect(drawn(world)).toEqual(items);

  const grid = tileGrid(world, 'Art');
  expect(grid.get(1, 0)).toMatchObject({ id: 4, properties: { Hard: { value: true }, data: { value: 'ore' } } });
  const snapshot = world.snapshot();
  grid.set(3, 2, grid.get(1, 0).gid);
  grid.set(1, 0, 0);
  expect(drawn(world)).toEqual([items[0], items[3], '11,11,8,8 at 26,15,8,8 0 0.5']);
  world.restore(snapshot);
  expect(drawn(world)).toEqual(items);
  world.drawList.view.x = 14;
  expect(drawn(world)).toEqual(items.slice(0, 3));
});

// The editor puts a layer at the camera's centre times its factors: here 100, 100. One that is not scaled starts from the level's middle.
test.for([
  [{ parallaxFactorX: 0.5, parallaxFactorY: 0 }, '54,4,4,4'],
  [{ parallaxFactorX: 0, parallaxFactorY: 0.5 }, '8,58,8,8'],
  [{ parallaxFactorX: -0.5, parallaxFactorY: -0.25 }, '-38,-13,12,12'],
  [{ parallaxFactorX: 0.5, parallaxFactorY: 0.25, parallaxScaling: false }, '50,30,8,8'],
] as const)('a tile of a layer with %j lies where the editor shows it', async ([settings, box]) => {
  const content = project([level('One', [art([tile(8, 8, 0)])])]);
  Object.assign(content.defs.layers[1], settings);
  const { world } = await open(content);
  Object.assign(world.drawList.view, { x: -100, y: -100, surfaceWidth: 400, surfaceHeight: 400 });
  spawnMap(world, 'game/One');
  expect(drawn(world)[1]).toBe(`1,1,8,8 at ${box} 0 1`);
});

test('an IntGrid layer has its own grid and values, and shows their colours unless rules paint it', async () => {
  const fine = layer('Fine', 'IntGrid', { __gridSize: 4, __cWid: 2, __cHei: 1, intGridCsv: [0, 2] });
  const world = await spawned([fine, walls({ __tilesetDefUid: 1, autoLayerTiles: [tile(0, 16, 0)] })]);
  expect(drawn(world).slice(1).sort()).toEqual(['#ff00 at 4,0,4,4 0 1', '1,1,8,8 at 0,16,8,8 0 1']);
  const grid = tileGrid(world, 'Fine');
  expect([grid.columns, grid.at(5, 1).gid, grid.at(5, 1).className, grid.centerOf(1, 0)]).toEqual([
    2,
    2,
    'mud',
    { x: 6, y: 2 },
  ]);
  grid.set(0, 0, 'wall');
  grid.set(1, 0, 3);
  expect([grid.get(0, 0).gid, grid.get(1, 0).gid]).toEqual([1, 3]);
  expect(() => grid.set(0, 0, 'lava')).toThrow(/"lava"/);
});

test.for([
  [{}, ['falls', 'falls', 'falls', 'falls']],
  [{ solid: { layers: ['Walls'] } }, [16, 8, 16, 16]],
  [{ solid: { values: [1, 3] } }, [16, 16, 16, 'falls']],
  [{ solid: { values: { Walls: ['mud'] } } }, ['falls', 8, 'falls', 16]],
  [{ solid: { properties: ['ground', 'Hard'] } }, [16, 16, 'falls', 0]],
  [{ solid: { properties: ['barrier'] }, oneWay: { values: ['wall'] } }, [16, 16, 4, 'falls']],
])('%j is solid, also after a load', async ([options, floor]) => {
  const layers = [
    things([entity('Post', 'p', [20, 20], [], { __tags: ['barrier'] })]),
    art([tile(24, 0, 4), tile(24, 0, 0), tile(0, 0, 0)]),
    walls(),
  ];
  const world = await spawned(layers, options);
  const { world: other } = await open(project([level('One', layers)]));
  loadWorld(other, saveWorld(world));
  expect(other.hash()).toBe(world.hash());
  expect([floorOf(world), floorOf(other)]).toEqual([floor, floor]);
});

test('marks that no map has are refused, and a map with nothing solid is warned of with those that it has', async () => {
  const { world } = await open(project([level('One', [art([tile(0, 0, 4)]), walls()])]));
  const marks = 'layers: ["Walls", "Art"], properties: ["ground", "Hard"], values: ["wall", "mud", 3]';
  expect(() => spawnMap(world, 'game/One', { solid: { layers: ['Wals'] } })).toThrow(marks);
  expect(() => spawnMap(world, 'game/One', { solid: { layers: 'Walls' } })).toThrow(/arrays of names/);
  expect(world.count).toBe(0);
  const warnings = [];
  warningPlugin(world, { onWarning: (message) => warnings.push(message) });
  const root = spawnMap(world, 'game/One', { solid: { values: [1] } });
  floorOf(world);
  expect(warnings).toEqual([]);
  world.despawn(root);
  spawnMap(world, 'game/One');
  floorOf(world);
  expect(warnings).toEqual([expect.stringContaining(`solid: { ${marks} }`)]);
});

test('a save fits a project that was edited since: new layers get its marks, and edited values stay', async () => {
  const world = await spawned([walls()], { solid: { values: ['wall'] } });
  tileGrid(world, 'Walls').set(3, 1, 'wall');
  const added = walls({ __identifier: 'More', intGridCsv: [0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0] });
  const { world: other } = await open(project([level('One', [walls(), art([tile(0, 0, 0)]), added])]));
  loadWorld(other, saveWorld(world));
  expect([other.query(TileLayer).count, floorOf(other)]).toEqual([4, [16, 16, 0, 8]]);
});

test('fields of every kind set those of the prefab', async () => {
  const any = () => data({ default: null });
  const Kit = defineComponent('Kit', {
    life: i32(),
    speed: f32(),
    isOpen: bool(),
    note: text(),
    mood: text(),
    gait: choice(['walk', 'runFast']),
    tint: color(),
    file: text(),
    kept: i32({ default: 7 }),
    home: any(),
    goalX: f32(),
    goalY: f32(),
    way: any(),
    icon: any(),
    friend: entityField(),
    far: entityField(),
    farName: text(),
    all: any(),
  });
  const [near, far] = [reference('b', 'One'), reference('c', 'Two')];
  const fields = [
    field('Life', 'Int', 3),
    field('Kit_speed', 'Float', 1.5),
    field('is_open', 'Bool', true),
    field('note', 'Multilines', 'a\nb'),
    field('mood', 'LocalEnum.Mood', 'Glad'),
    field('gait', 'LocalEnum.Gait', 'Run_fast'),
    field('tint', 'Color', '#0A0B0C'),
    field('file', 'FilePath', '../a.txt'),
    field('kept', 'Int', null),
    field('absent', 'Array<Int>', []),
    field('home', 'Point', { cx: 1, cy: 0 }),
    field('goal', 'Point', { cx: 0, cy: 2 }),
    field('way', 'Array<Point>', [{ cx: 0, cy: 0 }, null]),
    field('icon', 'Tile', { tilesetUid: 1, x: 1, y: 1, w: 18, h: 8 }),
    field('friend', 'EntityRef', near),
    field('far', 'EntityRef', far),
    field('farName', 'EntityRef', far),
    field('all', 'Array<EntityRef>', [near, far]),
  ];
  const one = level('One', [
    things([entity('Hero', 'a', [4, 16], fields), entity('Rock', 'b', [0, 0])], { __pxTotalOffsetY: 1 }),
  ]);
  const { world } = await open(project([one, level('Two', [things([entity('Rock', 'c', [0, 0])])])]));
  const prefabs = [definePrefab('Hero', [Kit]), definePrefab('Rock', [])];
  spawnMap(world, 'game/Two', { prefabs });
  spawnMap(world, 'game/One', { prefabs, x: 100 });
  const { friend, far: other, ...values } = world.get(world.query(Kit).first, Kit);
  expect([friend, other].map((id) => world.get(id, MapObject).name)).toEqual(['b', 'c']);
  expect(world.get(world.query(Kit).first, Position)).toEqual({ x: 104, y: 9 });
  expect(values).toEqual({
    life: 3,
    speed: 1.5,
    isOpen: true,
    note: 'a\nb',
    mood: 'Glad',
    gait: 'runFast',
    tint: 0x0a0b0c,
    file: 'a.txt',
    kept: 7,
    home: { x: 112, y: 5 },
    goalX: 104,
    goalY: 21,
    way: [{ x: 104, y: 5 }, null],
    icon: { image: 'game/sheet.png', frame: '1,1,18,8' },
    farName: 'c',
    all: [
      { map: 'game/One', name: 'b' },
      { map: 'game/Two', name: 'c' },
    ],
  });
  const count = world.count;
  const bare = [definePrefab('Hero', [Position]), prefabs[1]];
  expect(() => spawnMap(world, 'game/One', { prefabs: bare })).toThrow(/field "Life" of object 1.*no field of Hero/);
  expect(world.count).toBe(count);
});

test('with ignoreUnknown a game takes the classes and fields that it knows, and still refuses a wrong value', async () => {
  const hero = entity('Hero', 'a', [4, 16], [field('life', 'Int', 3), field('home', 'Point', { cx: 1, cy: 0 })]);
  const { world } = await open(project([level('One', [things([hero, entity('Rock', 'b', [0, 0])])])]));
  const [Life, Lit] = [defineComponent('Life', { life: i32() }), defineComponent('Lit', { life: bool() })];
  const spawn = (kit, more) => spawnMap(world, 'game/One', { prefabs: [definePrefab('Hero', [kit])], ...more });
  expect(() => spawn(Life)).toThrow(/"home".*ignoreUnknown/);
  expect(() => spawn(Life, { ignoreUnknown: 1 })).toThrow(/true or false as ignoreUnknown/);
  expect(() => spawn(Lit, { ignoreUnknown: true })).toThrow(/Lit.life cannot be 3/);
  spawn(Life, { ignoreUnknown: true });
  const objects = [...world.query(MapObject)].map((id) => [world.get(id, MapObject).className, world.tryGet(id, Life)]);
  expect(objects).toEqual([
    ['Hero', { life: 3 }],
    ['Rock', undefined],
  ]);
});

test.for([
  ['Stretch', '1,1,8,8 at 0,0,8,16'],
  ['FitInside', '1,1,8,8 at 0,8,8,8'],
  ['Cover', '3,1,4,8 at 0,0,8,16'],
  ['FullSizeCropped', '1,1,8,8 at 0,8,8,8'],
])("an entity's tile lies in its box by %s, and the editor's icons are left out", async ([mode, item]) => {
  const shown = (tilesetUid) => entity('Hero', 'a', [4, 16], [], { __tile: { tilesetUid, x: 1, y: 1, w: 8, h: 8 } });
  const content = project([level('One', [things([shown(1), shown(2)])])]);
  content.defs.entities[0].tileRenderMode = mode;
  const { world } = await open(content);
  spawnMap(world, 'game/One');
  expect([world.query(Sprite).count, drawn(world)[1]]).toEqual([1, `${item} 0 1`]);
});

test('a background image is cropped and scaled, or repeated up to the edges', async () => {
  const __bgPos = { topLeftPx: [2, 3], scale: [2, 0.5], cropRect: [4, 0, 12, 10] };
  expect(drawn(await spawned([], {}, { bgRelPath: 'sky.png', __bgPos }))[1]).toBe('4,0,12,10 at 2,3,24,5 0 1');
  const repeated = await spawned(
    [],
    {},
    { bgRelPath: 'sky.png', bgPos: 'Repeat', bgPivotX: 1, bgPivotY: 0, pxHei: 14 },
  );
  expect(drawn(repeated).slice(1)).toEqual(
    ['8,0,12,10 at 0,0,12,10', '0,0,20,10 at 12,0,20,10', '8,0,12,4 at 0,10,12,4', '0,0,20,4 at 12,10,20,4'].map(
      (item) => `${item} 0 1`,
    ),
  );
});

test('each level of each world knows its place and neighbours', async () => {
  const free = [
    level('A', [], { worldX: -32, worldY: 8, worldDepth: 1, __neighbours: [{ levelIid: 'iid-B', dir: '<' }] }),
    level('B', []),
  ];
  const column = ['C', 'A'].map((name) => level(name, [], { iid: name, worldX: -1, worldY: -1 }));
  const worlds = [
    { identifier: 'Up', worldLayout: 'GridVania', levels: free },
    { identifier: 'Down', worldLayout: 'LinearVertical', levels: column },
  ];
  const { maps } = await open(project([], { worlds, worldLayout: null }));
  expect(Object.keys(maps)).toEqual(['game/A', 'game/B', 'game/C', 'game/Down/A']);
  const size = { width: 32, height: 24 };
  expect(maps['game/A'].data.place).toEqual({
    world: 'Up',
    x: -32,
    y: 8,
    ...size,
    depth: 1,
    neighbors: [{ map: 'game/B', side: 'below' }],
  });
  expect(maps['game/Down/A'].data.place).toEqual({
    world: 'Down',
    x: 0,
    y: 24,
    ...size,
    depth: 0,
    neighbors: [{ map: 'game/C', side: 'n' }],
  });
});

test('a project of version 0.6 is read by its own fields', async () => {
  const hero = { __identifier: 'Hero', defUid: 30, px: [12, 16], __tile: { tilesetUid: 1, srcRect: [11, 1, 8, 8] } };
  const layers = [things([hero]), layer('Walls', 'IntGrid', { intGrid: [{ coordId: 5, v: 0 }], pxOffsetX: 3 })];
  const neighbour = { iid: undefined, uid: 1, __bgColor: undefined, __neighbours: [{ levelUid: 2, dir: 'e' }] };
  const content = project([level('One', layers, neighbour), level('Two', [], { iid: undefined, uid: 2 })], {
    bgColor: '#000011',
  });
  content.defs.layers[0].intGridValues = [{ identifier: 'rock', color: '#123456' }];
  const { world, maps } = await open(content);
  spawnMap(world, 'game/One');
  expect(drawn(world)).toEqual(['#11 at 0,0,32,24 0 1', '#123456 at 11,8,8,8 0 1', '11,1,8,8 at 8,8,8,8 0 1']);
  expect(tileGrid(world, 'Walls').get(1, 1)).toMatchObject({ gid: 1, className: 'rock' });
  expect(maps['game/One'].data.place.neighbors).toEqual([{ map: 'game/Two', side: 'e' }]);
});

test('inspectFile sums up the levels, and loadTiledMap points to loadMaps', async () => {
  const read = (path) => JSON.stringify(path === 'p' ? fullProject : fullLevel);
  const { levels, tileLayers } = await inspectFile('p', read);
  expect(levels).toEqual(['One', 'Two']);
  expect(tileLayers[0]).toMatchObject({ name: 'Walls', groups: ['One'], nonEmpty: 5 });
  await expect(loadTiledMap('p', read)).rejects.toThrow(/LDtk project.*loadMaps/);
});

const one = (...layers) => project([level('One', layers)]);
const aseprite = Buffer.from('\0\0\0\0\xe0\xa5\x01\0\x10\0\x10\0\x20\0', 'latin1');
const vast = project([level('One', [])]);
vast.defs.tilesets[0].pxWid = 2 ** 30;

test.for([
  ['BAD_FILE', /cut off/, JSON.stringify(fullProject).slice(0, 500)],
  ['BAD_FILE', /layer "Walls" has 2 values for its 12 cells/, one(walls({ intGridCsv: [1, 2] }))],
  ['BAD_FILE', /cell 0 that is no whole number/, one(walls({ intGridCsv: Array(12).fill(-1) }))],
  ['BAD_FILE', /a tile of .*"Art" has the px/, one(art([{ px: [0], src: [0, 0] }]))],
  ['BAD_FILE', /tileset that the project does not define/, one(art([], { __tilesetDefUid: 9 }))],
  ['BAD_FILE', /identifier of another level/, project([level('A', []), level('A', [])])],
  ['BAD_FILE', /Two\.ldtkl: it is not an LDtk level/, fullProject, { 'w/Two.ldtkl': fullProject }],
  ['LOAD_FAILED', /w\/Two\.ldtkl, which w\/game\.ldtk refers to/, fullProject],
  ['BAD_FILE', /sheet\.png: it is an Aseprite document.*PNG/, one(art([])), { 'w/art/sheet.png': aseprite }],
  ['BAD_FILE', /Aseprite document.*Export/, aseprite],
  ['BAD_FILE', /one level of an LDtk project.*\.ldtk/, fullLevel],
  ['BAD_FILE', /simple export.*\.ldtk/, { identifier: 'One', uniqueIdentifer: 'a', layers: [] }],
  ['BAD_FILE', /Tiled project.*\.tmx/, '{\n "commands": [], "extensionsPath": "extensions", "folders": ["."] }'],
  ['BAD_FILE', /Ogmo.*LDtk/, '{ "ogmoVersion": "3.4.0" }'],
  ['BAD_FILE', /another engine.*Tiled/, '[gd_scene load_steps=2 format=3]'],
  ['BAD_FILE', /an image, not a map/, png(1, 1)],
  ['LIMIT_EXCEEDED', /16777216 cells in a layer/, one(art([], { __cWid: 5000, __cHei: 5000 }))],
  ['LIMIT_EXCEEDED', /1048576 cells from the origin/, one(art([], { __cWid: 2 ** 21, __cHei: 1 }))],
  [
    'LIMIT_EXCEEDED',
    /67108864 cells/,
    project([level('A', [], { pxWid: 1e6, pxHei: 1e6, bgRelPath: 'sky.png', bgPos: 'Repeat' })]),
  ],
  ['LIMIT_EXCEEDED', /1048576 tiles/, vast],
  ['LIMIT_EXCEEDED', /16384 levels/, project(Array.from({ length: 16_385 }, (_, i) => level(`L${i}`, [])))],
])('%s: %s', async ([code, message, content, files]) => {
  await expect(loadProject(content, files)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});
