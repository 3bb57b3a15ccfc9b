import type { TileView } from '../../formats/maps.ts';

/** A class, since an object literal shares its shape with any other of the same keys, which can make fractions boxed. */
export class MomentView implements TileView {
  left = 0.5;
  top = 0.5;
  right = 0.5;
  bottom = 0.5;
  time = 0.5;
  parallax = true;
}
