import { Fields } from '../files/fields.ts';
import { plainGroup, plainMap } from '../tiled/blanks.ts';
import { readColor } from '../tiled/color.ts';
import { spend } from '../tiled/loading.ts';
import type { LevelPlace, TiledLayer, TiledMap } from '../tiled/types.ts';
import { readBackground } from './background.ts';
import { readEntity } from './entities.ts';
import { readFields } from './field-values.ts';
import { measure, opacityOf, type Project } from './reading.ts';
import { readTileLayer } from './tile-layers.ts';

/** A level as a map. The tiles and tilesets are those of the whole project. */
export function readLevel(project: Project, level: Fields, place: LevelPlace): TiledMap {
  const { root, loading, layerDefs } = project;
  const { width, height } = place;
  // The file lists the top layer first.
  const instances = level.list('layerInstances', `${level.label}, layer`).reverse();
  spend(loading, 'items', 1 + instances.length);
  const entities = instances.map((layer) => layer.list('entityInstances', `${level.label}, entity`));
  const objectIds = new Map(entities.flat().map((entity, index) => [entity.get('iid'), index + 1]));
  let lastId = 0;

  const layers = instances.map((fields, index): TiledLayer => {
    const type = fields.choice('__type', ['IntGrid', 'Entities', 'Tiles', 'AutoLayer']);
    const def = layerDefs.get(fields.get('layerDefUid')) ?? new Fields({}, fields.path, fields.label);
    const [offsetX, offsetY] = ['X', 'Y'].map((axis) =>
      measure(fields, `__pxTotalOffset${axis}`, measure(fields, `pxOffset${axis}`, 0)),
    );
    const shared = {
      ...plainGroup(fields.text('__identifier')),
      id: fields.integer('layerDefUid', 0),
      className: type,
      offsetX,
      offsetY,
      opacity: opacityOf(fields, '__opacity'),
      visible: fields.flag('visible', true),
    };
    if (type === 'Entities') {
      const grid = { size: fields.integer('__gridSize', undefined, 1), x: offsetX, y: offsetY };
      const objects = entities[index].map((entity) => readEntity(entity, ++lastId, { project, objectIds, grid }));
      return { ...shared, kind: 'objects', drawOrder: 'index', objects };
    }
    lastId += entities[index].length;
    const [factorX, factorY] = ['X', 'Y'].map((axis) => measure(def, `parallaxFactor${axis}`, 0));
    const isScaled = def.flag('parallaxScaling', true);
    const scale = isScaled ? Math.max(0.01, 1 - factorX) : 1;
    if (isScaled) {
      // The editor counts such a layer's parallax from the level's corner, and any other's from its middle.
      shared.offsetX += (width / 2) * factorX;
      shared.offsetY += (height / 2) * factorY;
    }
    return readTileLayer(project, fields, def, { ...shared, parallaxX: 1 - factorX, parallaxY: 1 - factorY }, scale);
  });

  const size = instances[0]?.integer('__gridSize', undefined, 1) ?? root.integer('defaultGridSize', 16, 1);
  const background =
    readColor(level, '__bgColor') ?? readColor(root, 'defaultLevelBgColor') ?? readColor(root, 'bgColor');
  return {
    ...plainMap(level.path, Math.ceil(width / size), Math.ceil(height / size), size, size),
    background,
    parallaxOriginX: width / 2,
    parallaxOriginY: height / 2,
    tilesets: loading.tilesets,
    tiles: loading.tiles,
    layers: [readBackground(project, level, background, [width, height]), ...layers],
    properties: readFields(level, { project, objectIds, grid: { size, x: 0, y: 0 } }),
    place,
  };
}
