import type { Assets, FileSource, ImageAsset } from '../../src/draw/assets.ts';
import type { DrawList } from '../../src/draw/draw-list.ts';
import { loadFailure, readBytes } from './decode.ts';
import { type Loader, sheetsOf } from './load-each.ts';

/** Options of the back ends for a page. */
export interface BackendOptions {
  /** Hears of a file that failed to load in the background. By default it is reported as an uncaught error. */
  onError?: (error: unknown) => void;
}

type Prepare<Image> = (bytes: Uint8Array<ArrayBuffer>, image: ImageAsset) => Promise<Image>;

/** Loads each image and font once. A back end says what to make of an image's bytes. */
export class BrowserFiles<Image> implements Loader {
  readonly images = new Map<ImageAsset, Image>();
  private readonly jobs = new Map<FileSource, Promise<void>>();
  /** Drawing does not ask for these again, though `load` does. */
  private readonly failed = new WeakSet<FileSource>();
  private readonly faces = new Map<FileSource, FontFace>();
  private readonly prepare: Prepare<Image>;
  private readonly onError: (error: unknown) => void;
  private isDestroyed = false;

  constructor(prepare: Prepare<Image>, { onError = (error) => reportError(error) }: BackendOptions) {
    this.prepare = prepare;
    this.onError = onError;
  }

  get fontCount(): number {
    return this.faces.size;
  }

  image(name: string, image: ImageAsset): Promise<void> {
    return this.once('image', name, image, async (bytes) => {
      const prepared = await this.prepare(bytes, image);
      if (!this.isDestroyed) this.images.set(image, prepared);
    });
  }

  font(family: string, font: FileSource): Promise<void> {
    return this.once('font', family, font, async (bytes) => {
      const face = await new FontFace(family, bytes).load();
      if (this.isDestroyed) return;
      document.fonts.add(face);
      this.faces.set(font, face);
    });
  }

  /** The image if it is ready. Otherwise it starts to load. */
  request(name: string, image: ImageAsset): Image | undefined {
    const ready = this.images.get(image);
    if (ready === undefined && this.isNew(image)) this.image(name, image).catch(this.onError);
    return ready;
  }

  requestFonts(list: DrawList): void {
    if (list.fonts.size > 0) list.fonts.forEach(this.requestFont);
  }

  /** Forgets every other file, and gives the images among them. */
  keepOnly({ images = {}, fonts = {} }: Assets): Image[] {
    const sheets = Object.values(images).flatMap((image) => [...sheetsOf(image)]);
    const kept = new Set<FileSource>([...sheets, ...Object.values(fonts)]);
    for (const file of this.jobs.keys()) if (!kept.has(file)) this.jobs.delete(file);
    for (const [font, face] of this.faces) if (!kept.has(font) && this.faces.delete(font)) document.fonts.delete(face);
    const dropped = [...this.images].filter(([image]) => !kept.has(image));
    for (const [image] of dropped) this.images.delete(image);
    return dropped.map(([, prepared]) => prepared);
  }

  destroy(): void {
    this.isDestroyed = true;
    this.keepOnly({});
  }

  private readonly requestFont = (font: FileSource, family: string): void => {
    if (this.isNew(font)) this.font(family, font).catch(this.onError);
  };

  private isNew(file: FileSource): boolean {
    return !this.jobs.has(file) && !this.failed.has(file);
  }

  private once(
    what: string,
    name: string,
    file: FileSource,
    use: (bytes: Uint8Array<ArrayBuffer>) => Promise<void>,
  ): Promise<void> {
    const job =
      this.jobs.get(file) ??
      readBytes(file)
        .then(use)
        .catch((cause: unknown) => {
          this.jobs.delete(file);
          this.failed.add(file);
          throw loadFailure(what, name, file, cause);
        });
    this.jobs.set(file, job);
    return job;
  }
}
