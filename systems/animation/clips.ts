import { checkWhole, demand, show } from '../../src/extend.ts';
import { AbleError, type ImageAsset, type World } from '../../src/index.ts';

/** A named run of frames. */
export interface SpriteAnimation {
  /** Frame numbers, in forward order. */
  readonly frames: readonly number[];
  /** How long each frame shows, or one time for all. 0.1 by default. */
  readonly seconds?: number | readonly number[];
  /** `forward` by default. A ping-pong does not show the frame at which it turns twice. */
  readonly direction?: 'forward' | 'reverse' | 'pingpong' | 'pingpong_reverse';
  /** How many passes it plays, where each way of a ping-pong is one. For ever if 0 or left out. */
  readonly plays?: number;
}

/** An image with animations, as `loadAtlas` gives it. */
export interface SpriteSheet extends ImageAsset {
  /** By name. */
  readonly animations?: Readonly<Record<string, SpriteAnimation>>;
  /** For the animations of its file that it lacks: why, and what to do. Playing one throws this. */
  readonly unplayable?: Readonly<Record<string, string>>;
}

/** One cycle of an animation, unrolled. */
export interface Clip {
  readonly frames: Int32Array;
  readonly seconds: Float64Array;
  readonly cycleSeconds: number;
  /** `n` passes show `lead + n × framesPerPass` frames. */
  readonly lead: number;
  readonly framesPerPass: number;
  readonly plays: number;
}

const DIRECTIONS: readonly string[] = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'];

function unroll(sheet: SpriteSheet, image: string, tag: string): Clip {
  const { animations = {}, unplayable = {} } = sheet;
  if (!Object.hasOwn(animations, tag)) {
    const known = Object.keys(animations).join(', ') || 'none';
    const cause = Object.hasOwn(unplayable, tag) ? unplayable[tag] : `it has no such animation. It has ${known}`;
    throw new AbleError('UNKNOWN_ASSET', `Cannot play ${show(tag)} of image ${show(image)}: ${cause}.`);
  }
  const { frames, seconds = 0.1, direction = 'forward', plays = 0 } = animations[tag];
  const operation = `play ${show(tag)} of image ${show(image)}`;
  demand(
    frames?.length > 0 && frames.every((frame) => sheet.frames?.[frame]),
    operation,
    frames,
    "numbers of the image's frames",
  );
  demand(DIRECTIONS.includes(direction), operation, direction, `one of ${DIRECTIONS.join(', ')}`);
  checkWhole(plays, 0, 65_535, operation);

  const order = frames.map((_, index) => index);
  if (direction.endsWith('reverse')) order.reverse();
  const lead = direction.startsWith('pingpong') && frames.length > 1 ? 1 : 0;
  const cycle = lead ? order.concat(order.slice(1, -1).reverse()) : order;
  const times = Float64Array.from(cycle, (index) => (typeof seconds === 'number' ? seconds : seconds[index]));
  demand(
    times.every((time) => time > 0 && time < Infinity),
    operation,
    seconds,
    'seconds above 0 for each frame',
  );
  return {
    frames: Int32Array.from(cycle, (index) => frames[index]),
    seconds: times,
    cycleSeconds: times.reduce((sum, time) => sum + time),
    lead,
    framesPerPass: frames.length - lead,
    plays,
  };
}

/** Finds clips by the names of an image and a tag, and unrolls each once. */
export function clipFinder({ images }: World['drawList']): (image: string, tag: string) => Clip {
  const sheets = new Map<SpriteSheet, Map<string, Clip>>();
  return (image, tag) => {
    const sheet = images.frames[images.frame(image)].image;
    let clips = sheets.get(sheet);
    if (!clips) sheets.set(sheet, (clips = new Map<string, Clip>()));
    let clip = clips.get(tag);
    if (!clip) clips.set(tag, (clip = unroll(sheet, image, tag)));
    return clip;
  };
}
