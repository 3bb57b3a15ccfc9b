import { show } from '../../src/checks/errors.ts';
import { Fields, isRecord, toNumber } from '../files/fields.ts';
import { imageSize } from '../files/image-size.ts';
import { membersInOrder, parseJson } from '../files/json.ts';
import { resolvePath } from '../files/paths.ts';
import { bytesOf, isContent, type FileContent } from '../files/read.ts';
import { badFile } from '../files/refusals.ts';
import { decodeText } from '../files/text.ts';
import { asepriteSlices, frameSlice, type AtlasSlice } from './slices.ts';
import { readTags } from './tags.ts';
import type { Atlas, AtlasFrame } from './types.ts';

/** One file of an atlas, with what `loadAtlas` needs beyond the `Atlas`. */
export interface AtlasFile {
  atlas: Atlas;
  /** Why each tag that is not in the atlas cannot be played. */
  unplayable: Map<string, string>;
  /** TexturePacker's animations, with the names of their frames, which may lie in another file of a multi-pack. */
  lists: [name: string, frames: unknown[]][];
  /** The paths of those other files. */
  related: string[];
  /** The size that it states for each image, or zeros. */
  sizes: Map<string, [width: number, height: number]>;
  /** The frames that were packed by their outlines. */
  polygons: AtlasFrame[];
  /** By name, each with the frame that it lies in. */
  slices: [name: string, frame: AtlasFrame | undefined, slice: Omit<AtlasSlice, 'frame'>][];
}

/** Reads Aseprite or TexturePacker JSON, hash or array. `path` names the file in errors and locates its images. */
export function parseAtlas(content: FileContent, path = 'the atlas'): Atlas {
  return parseAtlasFile(content, path).atlas;
}

export function parseAtlasFile(content: FileContent, path: string): AtlasFile {
  if (isContent(content) && typeof content !== 'string' && imageSize(bytesOf(content))) {
    throw badFile(path, 'it is an image. Give the JSON file that was exported with it');
  }
  const text = decodeText(content, path);
  return atlasFromJson(parseJson(text, path), text, path);
}

/** As `parseAtlasFile`, for JSON that is already parsed. Only its text still has the order of a hash. */
export function atlasFromJson(json: unknown, text: string, path: string): AtlasFile {
  const root = new Fields(json, path, 'the atlas');
  const meta = root.child('meta');
  if (!root.has('frames') && !root.has('textures')) throw root.error('has no frames');
  const sheets = root.has('frames') ? [meta] : root.list('textures', 'texture');
  const sizes: AtlasFile['sizes'] = new Map();
  const polygons: AtlasFrame[] = [];
  const slices: AtlasFile['slices'] = [];
  const frames = sheets.flatMap((sheet) => {
    const source = sheet.text('image', '');
    const image = source && resolvePath(path, source);
    const size = isRecord(sheet.get('size')) ? sheet.child('size').values : {};
    sizes.set(image, [toNumber(size.w) || 0, toNumber(size.h) || 0]);
    const entries = isRecord(root.get('frames'))
      ? hashEntries(text, path)
      : arrayEntries(sheet === meta ? root : sheet);
    return entries.map(([name, fields]) => {
      const frame = readFrame(name, fields, image);
      if (fields.has('triangles')) polygons.push(frame);
      const slice = frameSlice(fields, frame);
      if (slice) slices.push([name, frame, slice]);
      return frame;
    });
  });
  const { tags, unplayable } = readTags(meta, frames);
  for (const [name, index, slice] of asepriteSlices(meta)) slices.push([name, frames[index] ?? frames[0], slice]);
  const lists = Object.entries(isRecord(root.get('animations')) ? root.child('animations').values : {}).filter(
    (entry): entry is [string, unknown[]] => Array.isArray(entry[1]),
  );
  const indices = new Map<unknown, number>(frames.map((frame, index) => [frame.name, index]));
  const packs = meta.get('related_multi_packs');
  const atlas = {
    frames,
    tags,
    animations: lists
      .map(([name, names]) => ({ name, frames: names.map((frame) => indices.get(frame) ?? -1) }))
      .filter((animation) => !animation.frames.includes(-1)),
    images: [...new Set(frames.map((frame) => frame.image))].filter(Boolean),
    scale: meta.number('scale', sheets[0]?.number('scale', 1, 0) ?? 1, 0),
  };
  const related = Array.isArray(packs) ? packs.filter((pack) => typeof pack === 'string') : [];
  return { atlas, unplayable, lists, related: related.map((pack) => resolvePath(path, pack)), sizes, polygons, slices };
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

function readFrame(name: string, fields: Fields, image: string): AtlasFrame {
  if (!fields.has('frame')) throw fields.error('has no "frame" rectangle');
  const rectangle = fields.child('frame');
  const trim = fields.child('spriteSourceSize');
  const source = fields.child('sourceSize');
  const rotated = fields.flag('rotated', false);
  let [width, height] = [rectangle.number('w', undefined, 0), rectangle.number('h', undefined, 0)];
  const [artWidth, artHeight] = [trim.number('w', width), trim.number('h', height)];
  // TexturePacker gives the upright size of a rotated frame, and some other packers the size in the sheet.
  if (rotated && width === artHeight && height === artWidth) [width, height] = [height, width];
  // Aseprite counts "Inner Padding" in the rectangle, and in no other size.
  const spare = width - artWidth;
  const padding = artWidth > 0 && spare > 0 && spare % 2 === 0 && spare === height - artHeight ? spare / 2 : 0;
  width -= 2 * padding;
  height -= 2 * padding;
  const [sourceWidth, sourceHeight] = [source.number('w', width, 0), source.number('h', height, 0)];
  const [trimX, trimY] = [trim.number('x', 0), trim.number('y', 0)];
  // With Aseprite's "Split Grid" each cell is a whole picture, and the offset is its place in the sprite.
  const isCell = width === sourceWidth && height === sourceHeight && (trimX >= width || trimY >= height);
  const pivotKey = ['pivot', 'anchor'].find((key) => fields.has(key));
  const pivot = pivotKey === undefined ? null : fields.child(pivotKey);
  return {
    name,
    image,
    x: rectangle.number('x') + padding,
    y: rectangle.number('y') + padding,
    width: rotated ? height : width,
    height: rotated ? width : height,
    rotated,
    trimX: isCell ? 0 : trimX,
    trimY: isCell ? 0 : trimY,
    sourceWidth,
    sourceHeight,
    pivot: pivot && { x: pivot.number('x'), y: pivot.number('y') },
    durationMs: fields.number('duration', 0, 0),
  };
}
