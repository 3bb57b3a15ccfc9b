import { TextureSource } from 'pixi.js';
import type { ImageAsset } from '../../src/draw/assets.ts';

interface Target {
  readonly source: TextureSource;
  /** Null for a scratch texture. */
  readonly image: ImageAsset | null;
  isOpen: boolean;
  idleFrames: number;
}

/** A texture that no pass draws for longer than this is freed. */
const IDLE_FRAMES = 3;

/** The textures that passes are drawn into. All are drawn afresh in each frame, so a lost context loses nothing. */
export class Targets {
  private readonly all: Target[] = [];

  /** The texture of an image, or else a scratch one that is free until `close`. */
  open(width: number, height: number, image: ImageAsset | null): TextureSource {
    let found: Target | undefined;
    for (let i = 0; i < this.all.length && !found; i++) {
      const { source, isOpen, image: own } = this.all[i];
      if (own === image && !isOpen && source.width === width && source.height === height) found = this.all[i];
    }
    if (!found)
      this.all.push((found = { source: new TextureSource({ width, height }), image, isOpen: true, idleFrames: 0 }));
    found.isOpen = true;
    found.idleFrames = 0;
    return found.source;
  }

  close(source: TextureSource): void {
    for (let i = 0; i < this.all.length; i++) if (this.all[i].source === source) this.all[i].isOpen = false;
  }

  /** What a pass has drawn of an image. Nothing can show a texture while it is being drawn into. */
  find(image: ImageAsset): TextureSource | undefined {
    for (let i = 0; i < this.all.length; i++) {
      const { source, isOpen, idleFrames, image: own } = this.all[i];
      if (own === image && !isOpen && idleFrames === 0) return source;
    }
    return undefined;
  }

  startFrame(): void {
    for (let i = this.all.length - 1; i >= 0; i--) {
      this.all[i].isOpen = false;
      if (++this.all[i].idleFrames > IDLE_FRAMES) this.all.splice(i, 1)[0].source.destroy();
    }
  }

  destroy(): void {
    for (const { source } of this.all.splice(0)) source.destroy();
  }
}
