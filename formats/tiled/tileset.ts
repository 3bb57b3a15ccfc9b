import { Fields, isRecord } from '../files/fields.ts';
import { GID_MASK } from './cells.ts';
import { follow } from './documents.ts';
import { readImage } from './image.ts';
import { spend, type Loading } from './loading.ts';
import { noProperties, readProperties } from './properties.ts';
import type { TiledImage, TiledObject, TiledTile, TiledTileset } from './types.ts';

/** Reads a tile's collision shape. Given by the caller, because objects in turn refer to tilesets. */
type ReadShape = (loading: Loading, shape: Fields) => Promise<TiledObject>;

// Row by row, so that an index gives both shares.
const ALIGNMENTS = ['topleft', 'top', 'topright', 'left', 'center', 'right', 'bottomleft', 'bottom', 'bottomright'];

/** Reads a tileset, embedded or external, and adds it and its tiles to the map. */
export async function addTileset(
  loading: Loading,
  entry: Fields,
  firstGid: number,
  readShape: ReadShape,
): Promise<void> {
  let fields = entry;
  let inside = loading;
  while (fields.text('source', '') !== '') [fields, inside] = await follow(inside, fields, 'source', 'tileset');

  const alignment = ALIGNMENTS.indexOf(fields.choice('objectalignment', [...ALIGNMENTS, 'unspecified'], 'unspecified'));
  const image = await readImage(inside, fields);
  const tileset: TiledTileset = {
    name: fields.text('name', ''),
    className: fields.text('class', ''),
    path: fields === entry ? '' : fields.path,
    firstGid,
    tileWidth: image ? fields.integer('tilewidth', undefined, 1) : fields.integer('tilewidth', 0),
    tileHeight: image ? fields.integer('tileheight', undefined, 1) : fields.integer('tileheight', 0),
    image,
    offsetX: fields.child('tileoffset').number('x', 0),
    offsetY: fields.child('tileoffset').number('y', 0),
    objectAlignment: alignment < 0 ? null : { x: (alignment % 3) / 2, y: Math.floor(alignment / 3) / 2 },
    renderSize: fields.choice('tilerendersize', ['tile', 'grid'], 'tile'),
    fillMode: fields.choice('fillmode', ['stretch', 'preserve-aspect-fit'], 'stretch'),
    properties: readProperties(inside, fields),
  };
  spend(loading, 'items', 1);
  loading.tilesets.push(tileset);
  if (image) cutSheet(inside, fields, tileset, image);

  // The templates of collision shapes must not add tilesets to the map, whose own are not all known yet.
  const apart: Loading = { ...inside, templates: new Map(), tilesets: [], tiles: new Map() };
  for (const details of tileEntries(fields)) {
    const tile = await describeTile(inside, details, tileset);
    if (tile === undefined) continue;
    const shapes: TiledObject[] = [];
    for (const shape of details.child('objectgroup').list('objects', 'object'))
      shapes.push(await readShape(apart, shape));
    tile.shapes = shapes;
  }
}

function cutSheet(loading: Loading, fields: Fields, tileset: TiledTileset, image: TiledImage): void {
  const margin = fields.integer('margin', 0);
  const spacing = fields.integer('spacing', 0);
  const { tileWidth: width, tileHeight: height } = tileset;
  // Tiled goes by the image, not by `columns` and `tilecount`, and needs no margin at the right and bottom.
  const columns = Math.max(0, Math.floor((image.width - margin + spacing) / (width + spacing)));
  const rows = Math.max(0, Math.floor((image.height - margin + spacing) / (height + spacing)));
  spend(loading, 'items', columns * rows);
  const blank = blankTile(tileset, image);
  for (let id = 0; id < columns * rows; id++) {
    const gid = tileset.firstGid + id;
    const x = margin + (id % columns) * (width + spacing);
    const y = margin + Math.floor(id / columns) * (height + spacing);
    loading.tiles.set(gid, { ...blank, gid, id, x, y, width, height });
  }
}

function blankTile(tileset: TiledTileset, image: TiledImage): TiledTile {
  const details = { className: '', animation: [], shapes: [], properties: noProperties() };
  return { gid: 0, id: 0, tileset, image, x: 0, y: 0, width: 0, height: 0, ...details };
}

/** Gives undefined for the leftover details of a tile that the image no longer has. */
async function describeTile(loading: Loading, details: Fields, tileset: TiledTileset): Promise<TiledTile | undefined> {
  spend(loading, 'items', 1);
  const id = details.integer('id', undefined, 0, GID_MASK);
  const gid = tileset.firstGid + id;
  const image = await readImage(loading, details);
  if (image) {
    const x = details.integer('x', 0);
    const y = details.integer('y', 0);
    const width = details.integer('width', 0) || image.width;
    const height = details.integer('height', 0) || image.height;
    loading.tiles.set(gid, { ...blankTile(tileset, image), gid, id, x, y, width, height });
  }
  const tile = loading.tiles.get(gid);
  if (tile?.tileset !== tileset) return undefined;
  const frames = details.list('animation', 'animation frame');
  spend(loading, 'items', frames.length);
  tile.className = details.text('type', '') || details.text('class', '');
  tile.properties = readProperties(loading, details);
  tile.animation = frames.map((frame) => ({
    gid: tileset.firstGid + frame.integer('tileid', undefined, 0, GID_MASK),
    durationMs: frame.integer('duration', 0),
  }));
  return tile;
}

/** Before Tiled 1.2, JSON kept tiles and their properties in separate objects, keyed by id. */
function tileEntries(tileset: Fields): Fields[] {
  if (!isRecord(tileset.get('tiles')) && !tileset.has('tileproperties')) return tileset.list('tiles', 'tile');
  const [tiles, properties, types] = ['tiles', 'tileproperties', 'tilepropertytypes'].map((key) => tileset.child(key));
  return Object.keys({ ...tiles.values, ...properties.values }).map((id) => {
    const values = { ...tiles.child(id).values, id, properties: properties.get(id), propertytypes: types.get(id) };
    return new Fields(values, tileset.path, `tile ${id}`);
  });
}
