import { AbleError, show } from '../checks/errors.ts';
import type { View } from './view.ts';

/** The size of what a back end draws on, in CSS pixels. */
export class Surface {
  width = 800;
  height = 600;
  pixelRatio = 1;

  resize(width: number, height: number, pixelRatio = 1): void {
    if (!(width >= 0 && height >= 0 && pixelRatio > 0 && Number.isFinite(width + height + pixelRatio))) {
      const size = `${show(width)} × ${show(height)} at a pixel ratio of ${show(pixelRatio)}`;
      throw new AbleError('BAD_ARGUMENT', `Cannot resize to ${size}. Give finite, positive numbers.`);
    }
    // A hidden element measures 0 × 0.
    this.width = Math.max(1, width);
    this.height = Math.max(1, height);
    this.pixelRatio = pixelRatio;
  }

  applyTo(view: View): void {
    view.surfaceWidth = this.width;
    view.surfaceHeight = this.height;
    view.pixelRatio = this.pixelRatio;
  }
}
