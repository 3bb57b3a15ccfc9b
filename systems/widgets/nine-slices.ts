import { Panel } from '../../components/widgets.ts';
import type { AtlasSlice } from '../../formats/index.ts';
import { demand, show } from '../../src/extend.ts';
import type { DrawList, FrameAsset, ImageAsset, World } from '../../src/index.ts';

type Images = DrawList['images'];
type Frame = Images['frames'][number];
type Sides = readonly number[];

/** A picture, cut up. */
export interface NineSlice {
  /** Left, top, right and bottom, in pixels of the image. */
  readonly borders: Sides;
  /** The frame id of each piece, row by row, or -1 for one without pixels. */
  readonly pieces: readonly number[];
}

/** A box of a frame's untrimmed picture as a frame of its own, unless trimming has left nothing of it. */
function crop({ part, image }: Frame, x: number, y: number, width: number, height: number): FrameAsset | undefined {
  const { x: trimX = 0, y: trimY = 0 } = part.trim ?? {};
  const [left, top] = [Math.max(0, x - trimX), Math.max(0, y - trimY)];
  const [right, bottom] = [Math.min(part.width, x + width - trimX), Math.min(part.height, y + height - trimY)];
  if (!(left < right && top < bottom)) return undefined;
  return {
    x: part.x + (part.rotated ? part.height - bottom : left),
    y: part.y + (part.rotated ? left : top),
    width: right - left,
    height: bottom - top,
    rotated: part.rotated,
    trim: { x: left + trimX - x, y: top + trimY - y, width, height },
    sheet: image,
  };
}

/** The four lines that cut a side. Borders that meet leave the pixel between them to be stretched. */
function cuts(start: number, length: number, first: number, last: number): [number, number][] {
  const middle = Math.max(1, length - first - last);
  return [
    [start, first],
    [start + Math.min(first, length - middle), middle],
    [start + length - last, last],
  ];
}

function cutUp(images: Images, name: string, which: string | number, given: Sides): NineSlice {
  const whole = images.frame(name);
  const { slices = {} }: ImageAsset & { slices?: Record<string, AtlasSlice> } = images.frames[whole].image;
  const slice = Object.hasOwn(slices, which) ? slices[which] : undefined;
  const frame = images.frames[images.frame(name, slice?.frame ?? which)];
  const { x = 0, y = 0, width, height } = { ...frame, ...slice };
  const thirds = [width, height, width, height].map((side) => Math.floor(side / 3));
  const borders = [given, slice?.borders].find((sides) => sides?.some(Boolean)) ?? thirds;
  const [left, top, right, bottom] = borders;
  const fits = left + right <= width && top + bottom <= height;
  demand(fits, `slice the image ${show(name)}`, borders, `borders that fit its ${width} × ${height} pixels`);
  const parts = cuts(y, height, top, bottom).flatMap(([pieceY, high]) =>
    cuts(x, width, left, right).map(([pieceX, wide]) => crop(frame, pieceX, pieceY, wide, high)),
  );
  // The pieces are frames of an image of their own, whose pixels lie in the first one's file.
  const piecesName = `${name} (${[whole, which, ...borders].join(' ')})`;
  const frames = parts.filter((part) => part !== undefined);
  if (!images.has(piecesName)) images.add(piecesName, { width, height, frames });
  return { borders, pieces: parts.map((part) => (part ? images.frame(piecesName, frames.indexOf(part)) : -1)) };
}

/** Gives what finds the pieces of an entity's `Panel`. Each id remembers its last answer. */
export function nineSlicesIn(world: World): (id: number) => NineSlice {
  const { images } = world.drawList;
  const { image, frame, left, top, right, bottom } = world.store(Panel);
  const known = new Map<number, { whole: number; frame: string | number; given: Sides; cut: NineSlice }>();

  return (id) => {
    const whole = images.frame(image[id]);
    const last = known.get(id);
    if (last?.whole === whole && last.frame === frame[id]) {
      const { given } = last;
      if (given[0] === left[id] && given[1] === top[id] && given[2] === right[id] && given[3] === bottom[id]) {
        return last.cut;
      }
    }
    const given = [left[id], top[id], right[id], bottom[id]];
    const cut = cutUp(images, image[id], frame[id], given);
    known.set(id, { whole, frame: frame[id], given, cut });
    return cut;
  };
}
