import { show } from '../../src/checks/errors.ts';
import { Fields } from '../files/fields.ts';
import { imageSize } from '../files/image-size.ts';
import { parseJson } from '../files/json.ts';
import { resolvePath } from '../files/paths.ts';
import { bytesOf, readContent, type ReadContent } from '../files/read.ts';
import { badFile } from '../files/refusals.ts';
import { decodeText } from '../files/text.ts';
import { atlasFromJson } from './parse.ts';
import type { AtlasFrame, AtlasTag } from './types.ts';

/** For frames that the file gives no duration. */
const DEFAULT_SECONDS = 0.1;

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

interface Animation {
  frames: number[];
  seconds: number[];
  direction: AtlasTag['direction'];
  plays: number;
}

/** An image with its frames and animations, ready to be one of a scene's `images`. */
export interface AtlasImage {
  /** The path of the sheet. */
  url: string;
  /** The sheet's file. */
  bytes: Uint8Array;
  /** Of the sheet, in pixels. */
  width: number;
  /** Of the sheet, in pixels. */
  height: number;
  /** The pictures in the sheet. */
  frames: (Box & { name: string; rotated: boolean; trim: Box })[];
  /** By name. Each lists its frames and their durations in seconds. */
  animations: Record<string, Animation>;
}

/** The third argument of `loadAtlas`. */
export interface AtlasOptions {
  /** Where the image is, if not where the atlas says: a bundler renames files. */
  readonly image?: string;
  /** Which image of a multi-pack to load, counted from 0. */
  readonly sheet?: number;
}

function toFrame({ name, x, y, width, height, rotated, ...frame }: AtlasFrame): AtlasImage['frames'][number] {
  const trim = { x: frame.trimX, y: frame.trimY, width: frame.sourceWidth, height: frame.sourceHeight };
  return { name, x, y, width: rotated ? height : width, height: rotated ? width : height, rotated, trim };
}

/** Reads Aseprite or TexturePacker JSON, and the image that it names. */
export async function loadAtlas(path: string, read: ReadContent, options: AtlasOptions = {}): Promise<AtlasImage> {
  const text = decodeText(await readContent(read, path), path);
  const json = parseJson(text, path);
  const atlas = atlasFromJson(json, text, path);
  const { images } = atlas;
  const { sheet = images.length > 1 ? -1 : 0 } = options;
  const named = options.image ?? images[sheet];
  if (images.length > 0 && images[sheet] === undefined)
    throw badFile(path, `it has ${images.length} images. Pass { sheet } with a number from 0 to ${images.length - 1}`);
  if (named === undefined) throw badFile(path, 'it names no image. Pass { image } with its path');
  // Older versions of Aseprite write the path that the image had on the artist's machine.
  const beside = options.image ?? resolvePath(path, named.slice(named.lastIndexOf('/') + 1));
  const open = async (url: string) => ({ url, bytes: bytesOf(await readContent(read, url, path)) });
  const { url, bytes } = await open(named).catch((error: unknown) =>
    beside === named ? Promise.reject(error) : open(beside).catch(() => Promise.reject(error)),
  );
  const stated = new Fields(json, path, 'the atlas').child('meta').child('size');
  const [width, height] = imageSize(bytes) ?? [stated.number('w', 0), stated.number('h', 0)];
  if (!(width > 0 && height > 0)) throw badFile(path, `neither it nor its image ${show(url)} states the image's size`);

  const kept = atlas.frames.filter(({ image }) => images.length <= 1 || image === images[sheet]);
  const numbers = new Map(kept.map((frame, index) => [frame, index]));
  const runs = [
    ...atlas.animations.map((run) => ({ ...run, direction: 'forward' as const, repeat: 0 })),
    ...atlas.tags.map((tag) => ({
      ...tag,
      frames: Array.from({ length: tag.to - tag.from + 1 }, (_, i) => tag.from + i),
    })),
  ];
  const animations = runs
    .filter(({ frames }) => frames.every((index) => numbers.has(atlas.frames[index])))
    .map(({ name, frames, direction, repeat }): [string, Animation] => [
      name,
      {
        frames: frames.map((index) => numbers.get(atlas.frames[index])!),
        seconds: frames.map((index) => atlas.frames[index].durationMs / 1000 || DEFAULT_SECONDS),
        direction,
        plays: repeat,
      },
    ]);
  return { url, bytes, width, height, frames: kept.map(toFrame), animations: Object.fromEntries(animations) };
}
