import { type LateNames, lateNames } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';

/** The images that a loaded save shows, and that the game has yet to add. */
export function lateImages(world: World): LateNames {
  const { images } = world.drawList;
  return lateNames(world, 'image', {
    has: (name) => images.has(name),
    keys: () => new Set(images.frames.map(({ imageName }) => imageName)),
  });
}
