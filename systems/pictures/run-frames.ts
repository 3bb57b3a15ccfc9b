import { Sprite } from '../../components/pictures.ts';
import { lowestBit, memoryOf, type SpriteRun } from '../../src/extend.ts';
import type { ImageAsset, World } from '../../src/index.ts';
import { NO_FRAME, type SpriteFrames } from './sprite-frames.ts';

/** Added to a place, so that none is 0. */
const FILLED = 2;
const UNPLACED = -1;

/** Whether 32 names in a row are the same, as those of neighbours often are. */
function isAlike(names: readonly unknown[], start: number): boolean {
  const name = names[start];
  for (let id = start; id < start + 32; id += 4) {
    const isSame = Object.is(names[id], name) && Object.is(names[id + 1], name);
    if (!(isSame && Object.is(names[id + 2], name) && Object.is(names[id + 3], name))) return false;
  }
  return true;
}

/** Lists the frames that a run shows, and turns each sprite's names into a number that WebAssembly can read. */
export class RunFrames {
  /** For each id, the place of its frame in the run's list, or `NO_FRAME`. */
  readonly places: Int32Array;
  /** For each place, the width and height of that frame. Those of `NO_FRAME` come first. */
  readonly sizes: Float32Array;
  /** For each word of ids, the one place that all of them hold, plus `FILLED`, or else 0. */
  private readonly filledWith: Int32Array;
  /** For each frame id, its place in the run that is being collected, or `UNPLACED`. */
  private placeOfFrame = new Int32Array();
  private placed: SpriteRun | null = null;
  /** The image that `collectSheet` last met, the id of its frame 0, and the number of its frames. */
  private sheet = '';
  private firstFrame = 0;
  private sheetLength = 0;
  private readonly images: ImageAsset[] = [];
  private imageCount = 0;
  private readonly list;
  private readonly sprite;
  private readonly frames;

  constructor(world: World, frames: SpriteFrames) {
    const memory = memoryOf(world);
    this.list = world.drawList;
    this.sprite = world.store(Sprite);
    this.frames = frames;
    this.places = memory.allocate(Int32Array, this.sprite.width.length);
    this.filledWith = new Int32Array(Math.ceil(this.places.length / 32));
    // Each sprite may bring a frame, and a place of its own.
    this.sizes = memory.allocate(Float32Array, (this.sprite.width.length * 2 + 1) * 2);
  }

  /** False if the members show more images than the back end can draw at once. */
  collect(run: SpriteRun, members: Int32Array, wordCount: number): boolean {
    const known = this.list.images.frames.length;
    if (known > this.placeOfFrame.length) this.placeOfFrame = new Int32Array(known * 2).fill(UNPLACED);
    for (let place = 0; this.placed && place < this.placed.frameCount; place++)
      this.placeOfFrame[this.placed.frames[place]] = UNPLACED;
    this.placed = run;
    this.sheet = '';
    run.frameCount = this.imageCount = 0;
    for (let word = 0; word < wordCount; word++) {
      if (members[word] !== 0) this.collectWord(run, members, word);
      if (this.imageCount > this.list.imagesPerRun) return false;
    }
    return true;
  }

  /** Gives a member a place of its own for its frame, and returns that. */
  setApart(run: SpriteRun, id: number): number {
    const { places, sizes } = this;
    const shared = places[id];
    if (shared === NO_FRAME) return NO_FRAME;
    const place = (places[id] = run.frameCount++);
    run.frames[place] = run.frames[shared];
    sizes[place * 2 + 2] = sizes[shared * 2 + 2];
    sizes[place * 2 + 3] = sizes[shared * 2 + 3];
    this.filledWith[id >> 5] = 0;
    return place;
  }

  private collectWord(run: SpriteRun, members: Int32Array, word: number): void {
    const { places } = this;
    const { image, frame } = this.sprite;
    const start = word << 5;
    const isOneImage = members[word] === -1 && isAlike(image, start);
    if (isOneImage && isAlike(frame, start)) {
      const place = this.placeOf(run, start);
      if (this.filledWith[word] !== place + FILLED) places.fill(place, start, start + 32);
      this.filledWith[word] = place + FILLED;
      return;
    }
    this.filledWith[word] = 0;
    if (isOneImage && image[start] !== '' && this.list.images.has(image[start])) return this.collectSheet(run, start);
    for (let bits = members[word]; bits !== 0; bits &= bits - 1) {
      const id = start | lowestBit(bits);
      places[id] = this.placeOf(run, id);
    }
  }

  /** For 32 sprites of one image. Its numbered frames have consecutive ids, so those need no looking up. */
  private collectSheet(run: SpriteRun, start: number): void {
    const { places, placeOfFrame } = this;
    const { image, frame } = this.sprite;
    if (!Object.is(image[start], this.sheet)) {
      const whole = this.list.images.frame(image[start]);
      this.sheet = image[start];
      this.firstFrame = whole + 1;
      this.sheetLength = this.list.images.frames[whole].image.frames?.length ?? 0;
    }
    const { firstFrame, sheetLength } = this;
    for (let id = start; id < start + 32; id++) {
      const number = frame[id];
      const isNumbered = typeof number === 'number' && (number | 0) === number && number >= 0 && number < sheetLength;
      const place = isNumbered ? placeOfFrame[firstFrame + number] : UNPLACED;
      places[id] = place === UNPLACED ? this.placeOf(run, id) : place;
    }
  }

  private placeOf(run: SpriteRun, id: number): number {
    const frame = this.frames.idOf(id);
    if (frame === NO_FRAME) return NO_FRAME;
    const place = this.placeOfFrame[frame];
    return place === UNPLACED ? this.add(run, frame) : place;
  }

  private add(run: SpriteRun, frame: number): number {
    const { image, width, height } = this.list.images.frames[frame];
    const place = run.frameCount++;
    run.frames[place] = frame;
    this.placeOfFrame[frame] = place;
    this.sizes[place * 2 + 2] = width;
    this.sizes[place * 2 + 3] = height;
    const slot = this.images.indexOf(image);
    if (slot < 0 || slot >= this.imageCount) this.images[this.imageCount++] = image;
    return place;
  }
}
