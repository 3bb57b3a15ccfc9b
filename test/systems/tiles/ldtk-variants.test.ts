// A real project, written again as other versions and settings of the editor write it.
import { describe, expect, test } from 'vitest';
import {
  createWorld,
  data,
  defineComponent,
  definePrefab,
  loadMaps,
  MapObject,
  Position,
  Solid,
  spatialQuery,
  spawnMap,
  tileMapPlugin,
} from 'able-ecs';
import { SPRITE } from '../../../src/draw/items.ts';
import { png } from '../../formats/ldtk-project.ts';
import { hasSharedData, readShared } from '../../support/shared-data.ts';

const FILE = 'ldtk/Typical_2D_platformer_example.ldtk';
const Patrol = defineComponent('Patrol', { patrol: data({ default: [] }) });
const Mob = definePrefab('Mob', [Patrol]);

const layersOf = (project) => project.levels.flatMap((level) => level.layerInstances);
const entitiesOf = (project) => layersOf(project).flatMap((layer) => layer.entityInstances);
const tilesOf = (project) => layersOf(project).flatMap((layer) => [...layer.autoLayerTiles, ...layer.gridTiles]);
const drop = (objects, ...keys) => objects.forEach((one) => keys.forEach((key) => delete one[key]));

/** What a player meets in the level "Top". `edit` may return files, which replace or join the project's. */
async function played(edit = (_project) => {}, { x = 0, y = 0 } = {}) {
  const project = JSON.parse(String(await readShared(FILE)));
  const edited = edit(project);
  const files = { [FILE]: Buffer.from(JSON.stringify(project)), ...edited };
  const assets = await loadMaps((path) => files[path] ?? readShared(path), { game: FILE });
  const world = createWorld({ capacity: 50, kernels: 'portable' });
  tileMapPlugin(world, assets);
  Object.assign(world.drawList.view, { x: -100, y: -100, surfaceWidth: 2000, surfaceHeight: 2000 });
  spawnMap(world, 'game/Top', { x, y, prefabs: [Mob], ignoreUnknown: true, solid: { values: ['dirt', 'stone'] } });
  const list = world.draw();
  const sprites = Array.from({ length: list.count }, (_, i) => i)
    .filter((i) => list.kind[i] === SPRITE)
    .map((i) => ({
      ...list.images.frames[list.source[i]].part,
      at: [list.x[i], list.y[i], list.flags[i], list.alpha[i]],
    }));
  const walls = spatialQuery(world, Solid);
  return {
    sprites,
    floor: Array.from({ length: 40 }, (_, i) => walls.ray(8 + 16 * i, 130, 8 + 16 * i, 400)?.y),
    objects: [...world.query(MapObject, Position)].map((id) => [world.get(id, Position), world.tryGet(id, Patrol)]),
    neighbors: assets.maps['game/Top'].data.place.neighbors,
  };
}

function asVersion093(project) {
  const uids = new Map(project.levels.map(({ iid, uid }) => [iid, uid]));
  for (const level of project.levels) {
    level.__neighbours = level.__neighbours.map(({ levelIid, dir }) => ({ levelUid: uids.get(levelIid), dir }));
  }
  for (const entity of entitiesOf(project).filter(({ __tile }) => __tile)) {
    const { tilesetUid, x, y, w, h } = entity.__tile;
    entity.__tile = { tilesetUid, srcRect: [x, y, w, h] };
  }
  for (const def of project.defs.layers) [def.autoTilesetDefUid, def.tilesetDefUid] = [def.tilesetDefUid, null];
  drop(
    [project, ...project.levels, ...layersOf(project), ...entitiesOf(project)],
    'iid',
    'worlds',
    'worldDepth',
    '__tags',
  );
  drop(project.defs.layers, 'parallaxFactorX', 'parallaxFactorY', 'parallaxScaling', 'intGridValuesGroups');
  drop(tilesOf(project), 'a');
}

