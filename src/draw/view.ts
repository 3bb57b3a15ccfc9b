/** A part of the screen, in fractions of it. */
export class ViewPart {
  /** From 0 at the left edge to 1 at the right. */
  x = 0;
  /** From 0 at the top to 1 at the bottom. */
  y = 0;
  /** 1 is the whole width. */
  width = 1;
  /** 1 is the whole height. */
  height = 1;
}

class FilledScreen {
  width = 0;
  height = 0;
  scale = 0;
}

/**
 * How the world maps to the screen, and the screen to the surface. It lasts from frame to frame.
 *
 * The surface is the canvas, in CSS pixels. The screen is the surface, unless there is a logical size: then it has that
 * size, scaled to fit the surface between bars. Until the view is moved, world and screen coordinates are the same.
 */
export class View {
  /** The world point that is shown at the anchor. */
  x = 0;
  /** The world point that is shown at the anchor, downwards. */
  y = 0;
  /** A point of the screen, from 0 to 1 on each axis. `lookAt` puts it in the middle. */
  anchorX = 0;
  /** From 0 at the top of the screen to 1 at the bottom. */
  anchorY = 0;
  /** Screen units to a world unit. */
  zoom = 1;
  /** Of the camera, in radians: the world appears to turn the other way. */
  rotation = 0;
  /** The fixed size of the screen, or 0 to follow the surface. */
  logicalWidth = 0;
  /** The fixed height of the screen, or 0 to follow the surface. */
  logicalHeight = 0;
  /** In a page, gives the screen the surface's shape in place of bars: it shows the fixed size, and more on one axis. */
  fill = false;
  /** With `fill`, the fewest CSS pixels to a screen unit. A surface too small for that shows less than the fixed size. */
  minScale = 0;
  /** @internal The screen as `fill` has made it, or zeros. */
  readonly filled = new FilledScreen();
  /** In the pass of a `Viewport`, its part of the whole screen. The view takes that part for its screen. */
  readonly part = new ViewPart();
  /** Kept up to date by the back end. */
  surfaceWidth = 800;
  /** In CSS pixels. Kept up to date by the back end. */
  surfaceHeight = 600;
  /** Device pixels to a CSS pixel. Kept up to date by the back end. */
  pixelRatio = 1;

  /** The width of the screen. */
  get width(): number {
    return (this.filled.width || this.logicalWidth || this.surfaceWidth) * this.part.width;
  }

  /** The height of the screen. */
  get height(): number {
    return (this.filled.height || this.logicalHeight || this.surfaceHeight) * this.part.height;
  }

  /** Takes another view's surface, and the size of its whole screen. */
  copySize(other: View): void {
    this.logicalWidth = other.logicalWidth;
    this.logicalHeight = other.logicalHeight;
    this.surfaceWidth = other.surfaceWidth;
    this.surfaceHeight = other.surfaceHeight;
    this.pixelRatio = other.pixelRatio;
    this.filled.width = other.filled.width;
    this.filled.height = other.filled.height;
    this.filled.scale = other.filled.scale;
  }

  /** Shows a world point in the middle of the screen. */
  lookAt(x: number, y: number): void {
    this.x = x;
    this.y = y;
    this.anchorX = this.anchorY = 0.5;
  }
}
