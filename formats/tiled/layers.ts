import type { Fields } from '../files/fields.ts';
import { multiplyColors, readColor } from './color.ts';
import { readImage } from './image.ts';
import type { Loading } from './loading.ts';
import { readObject } from './object.ts';
import { readProperties } from './properties.ts';
import { readTileLayer } from './tile-layer.ts';
import type { TiledGrid, TiledGroup, TiledLayer, TiledObject } from './types.ts';

/** The layers of a map or group, depth first. */
export async function readLayers(
  loading: Loading,
  parent: Fields,
  grid: TiledGrid,
  groups: readonly TiledGroup[] = [],
): Promise<TiledLayer[]> {
  const layers: TiledLayer[] = [];
  for (const fields of parent.list('layers', 'layer')) {
    const type = fields.choice('type', ['tilelayer', 'objectgroup', 'imagelayer', 'group']);
    const shared = readShared(loading, fields, groups);
    if (type === 'group') {
      for (const layer of await readLayers(loading, fields, grid, [...groups, shared])) layers.push(layer);
    } else if (type === 'tilelayer') {
      layers.push(readTileLayer(loading, fields, shared, grid));
    } else if (type === 'objectgroup') {
      const objects: TiledObject[] = [];
      for (const object of fields.list('objects', 'object')) objects.push(await readObject(loading, object));
      const drawOrder = fields.choice('draworder', ['topdown', 'index'], 'topdown');
      layers.push({ ...shared, kind: 'objects', drawOrder, objects });
    } else {
      // Before layers had offsets, an image layer was placed by x and y.
      if (!fields.has('offsetx')) shared.offsetX += fields.number('x', 0);
      if (!fields.has('offsety')) shared.offsetY += fields.number('y', 0);
      const repeats = { repeatX: fields.flag('repeatx', false), repeatY: fields.flag('repeaty', false) };
      layers.push({ ...shared, kind: 'image', image: await readImage(loading, fields), ...repeats });
    }
  }
  return layers;
}

function readShared(loading: Loading, fields: Fields, groups: readonly TiledGroup[]): TiledGroup {
  const parent = groups.at(-1);
  const white = { color: 0xffffff, alpha: 1 };
  return {
    id: fields.integer('id', 0),
    name: fields.text('name', ''),
    className: fields.text('class', ''),
    groups,
    offsetX: fields.number('offsetx', 0) + (parent?.offsetX ?? 0),
    offsetY: fields.number('offsety', 0) + (parent?.offsetY ?? 0),
    opacity: fields.number('opacity', 1) * (parent?.opacity ?? 1),
    visible: fields.flag('visible', true) && (parent?.visible ?? true),
    tint: multiplyColors(readColor(fields, 'tintcolor') ?? white, parent?.tint ?? white),
    parallaxX: fields.number('parallaxx', 1) * (parent?.parallaxX ?? 1),
    parallaxY: fields.number('parallaxy', 1) * (parent?.parallaxY ?? 1),
    blendMode: fields.text('mode', 'normal'),
    properties: readProperties(loading, fields),
  };
}
