import type { Locator, Page } from 'playwright-core';
import { PNG } from 'pngjs';

/** The largest difference between two 0xRRGGBB colours in any channel. */
export function colorDistance(a: number, b: number): number {
  const channel = (shift: number) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255));
  return Math.max(channel(0), channel(8), channel(16));
}

/** A decoded PNG. */
export class Pixels {
  readonly width: number;
  readonly height: number;
  /** RGBA, row by row. */
  readonly data: Uint8Array;

  constructor(png: Uint8Array) {
    ({ width: this.width, height: this.height, data: this.data } = PNG.sync.read(Buffer.from(png)));
  }

  /** 0xRRGGBB. */
  at(x: number, y: number): number {
    if (!(x >= 0 && y >= 0 && x < this.width && y < this.height)) throw new Error(`No pixel at ${x}, ${y}.`);
    return this.color(Math.floor(y) * this.width + Math.floor(x));
  }

  /** How many pixels have this colour. */
  count(color: number, tolerance = 2): number {
    let count = 0;
    for (let i = 0; i < this.width * this.height; i++) if (colorDistance(this.color(i), color) <= tolerance) count++;
    return count;
  }

  /** The share of pixels, from 0 to 1, that differ from the other picture's by more than the tolerance. */
  difference(other: Pixels, tolerance = 32): number {
    if (other.width !== this.width || other.height !== this.height) throw new Error('The pictures differ in size.');
    const total = this.width * this.height;
    let count = 0;
    for (let i = 0; i < total; i++) if (colorDistance(this.color(i), other.color(i)) > tolerance) count++;
    return count / total;
  }

  private color(index: number): number {
    return (this.data[index * 4] << 16) | (this.data[index * 4 + 1] << 8) | this.data[index * 4 + 2];
  }
}

/** What a page or element shows, in device pixels. With a path, the PNG is also saved. */
export async function screenshot(target: Page | Locator, path?: string): Promise<Pixels> {
  return new Pixels(await target.screenshot({ path }));
}
