import type { TextureSource } from 'pixi.js';
import { QUAD_WORDS, SLOTS } from './quad-format.ts';
import type { RunTexture } from './run-texture.ts';
import { Box, type Stage } from './stage.ts';
import { TexelBuffer } from './texel-buffer.ts';

/** One draw call for quads, and then perhaps one for a mesh. */
export class Batch {
  /** The quad after its last. It starts where the batch before it ends. */
  end = 0;
  hasShapes = false;
  hasFlashes = false;
  stage!: Stage;
  /** A place in `BLEND_FACTORS`. */
  blend = 0;
  /** The part of the target that it may draw on. */
  readonly box = new Box();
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
  /** What each batch gets when it is finished. */
  stage!: Stage;
  blend = 0;
  readonly box = new Box();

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
    this.current.stage = this.stage;
    this.current.blend = this.blend;
    this.current.box.copy(this.box);
    this.count++;
    this.open();
  }

  private open(): void {
    this.current = this.all[this.count] ??= new Batch();
    this.current.hasShapes = this.current.hasFlashes = false;
    this.current.run = null;
    this.current.textureCount = 0;
    this.stamp = (this.stamp % 0x3fffffff) + 1;
  }
}
