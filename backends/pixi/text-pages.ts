import { BufferImageSource } from 'pixi.js';

export const PAGE_SIZE = 1024;

/** Where some pixels were put. */
export interface Patch {
  page: BufferImageSource;
  x: number;
  y: number;
  width: number;
  height: number;
}

interface Shelf {
  page: number;
  y: number;
  height: number;
  used: number;
}

/** Textures that hold rasterised text, packed on shelves. They are only ever emptied all at once. */
export class TextPages {
  /** Pages in use. */
  count = 0;
  private readonly pages: BufferImageSource[] = [];
  private shelves: Shelf[] = [];
  private nextShelfY = PAGE_SIZE;

  clear(): void {
    for (const page of this.pages.splice(this.count)) page.destroy();
    this.count = 0;
    this.shelves = [];
    this.nextShelfY = PAGE_SIZE;
  }

  add({ width, height, data }: ImageData): Patch {
    const shelf = this.shelfFor(width, Math.ceil(height / 8) * 8);
    const page = this.pages[shelf.page];
    const patch = { page, x: shelf.used, y: shelf.y, width, height };
    shelf.used += width;
    const pixels = page.resource as Uint8Array;
    for (let row = 0, from = 0; row < height; row++) {
      let to = ((patch.y + row) * PAGE_SIZE + patch.x) * 4;
      for (let column = 0; column < width; column++, from += 4, to += 4) {
        const alpha = data[from + 3];
        pixels[to] = (data[from] * alpha + 127) / 255;
        pixels[to + 1] = (data[from + 1] * alpha + 127) / 255;
        pixels[to + 2] = (data[from + 2] * alpha + 127) / 255;
        pixels[to + 3] = alpha;
      }
    }
    page.update(patch.y * PAGE_SIZE, (patch.y + height) * PAGE_SIZE);
    return patch;
  }

  destroy(): void {
    for (const page of this.pages.splice(0)) page.destroy();
  }

  private shelfFor(width: number, height: number): Shelf {
    const open = this.shelves.findLast((shelf) => shelf.height === height && shelf.used + width <= PAGE_SIZE);
    if (open) return open;
    if (this.nextShelfY + height > PAGE_SIZE) {
      this.nextShelfY = 0;
      this.pages[this.count++] ??= new BufferImageSource({
        resource: new Uint8Array(PAGE_SIZE * PAGE_SIZE * 4),
        width: PAGE_SIZE,
        height: PAGE_SIZE,
        format: 'rgba8unorm',
        alphaMode: 'premultiplied-alpha',
      });
    }
    const shelf = { page: this.count - 1, y: this.nextShelfY, height, used: 0 };
    this.nextShelfY += height;
    this.shelves.push(shelf);
    return shelf;
  }
}
