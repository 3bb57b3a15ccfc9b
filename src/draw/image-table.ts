import { AbleError, show } from '../checks/errors.ts';
import type { FrameAsset, ImageAsset } from './assets.ts';

/** A frame that a draw list knows. Its place in `list.images.frames` is its frame id. */
export interface Frame {
  readonly imageName: string;
  /** The file that holds its pixels. */
  readonly image: ImageAsset;
  readonly part: FrameAsset;
  /** The full size, before trimming. */
  readonly width: number;
  readonly height: number;
}

/** The images of a draw list. Frame ids belong to one table: a component should keep the names, not the id. */
export class ImageTable {
  /** By frame id. It only grows. */
  readonly frames: Frame[] = [];
  /** For each image, the ids of its frames by name and number. The empty name is the whole image. */
  private readonly ids = new Map<string, Map<string | number, number>>();

  /** Tells whether there is an image of this name. */
  has(name: string): boolean {
    return this.ids.has(name);
  }

  /** Adds an image, or gives the name to a new one. Its numbered frames get consecutive ids. */
  add(name: string, image: ImageAsset): void {
    if (this.has(name) && this.frames[this.frame(name)].image === image) return;
    const parts = [{ x: 0, y: 0, width: image.width, height: image.height, name: '' }, ...(image.frames ?? [])];
    if (!(
      image.width > 0 &&
      image.height > 0 &&
      parts.every((part) => part.x + part.y + part.width + part.height >= 0)
    )) {
      throw new AbleError('BAD_ASSET', `Cannot add image ${show(name)}: give it, and each frame, a size in pixels.`);
    }
    const ids = new Map<string | number, number>();
    parts.forEach((part: FrameAsset, index) => {
      const { width, height } = part.trim ?? part;
      const id = this.frames.push({ imageName: name, image: part.sheet ?? image, part, width, height }) - 1;
      if (index > 0) ids.set(index - 1, id);
      if (part.name !== undefined && !ids.has(part.name)) ids.set(part.name, id);
    });
    this.ids.set(name, ids);
  }

  /** The id of a frame, given by name or number, or of the whole image. */
  frame(image: string, frame: string | number = ''): number {
    const id = this.ids.get(image)?.get(frame);
    if (id !== undefined) return id;
    const what = this.has(image) ? `frame ${show(frame)} of image` : 'image';
    const names = [...(this.ids.get(image) ?? this.ids).keys()].filter((name) => name !== '');
    const known = `${names.slice(0, 12).map(show).join(', ')}${names.length > 12 ? ', …' : ''}`;
    const remedy = `Declare it in the scene's assets${known && `, or use one of ${known}`}.`;
    throw new AbleError('UNKNOWN_ASSET', `Cannot find ${what} ${show(image)}. ${remedy}`);
  }
}