function asVersion07(project) {
  asVersion093(project);
  for (const layer of layersOf(project)) {
    layer.intGrid = layer.intGridCsv.flatMap((value, coordId) => (value ? [{ coordId, v: value - 1 }] : []));
  }
  for (const { intGridValues } of project.defs.layers)
    drop(
      intGridValues.sort((a, b) => a.value - b.value),
      'value',
    );
  drop(layersOf(project), 'intGridCsv', 'visible', '__tilesetDefUid');
  drop(project.defs.tilesets, 'enumTags', 'customData');
}

function inWorlds(project) {
  const { levels, worldLayout } = project;
  const worlds = [
    { identifier: 'Empty', worldLayout: null, levels: [] },
    { identifier: 'Caves', worldLayout, levels },
  ];
  Object.assign(project, { worlds, levels: [], worldLayout: null, worldGridWidth: null, defaultLevelWidth: null });
}

function inFilesOfTheirOwn(project) {
  const files = {};
  for (const level of project.levels) {
    const externalRelPath = `My levels/${level.identifier}.ldtkl`;
    files[`ldtk/${externalRelPath}`] = Buffer.from(`\ufeff${JSON.stringify(level)}`);
    Object.assign(level, { externalRelPath, layerInstances: null });
  }
  return files;
}

const fromWindows = (encoding) => (project) => ({
  [FILE]: Buffer.from(`\ufeff${JSON.stringify(project, null, '\t').replaceAll('\n', '\r\n')}`, encoding),
});

describe.skipIf(!hasSharedData)('a real LDtk project', async () => {
  const original = hasSharedData ? await played() : undefined;

  test.for([
    ['of version 0.9.3', asVersion093],
    ['of version 0.7', asVersion07],
    ['in one of several worlds', inWorlds],
    ['with levels in files of their own', inFilesOfTheirOwn],
    ['with a byte order mark', fromWindows('utf8')],
    ['in UTF-16', fromWindows('utf16le')],
  ])('plays the same %s', async ([, edit]) => {
    expect([original.sprites.length > 1000, new Set(original.floor).size > 3]).toEqual([true, true]);
    expect(await played(edit)).toEqual(original);
  });

  test('moves its tiles, ground, entities and points by the offsets of their layers', async () => {
    const offsets = { pxOffsetX: 2, pxOffsetY: 0, __pxTotalOffsetX: 5, __pxTotalOffsetY: -3 };
    const shift = (project) => layersOf(project).forEach((layer) => Object.assign(layer, offsets));
    expect(await played(shift, { x: -5, y: 3 })).toEqual(original);
  });

  test('keeps its ground and its entities when their layers are hidden', async () => {
    const hide = (project) => layersOf(project).forEach((layer) => (layer.visible = false));
    const { sprites, ...rest } = await played(hide);
    expect({ ...rest, sprites: sprites.filter(({ at }) => at[3] > 0) }).toEqual({ ...original, sprites: [] });
  });

  test('finds its tiles in a sheet with padding and spacing', async () => {
    const spread = (pixels) => 3 + (pixels / 16) * 18;
    const { sprites } = await played((project) => {
      const sheet = project.defs.tilesets.find(({ relPath }) => relPath?.includes('SunnyLand'));
      Object.assign(sheet, { padding: 3, spacing: 2, pxWid: spread(sheet.pxWid) + 1, pxHei: spread(sheet.pxHei) + 1 });
      for (const tile of tilesOf(project)) tile.src = tile.src.map(spread);
      for (const entity of entitiesOf(project)) entity.__tile = null;
      return { [`ldtk/${sheet.relPath}`]: png(sheet.pxWid, sheet.pxHei) };
    });
    const plain = await played((project) => entitiesOf(project).forEach((entity) => (entity.__tile = null)));
    expect(sprites).toEqual(plain.sprites.map((one) => ({ ...one, x: spread(one.x), y: spread(one.y) })));
  });
});
