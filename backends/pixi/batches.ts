import type { TextureSource } from 'pixi.js';
import { QUAD_WORDS, SLOTS } from './quad-format.ts';
import type { RunTexture } from './run-texture.ts';
import { TexelBuffer } from './texel-buffer.ts';

/** One draw call for quads, and then perhaps one for a mesh. */
export class Batch {
  /** The quad after its last. It starts where the batch before it ends. */
  end = 0;
  hasShapes = false;
  textureCount = 0;
  readonly textures: TextureSource[] = [];
  /** The list's item, or -1. */
  meshItem = -1;
  /** Where its quads are, if it draws a run of sprites. It then has no others. */
  run: RunTexture | null = null;
}

/** A frame's quads, cut into draw calls. All of it is reused from frame to frame. */
export class Batches {
  readonly quads: TexelBuffer;
  readonly details: TexelBuffer;
  readonly all = [new Batch()];
  /** The number of finished batches. */
  count = 0;
  current = this.all[0];
  /** Differs for every batch, also between frames. */
  stamp = 0;

  constructor(maxTextureSize: number) {
    this.quads = new TexelBuffer(maxTextureSize);
    this.details = new TexelBuffer(maxTextureSize);
  }

  clear(): void {
    this.count = this.quads.length = this.details.length = 0;
    this.open();
  }

  /** Where the texture is in the current batch. A full batch is finished first. */
  slotOf(texture: TextureSource): number {
    const { textures, textureCount } = this.current;
    for (let slot = 0; slot < textureCount; slot++) if (textures[slot] === texture) return slot;
    if (textureCount === SLOTS) this.finish();
    this.current.textures[this.current.textureCount] = texture;
    return this.current.textureCount++;
  }

  finish(meshItem = -1): void {
    this.current.end = this.quads.length / QUAD_WORDS;
    this.current.meshItem = meshItem;
    this.count++;
    this.open();
  }

  private open(): void {
    this.current = this.all[this.count] ??= new Batch();
    this.current.hasShapes = false;
    this.current.run = null;
    this.current.textureCount = 0;
    this.stamp = (this.stamp % 0x3fffffff) + 1;
  }
}
