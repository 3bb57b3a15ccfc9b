import { Sprite } from '../../components/pictures.ts';
import { entitiesOf } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { lateImages } from './late-images.ts';

/** What `idOf` gives for a sprite without an image. */
export const NO_FRAME = -1;

/** No column holds this. */
const UNKNOWN = undefined;

/** Finds the frame that a sprite names. That costs more than all the rest, so each id remembers its last answer. */
export class SpriteFrames {
  private readonly images;
  private readonly late;
  private readonly image;
  private readonly frame;
  private readonly knownImages: unknown[] = [];
  private readonly knownFrames: unknown[] = [];
  private readonly frameIds;
  private frameCount = 0;

  constructor(world: World) {
    const { image, frame } = world.store(Sprite);
    this.images = world.drawList.images;
    this.late = lateImages(world);
    this.image = image;
    this.frame = frame;
    this.frameIds = new Int32Array(entitiesOf(world).rows);
  }

  /** Call once a frame: a new image may have taken the name of an old one. */
  begin(): void {
    if (this.frameCount === this.images.frames.length) return;
    this.frameCount = this.images.frames.length;
    this.knownImages.fill('');
    this.frameIds.fill(NO_FRAME, 0, this.knownImages.length);
  }

  idOf(id: number): number {
    // Unlike `===`, `Object.is` answers for the same string without looking at it.
    const isKnown = Object.is(this.image[id], this.knownImages[id]) && Object.is(this.frame[id], this.knownFrames[id]);
    if (!isKnown) this.lookUp(id);
    return this.frameIds[id];
  }

  private lookUp(id: number): void {
    const image = this.image[id];
    for (let next = this.knownImages.length; next < id; next++)
      this.knownImages[next] = this.knownFrames[next] = UNKNOWN;
    this.frameIds[id] =
      image === '' || this.late.isAwaited(image) ? NO_FRAME : this.images.frame(image, this.frame[id]);
    this.knownImages[id] = image;
    this.knownFrames[id] = this.frame[id];
  }
}
