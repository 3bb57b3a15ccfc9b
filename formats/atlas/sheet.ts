import { show } from '../../src/checks/errors.ts';
import { refuseForeign } from '../files/foreign.ts';
import { imageSize } from '../files/image-size.ts';
import { resolvePath, fileNameOf } from '../files/paths.ts';
import { bytesOf, readContent, type ReadContent } from '../files/read.ts';
import { badFile } from '../files/refusals.ts';
import type { AtlasFile } from './parse.ts';
import type { AtlasFrame } from './types.ts';

/** Polygons are compared pair by pair, so more than these are taken to overlap. */
const COMPARED_POLYGONS = 4096;

/** One image of an atlas, with the size that its frames are measured in. */
export interface Sheet {
  url: string;
  bytes: Uint8Array;
  width: number;
  height: number;
}

/** Reads the image that the atlas at `path` calls `named`, from `moved` if given, and checks that its frames suit it. */
export async function openSheet(
  file: AtlasFile,
  path: string,
  read: ReadContent,
  named: string,
  moved?: string,
): Promise<Sheet> {
  const polygons = file.polygons.filter(({ image }) => image === named);
  if (polygons.length > COMPARED_POLYGONS || polygons.some((a) => polygons.some((b) => overlap(a, b)))) {
    throw badFile(
      path,
      'its sprites are packed as polygons, whose boxes overlap. Set "Algorithm" to MaxRects and "Trim mode" to Trim',
    );
  }
  // Older versions of Aseprite write the path that the image had on the artist's machine.
  const first = moved ?? named;
  const beside = moved ?? resolvePath(path, fileNameOf(named));
  const open = async (url: string) => ({ url, bytes: bytesOf(await readContent(read, url, path)) });
  const { url, bytes } = await open(first).catch((error: unknown) =>
    beside === first ? Promise.reject(error) : open(beside).catch(() => Promise.reject(error)),
  );
  refuseForeign(bytes, url);

  const [statedWidth, statedHeight] = file.sizes.get(named) ?? [0, 0];
  const [width, height] = imageSize(bytes) ?? [statedWidth, statedHeight];
  if (!(width > 0 && height > 0)) throw badFile(path, `neither it nor its image ${show(url)} states the image's size`);
  const isStale = statedWidth > width || statedHeight > height;
  const outside = file.atlas.frames.find(
    (frame) => frame.image === named && (frame.x + frame.width > width || frame.y + frame.height > height),
  );
  if (!isStale || outside === undefined) return { url, bytes, width, height };
  const sizes = `${show(url)} is ${width} × ${height} and not ${statedWidth} × ${statedHeight}`;
  throw badFile(
    path,
    `frame ${show(outside.name)} lies outside its image, as ${sizes}. Export the image and the JSON together`,
  );
}

/** Equal sprites share one box, which is no overlap. */
function overlap(a: AtlasFrame, b: AtlasFrame): boolean {
  const meet = a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  return meet && (a.x !== b.x || a.y !== b.y || a.width !== b.width || a.height !== b.height);
}
