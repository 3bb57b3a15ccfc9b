import { show } from '../../src/checks/errors.ts';
import { Fields, isRecord } from '../files/fields.ts';
import { membersInOrder, parseJson } from '../files/json.ts';
import { resolvePath } from '../files/paths.ts';
import type { FileContent } from '../files/read.ts';
import { decodeText } from '../files/text.ts';
import type { Atlas, AtlasFrame, AtlasTag } from './types.ts';

/** Reads Aseprite or TexturePacker JSON, hash or array. `path` names the file in errors and locates its images. */
export function parseAtlas(content: FileContent, path = 'the atlas'): Atlas {
  const text = decodeText(content, path);
  return atlasFromJson(parseJson(text, path), text, path);
}

/** As `parseAtlas`, for JSON that is already parsed. Only its text still has the order of a hash. */
export function atlasFromJson(json: unknown, text: string, path: string): Atlas {
  const root = new Fields(json, path, 'the atlas');
  const meta = root.child('meta');
  let frames: AtlasFrame[];
  if (root.has('frames')) {
    frames = readSheet(isRecord(root.get('frames')) ? hashEntries(text, path) : arrayEntries(root), meta);
  } else if (root.has('textures')) {
    frames = root.list('textures', 'texture').flatMap((sheet) => readSheet(arrayEntries(sheet), sheet));
  } else {
    throw root.error('has no frames');
  }
  return {
    frames,
    tags: meta.list('frameTags', 'tag').map((tag) => readTag(tag, frames.length)),
    animations: readAnimations(root, frames),
    images: [...new Set(frames.map((frame) => frame.image))].filter(Boolean),
    scale: meta.number('scale', 1, 0),
  };
}

type Entry = [name: string, frame: Fields];

function arrayEntries(sheet: Fields): Entry[] {
  return sheet.list('frames', 'frame').map((frame, index) => [frame.text('filename', String(index)), frame]);
}

function hashEntries(text: string, path: string): Entry[] {
  const hash = membersInOrder(text).findLast(([key]) => key === 'frames')?.[1] ?? '{}';
  return membersInOrder(hash).map(([name, frame]) => [
    name,
    new Fields(JSON.parse(frame), path, `frame ${show(name)}`),
  ]);
}

function readSheet(entries: Entry[], sheet: Fields): AtlasFrame[] {
  const source = sheet.text('image', '');
  const image = source && resolvePath(sheet.path, source);
  return entries.map(([name, frame]) => readFrame(name, frame, image));
}

function readFrame(name: string, fields: Fields, image: string): AtlasFrame {
  if (!fields.has('frame')) throw fields.error('has no "frame" rectangle');
  const rectangle = fields.child('frame');
  const uprightWidth = rectangle.number('w', undefined, 0);
  const uprightHeight = rectangle.number('h', undefined, 0);
  const rotated = fields.flag('rotated', false);
  const trim = fields.child('spriteSourceSize');
  const source = fields.child('sourceSize');
  const pivotKey = ['pivot', 'anchor'].find((key) => fields.has(key));
  const pivot = pivotKey === undefined ? null : fields.child(pivotKey);
  return {
    name,
    image,
    x: rectangle.number('x'),
    y: rectangle.number('y'),
    width: rotated ? uprightHeight : uprightWidth,
    height: rotated ? uprightWidth : uprightHeight,
    rotated,
    trimX: trim.number('x', 0),
    trimY: trim.number('y', 0),
    sourceWidth: source.number('w', uprightWidth, 0),
    sourceHeight: source.number('h', uprightHeight, 0),
    pivot: pivot && { x: pivot.number('x'), y: pivot.number('y') },
    durationMs: fields.number('duration', 0, 0),
  };
}

function readTag(tag: Fields, frameCount: number): AtlasTag {
  const from = tag.integer('from');
  const to = tag.integer('to', undefined, from);
  if (to >= frameCount) {
    const cause = 'Aseprite does not renumber tags when it leaves frames out, as with "Ignore Empty"';
    throw tag.error(`ends at frame ${to}, but the atlas has only ${frameCount}, counted from 0. ${cause}`);
  }
  return {
    name: tag.text('name'),
    from,
    to,
    direction: tag.choice('direction', ['forward', 'reverse', 'pingpong', 'pingpong_reverse'], 'forward'),
    repeat: tag.integer('repeat', 0),
  };
}

function readAnimations(root: Fields, frames: AtlasFrame[]): Atlas['animations'] {
  if (!isRecord(root.get('animations'))) return [];
  const indices = new Map<unknown, number>(frames.map((frame, index) => [frame.name, index]));
  // In a multi-pack an animation may use frames of a sibling file, and cannot be played from this one.
  return Object.entries(root.child('animations').values).flatMap(([name, names]) => {
    const found = Array.isArray(names) ? names.map((frame) => indices.get(frame) ?? -1) : [-1];
    return found.includes(-1) ? [] : [{ name, frames: found }];
  });
}
