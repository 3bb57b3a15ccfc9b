import { isRecord, toNumber, type Fields } from '../files/fields.ts';
import type { AtlasFrame } from './types.ts';

/** A named part of a frame, in pixels of its untrimmed picture, with the borders that a `Panel` does not stretch. */
export interface AtlasSlice {
  /** The number of the frame. */
  frame: number;
  /** Its left edge. */
  x: number;
  /** Its top edge. */
  y: number;
  /** Borders included. */
  width: number;
  /** Borders included. */
  height: number;
  /** Left, top, right and bottom. */
  borders: [number, number, number, number];
}

type Box = [x: number, y: number, width: number, height: number];
type Part = Omit<AtlasSlice, 'frame'>;

/** A faulty slice is left out and refuses nothing: most games never show one. */
function boxOf(value: unknown): Box | undefined {
  if (!isRecord(value)) return undefined;
  const box: Box = [toNumber(value.x), toNumber(value.y), toNumber(value.w), toNumber(value.h)];
  return box.every(Number.isFinite) && box[2] >= 0 && box[3] >= 0 ? box : undefined;
}

function partOf([x, y, width, height]: Box, [left, top, across, down]: Box = [0, 0, width, height]): Part {
  const borders = [left, top, width - left - across, height - top - down].map((side) => Math.max(0, side));
  return { x, y, width, height, borders: borders as Box };
}

/** Each as it is at its first key. */
export function* asepriteSlices(meta: Fields): Generator<[name: string, frame: number, slice: Part]> {
  const slices = meta.get('slices');
  for (const slice of Array.isArray(slices) ? (slices as unknown[]) : []) {
    if (!isRecord(slice) || typeof slice.name !== 'string' || !Array.isArray(slice.keys)) continue;
    const key: unknown = slice.keys[0];
    const bounds = isRecord(key) && boxOf(key.bounds);
    if (bounds) yield [slice.name, toNumber(key.frame), partOf(bounds, boxOf(key.center))];
  }
}

/** The whole frame, if TexturePacker gave it a centre. */
export function frameSlice(fields: Fields, { sourceWidth, sourceHeight }: AtlasFrame): Part | undefined {
  const center = boxOf(fields.get('scale9Borders'));
  return center && partOf([0, 0, sourceWidth, sourceHeight], center);
}
