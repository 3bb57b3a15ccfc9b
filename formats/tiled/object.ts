import type { Fields } from '../files/fields.ts';
import { resolvePath } from '../files/paths.ts';
import { FLIP_X, FLIP_Y, GID_MASK } from './cells.ts';
import { readColor } from './color.ts';
import { follow } from './documents.ts';
import { spend, type Loading } from './loading.ts';
import { inheritProperties, noProperties, readProperties } from './properties.ts';
import { addTileset } from './tileset.ts';
import type { TiledObject, TiledText } from './types.ts';

/** Reads an object. What it does not state comes from its template, and then from its tile. */
export async function readObject(loading: Loading, fields: Fields): Promise<TiledObject> {
  const object = await readInstance(loading, fields);
  const tile = loading.tiles.get(object.gid);
  if (tile !== undefined) {
    object.className ||= tile.className;
    object.width ||= tile.width;
    object.height ||= tile.height;
    object.properties = inheritProperties(loading, tile.properties, object.properties);
  }
  return object;
}

async function readInstance(loading: Loading, fields: Fields): Promise<TiledObject> {
  spend(loading, 'items', 1);
  const base = fields.text('template', '') === '' ? blankObject() : await readTemplate(loading, fields);
  return {
    ...base,
    id: fields.integer('id', 0),
    name: fields.text('name', '') || base.name,
    className: fields.text('type', '') || fields.text('class', '') || base.className,
    x: fields.number('x', 0),
    y: fields.number('y', 0),
    width: fields.number('width', base.width),
    height: fields.number('height', base.height),
    rotation: fields.has('rotation') ? (fields.number('rotation') / 180) * Math.PI : base.rotation,
    opacity: fields.number('opacity', base.opacity),
    visible: fields.flag('visible', base.visible),
    ...readShape(fields),
    properties: inheritProperties(loading, base.properties, readProperties(loading, fields)),
  };
}

export function blankObject(): TiledObject {
  const box = { x: 0, y: 0, width: 0, height: 0, rotation: 0 };
  const look = { opacity: 1, visible: true, gid: 0, flipX: false, flipY: false, points: [], text: null };
  return {
    id: 0,
    name: '',
    className: '',
    shape: 'rectangle',
    ...box,
    ...look,
    template: '',
    properties: noProperties(),
  };
}

function readShape(fields: Fields): Partial<TiledObject> {
  const cell = fields.integer('gid', 0, -(2 ** 31), 2 ** 32 - 1);
  if (cell !== 0) {
    return { shape: 'tile', gid: cell & GID_MASK, flipX: (cell & FLIP_X) !== 0, flipY: (cell & FLIP_Y) !== 0 };
  }
  if (fields.has('text')) return { shape: 'text', text: readText(fields.child('text')) };
  for (const shape of ['polygon', 'polyline'] as const) {
    if (!fields.has(shape)) continue;
    const corners = fields.list(shape, `${fields.label}, point`);
    return { shape, points: corners.flatMap((corner) => [corner.number('x'), corner.number('y')]) };
  }
  const shape = (['ellipse', 'capsule', 'point'] as const).find((name) => fields.flag(name, false));
  return shape === undefined ? {} : { shape };
}

function readText(fields: Fields): TiledText {
  return {
    text: fields.text('text', ''),
    ...(readColor(fields, 'color') ?? { color: 0, alpha: 1 }),
    fontFamily: fields.text('fontfamily', 'sans-serif'),
    pixelSize: fields.number('pixelsize', 16),
    wrap: fields.flag('wrap', false),
    bold: fields.flag('bold', false),
    italic: fields.flag('italic', false),
    underline: fields.flag('underline', false),
    strikeout: fields.flag('strikeout', false),
    kerning: fields.flag('kerning', true),
    horizontalAlign: fields.choice('halign', ['left', 'center', 'right', 'justify'], 'left'),
    verticalAlign: fields.choice('valign', ['top', 'center', 'bottom'], 'top'),
  };
}

async function readTemplate(loading: Loading, instance: Fields): Promise<TiledObject> {
  const [root, inside] = await follow(loading, instance, 'template', 'template');
  const known = loading.templates.get(root.path);
  if (known !== undefined) return known;
  if (!root.has('object')) throw root.error('has no object');
  const template = await readInstance(inside, root.child('object'));
  template.template = root.path;
  if (root.has('tileset')) {
    // A template numbers its tiles by itself, and may use a tileset that the map does not list.
    const entry = root.child('tileset');
    const firstGid = await firstGidInMap(inside, entry);
    if (root.child('object').has('gid')) template.gid += firstGid - entry.integer('firstgid', 1, 1);
  }
  loading.templates.set(root.path, template);
  return template;
}

async function firstGidInMap(loading: Loading, entry: Fields): Promise<number> {
  const path = resolvePath(entry.path, entry.text('source'));
  const listed = loading.tilesets.find((tileset) => tileset.path === path);
  if (listed !== undefined) return listed.firstGid;
  let firstGid = 1;
  for (const tileset of loading.tilesets) firstGid = Math.max(firstGid, tileset.firstGid + 1);
  for (const gid of loading.tiles.keys()) firstGid = Math.max(firstGid, gid + 1);
  await addTileset(loading, entry, firstGid, readObject);
  return firstGid;
}
