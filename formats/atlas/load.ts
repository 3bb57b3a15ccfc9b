import { messageOf, show } from '../../src/checks/errors.ts';
import { FORMAT_LIMITS } from '../files/limits.ts';
import { resolvePath } from '../files/paths.ts';
import { readContent, type ReadContent } from '../files/read.ts';
import { badFile, tooLarge } from '../files/refusals.ts';
import { parseAtlasFile, type AtlasFile } from './parse.ts';
import { openSheet, type Sheet } from './sheet.ts';
import type { AtlasSlice } from './slices.ts';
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
  /** The pictures in the sheet, then those in the further sheets of a multi-pack, which have `sheet`. */
  frames: (Box & {
    name: string;
    rotated: boolean;
    trim: Box;
    sheet?: Pick<AtlasImage, 'url' | 'bytes' | 'width' | 'height'>;
  })[];
  /** By name. Each lists its frames and their durations in seconds. */
  animations: Record<string, Animation>;
  /** For each animation of the file that is not among those: why not, and what to do. */
  unplayable?: Record<string, string>;
  /** Aseprite's slices and TexturePacker's nine-slice sprites, by name, if it has any. A `Panel` shows one. */
  slices?: Record<string, AtlasSlice>;
}

/** The third argument of `loadAtlas`. */
export interface AtlasOptions {
  /** Where the image is, if not where the atlas says: a bundler renames files. */
  readonly image?: string;
  /** The one image of a multi-pack to load, counted from 0. By default all are loaded. */
  readonly sheet?: number;
  /** Puts each frame's pivot at the centre of its picture, and so at its sprite's position. */
  readonly pivots?: boolean;
}

/** The frames of one image. */
interface Page {
  sheet: Sheet;
  frames: AtlasFrame[];
}

/** Reads Aseprite or TexturePacker JSON, and the images that it names. */
export async function loadAtlas(path: string, read: ReadContent, options: AtlasOptions = {}): Promise<AtlasImage> {
  const file = parseAtlasFile(await readContent(read, path), path);
  const pages = await openPages(file, path, read, options);
  const files = [file];
  const isWhole = options.sheet === undefined && options.image === undefined;
  let whyMissing = isWhole
    ? 'Export it again'
    : 'Load all sheets of the multi-pack: pass neither { sheet } nor { image }';
  if (file.related.length >= FORMAT_LIMITS.packs) throw tooLarge(path, 'files in a multi-pack', FORMAT_LIMITS.packs);
  const others = [...new Set(isWhole ? file.related : [])].filter((other) => other !== resolvePath('', path));
  const opening = others.map(async (other) => {
    const pack = parseAtlasFile(await readContent(read, other, path), other);
    return { pack, more: await openPages(pack, other, read, {}) };
  });
  // A game may ship only some files of a multi-pack, so only the animations that need a missing one fail.
  for (const result of await Promise.allSettled(opening)) {
    if (result.status === 'rejected') {
      whyMissing = `A sheet of the multi-pack is missing. ${messageOf(result.reason).replace(/\.$/, '')}`;
    } else {
      files.push(result.value.pack);
      pages.push(...result.value.more);
    }
  }
  const frames = pages.flatMap((page, index) =>
    page.frames.map((frame) => ({ ...toFrame(frame, options.pivots), ...(index > 0 && { sheet: page.sheet }) })),
  );
  const loaded = pages.flatMap((page) => page.frames);
  return { ...pages[0].sheet, frames, ...animationsOf(files, loaded, whyMissing), ...slicesOf(files, loaded) };
}

function slicesOf(files: AtlasFile[], loaded: AtlasFrame[]): Pick<AtlasImage, 'slices'> {
  const numbers = new Map<unknown, number>(loaded.map((frame, index) => [frame, index]));
  const slices = files
    .flatMap((file) => file.slices)
    .filter(([, frame]) => numbers.has(frame))
    .map(([name, frame, slice]) => [name, { frame: numbers.get(frame)!, ...slice }] as const);
  return slices.length > 0 ? { slices: Object.fromEntries(slices) } : {};
}

async function openPages(file: AtlasFile, path: string, read: ReadContent, options: AtlasOptions): Promise<Page[]> {
  const { images, frames } = file.atlas;
  const { image, sheet } = options;
  if (images.length === 0 && image === undefined) {
    throw badFile(path, 'it names no image. Export it with "Output File" on, or pass { image } with its path');
  }
  const isUnclear = sheet === undefined ? images.length > 1 && image !== undefined : images[sheet] === undefined;
  if (images.length > 0 && isUnclear) {
    throw badFile(path, `it has ${images.length} images. Pass { sheet } with a number from 0 to ${images.length - 1}`);
  }
  if (images.length > FORMAT_LIMITS.packs) throw tooLarge(path, 'files in a multi-pack', FORMAT_LIMITS.packs);
  const chosen = images.length === 0 ? [''] : sheet === undefined ? images : [images[sheet]];
  const opening = chosen.map(async (named) => {
    const own = frames.filter((frame) => images.length <= 1 || frame.image === named);
    return { sheet: await openSheet(file, path, read, named, image), frames: own };
  });
  return Promise.all(opening);
}

function toFrame(
  { name, x, y, width, height, rotated, ...frame }: AtlasFrame,
  pivots = false,
): AtlasImage['frames'][number] {
  const trim = { x: frame.trimX, y: frame.trimY, width: frame.sourceWidth, height: frame.sourceHeight };
  if (pivots && frame.pivot) {
    // The picture grows on the side of its pivot until that is its centre.
    const [left, top] = [frame.pivot.x * trim.width, frame.pivot.y * trim.height];
    trim.width = 2 * Math.max(left, trim.width - left);
    trim.height = 2 * Math.max(top, trim.height - top);
    trim.x += trim.width / 2 - left;
    trim.y += trim.height / 2 - top;
  }
  return { name, x, y, width: rotated ? height : width, height: rotated ? width : height, rotated, trim };
}

function animationsOf(
  files: AtlasFile[],
  loaded: AtlasFrame[],
  whyMissing: string,
): Pick<AtlasImage, 'animations' | 'unplayable'> {
  const numbers = new Map<unknown, number>(loaded.map((frame, index) => [frame, index]));
  loaded.forEach(({ name }, index) => numbers.set(name, index));
  const [{ atlas }] = files;
  const animations = new Map<string, Animation>();
  const unplayable = new Map(files[0].unplayable);

  function add(name: string, wanted: unknown[], direction: AtlasTag['direction'], plays: number): void {
    const frames = wanted.map((frame) => numbers.get(frame) ?? -1);
    if (frames.includes(-1)) {
      const missing = wanted[frames.indexOf(-1)];
      unplayable.set(
        name,
        `${typeof missing === 'string' ? `its frame ${show(missing)}` : 'a frame'} is in no sheet that was loaded. ${whyMissing}`,
      );
    } else {
      const seconds = frames.map((index) => loaded[index].durationMs / 1000 || DEFAULT_SECONDS);
      animations.set(name, { frames, seconds, direction, plays });
    }
  }

  // The file that was asked for comes last, so that its lists win.
  for (const { lists } of files.toReversed()) for (const [name, frames] of lists) add(name, frames, 'forward', 0);
  for (const { name, from, to, direction, repeat } of atlas.tags)
    add(name, atlas.frames.slice(from, to + 1), direction, repeat);
  return {
    animations: Object.fromEntries(animations),
    ...(unplayable.size > 0 && { unplayable: Object.fromEntries(unplayable) }),
  };
}
