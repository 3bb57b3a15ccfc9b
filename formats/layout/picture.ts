import type { TiledTile } from '../tiled/types.ts';
import type { TilePicture } from './types.ts';

/** A picture for `visitTiles` and `placeTileObject` to fill in. Make one at set-up, and reuse it. */
export function createTilePicture(): TilePicture {
  // Nobody sees the tile before it is set. NaN makes the engine store these fields as unboxed fractions.
  const tile = null as unknown as TiledTile;
  return {
    tile,
    column: 0,
    row: 0,
    x: NaN,
    y: NaN,
    width: NaN,
    height: NaN,
    flipX: false,
    flipY: false,
    rotation: NaN,
  };
}

/** Takes a picture that fills its box, and applies the tileset's fill mode and offset, which scales with it. */
export function fitPicture(picture: TilePicture): void {
  const { width, height, tileset } = picture.tile;
  if (tileset.fillMode === 'preserve-aspect-fit') {
    const scale = Math.min(picture.width / width, picture.height / height);
    picture.width = width * scale;
    picture.height = height * scale;
  }
  picture.x += (tileset.offsetX * picture.width) / width;
  picture.y += (tileset.offsetY * picture.height) / height;
}
