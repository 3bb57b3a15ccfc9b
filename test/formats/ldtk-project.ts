// Small LDtk projects, written from the format's schema.
import { PNG } from 'pngjs';
import { loadMaps } from 'able-ecs';

export const png = (width, height) => PNG.sync.write(new PNG({ width, height }));

export const field = (__identifier, __type, __value) => ({ __identifier, __type, __value });
export const tile = (x, y, id, more = {}) => ({
  px: [x, y],
  src: [1 + (id % 3) * 10, 1 + Math.floor(id / 3) * 10],
  f: 0,
  t: id,
  ...more,
});

export function entity(__identifier, iid, px, fieldInstances = [], more = {}) {
  return { __identifier, iid, px, defUid: 30, width: 8, height: 16, __pivot: [0.5, 1], fieldInstances, ...more };
}

export function layer(__identifier, __type, more = {}) {
  const layerDefUid = { IntGrid: 10, Tiles: 11, AutoLayer: 12, Entities: 13 }[__type];
  return {
    __identifier,
    __type,
    layerDefUid,
    __gridSize: 8,
    __cWid: 4,
    __cHei: 3,
    __opacity: 1,
    visible: true,
    ...more,
  };
}

export function level(identifier, layerInstances, more = {}) {
  return { identifier, iid: `iid-${identifier}`, pxWid: 32, pxHei: 24, __bgColor: '#102030', layerInstances, ...more };
}

/** Its tileset has 3 × 2 tiles of 8 pixels, with a padding of 1 and a spacing of 2. */
export function project(levels, more = {}) {
  const sheet = { uid: 1, identifier: 'Sheet', relPath: 'art/sheet.png', pxWid: 30, pxHei: 20, tileGridSize: 8 };
  const tags = { enumTags: [{ enumValueId: 'Hard', tileIds: [4] }], customData: [{ tileId: 4, data: 'ore' }] };
  const intGridValues = [
    { value: 2, identifier: 'mud', color: '#00FF00', groupUid: 0 },
    { value: 1, identifier: 'wall', color: '#FF0000', groupUid: 1 },
    { value: 3, identifier: null, color: '#0000FF', groupUid: 0 },
  ];
  const defs = {
    tilesets: [
      { ...sheet, padding: 1, spacing: 2, ...tags },
      { ...sheet, uid: 2, identifier: 'Icons', relPath: null, embedAtlas: 'LdtkIcons' },
      { ...sheet, uid: 3, identifier: 'Unused', relPath: 'missing.aseprite' },
    ],
    layers: [
      { uid: 10, intGridValues, intGridValuesGroups: [{ uid: 1, identifier: 'ground' }] },
      { uid: 11 },
      { uid: 12 },
    ],
    entities: [{ uid: 30, width: 8, height: 16, pivotX: 0.5, pivotY: 1, tileRenderMode: 'FitInside' }],
  };
  return { jsonVersion: '1.5.3', worldLayout: 'Free', defs, levels, worlds: [], ...more };
}

export const walls = (more = {}) =>
  layer('Walls', 'IntGrid', { intGridCsv: [0, 0, 0, 0, 0, 2, 0, 0, 1, 1, 3, 2], ...more });
export const art = (gridTiles, more = {}) => layer('Art', 'Tiles', { __tilesetDefUid: 1, gridTiles, ...more });
export const things = (entityInstances, more = {}) => layer('Things', 'Entities', { entityInstances, ...more });
export const reference = (entityIid, name) => ({ entityIid, levelIid: `iid-${name}` });

const images = { 'w/art/sheet.png': png(30, 20), 'w/sky.png': png(20, 10) };

/** Loads a project as `game`. Objects among the files are written as JSON. */
export function loadProject(content, others = {}) {
  const files = { ...images, 'w/game.ldtk': content, ...others };
  async function read(path) {
    if (!Object.hasOwn(files, path)) throw new Error('no such file');
    const file = files[path];
    return Buffer.from(typeof file === 'string' || file instanceof Uint8Array ? file : JSON.stringify(file));
  }
  return loadMaps(read, { game: 'w/game.ldtk' });
}

/** A level with some of everything, and a project around it. */
export const fullLevel = level(
  'One',
  [
    things([
      entity(
        'Hero',
        'a',
        [4, 16],
        [field('friend', 'EntityRef', reference('b', 'One')), field('way', 'Array<Point>', [{ cx: 1, cy: 2 }])],
      ),
      entity(
        'Coin',
        'b',
        [12, 16],
        [field('tint', 'Color', '#FF0000'), field('icon', 'Tile', { tilesetUid: 1, x: 1, y: 1, w: 8, h: 8 })],
        {
          __tile: { tilesetUid: 1, x: 1, y: 1, w: 18, h: 8 },
        },
      ),
    ]),
    art([tile(0, 0, 4), tile(3, 0, 1, { f: 3, a: 0.5 })]),
    walls(),
  ],
  { bgRelPath: 'sky.png', bgPos: 'Repeat', __neighbours: [{ levelIid: 'iid-Two', dir: 'e' }] },
);
export const fullProject = project([fullLevel, level('Two', null, { externalRelPath: 'Two.ldtkl', worldX: 32 })]);
