import type { DrawList } from './draw-list.ts';
import { RUN, SPRITE } from './items.ts';

// A record is eight words:
//
//   centre x, centre y, width, height | rotation, its place in `frames`, 0xAARRGGBB, its `DrawFlag` flips
export const RECORD_WORDS = 8;
/** `records` holds whole blocks of this many, so that a back end can upload it as rows of a texture. */
export const BLOCK_RECORDS = 1024;

/** Many sprites of the world that stand in a draw list as one item, packed so that a GPU can read them as they are. */
export interface SpriteRun {
  /** The number of sprites. 0 while the run is not in use. */
  count: number;
  /** Whole blocks of 1,024 records. Each is eight words: centre, size, rotation, place in `frames`, ARGB and flips. */
  readonly records: Int32Array;
  /** The first `frameCount` are the ids of the frames that the sprites show. */
  readonly frames: number[];
  /** The number of those. */
  frameCount: number;
  /** For each place in `frames`, the amount and colour of a flash as 0xAARRGGBB, if any sprite has one. */
  flashes?: Int32Array;
}

/** Puts an item for each of a run's sprites in its place, for a back end that takes no runs. */
export function expandRuns(list: DrawList): void {
  list.imagesPerRun = 0;
  for (let item = list.count - 1; item >= 0; item--) if (list.kind[item] === RUN) expand(list, item);
  for (const run of list.runs) run.count = 0;
}

function expand(list: DrawList, first: number): void {
  const { count, records, frames, flashes } = list.runs[list.source[first]];
  const floats = new Float32Array(records.buffer, records.byteOffset, records.length);
  list.reserve(count);
  for (const column of Object.values(list) as unknown[]) {
    if (!ArrayBuffer.isView(column) || column === list.points) continue;
    const values = column as Float32Array;
    values.copyWithin(first + count, first + 1, list.count).fill(values[first], first, first + count);
  }
  list.count += count - 1;
  for (let item = first, at = 0; item < first + count; item++, at += RECORD_WORDS) {
    list.kind[item] = SPRITE;
    list.x[item] = floats[at];
    list.y[item] = floats[at + 1];
    list.width[item] = floats[at + 2];
    list.height[item] = floats[at + 3];
    list.rotation[item] = floats[at + 4];
    list.source[item] = frames[records[at + 5]];
    list.color[item] = records[at + 6] & 0xffffff;
    list.alpha[item] = (records[at + 6] >>> 24) / 255;
    list.flags[item] = records[at + 7];
    const flash = flashes?.[records[at + 5]];
    if (!flash) continue;
    list.flash[item] = (flash >>> 24) / 255;
    list.flashColor[item] = flash & 0xffffff;
  }
}
