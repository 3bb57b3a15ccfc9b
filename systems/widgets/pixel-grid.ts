import { type DrawList, screenToSurface } from '../../src/index.ts';
import type { Pose } from '../pictures/pose.ts';

/** Where the device's pixels lie on the screen. Pieces that meet between two pixels would show a seam in SVG. */
export class PixelGrid {
  /** For each axis: the device pixels to a unit of the entity, or 0 if it is not upright; and the pixel that it lies at. */
  readonly scales = new Float64Array(2);
  readonly origins = new Float64Array(2);
  private readonly seen = new Float64Array(4);
  private left = 0;
  private top = 0;
  private scale = 0;
  private readonly list: DrawList;

  constructor(list: DrawList) {
    this.list = list;
  }

  find(pose: Pose): void {
    const { list, scales, origins } = this;
    const { view } = list;
    const isOnScreen = pose.hud !== 0;
    scales[0] = scales[1] = 0;
    if (list.camera !== 0 || pose.angle !== 0 || (!isOnScreen && view.rotation !== 0)) return;
    this.follow();
    const scale = this.scale * view.pixelRatio;
    const zoom = isOnScreen ? 1 : view.zoom;
    const x = isOnScreen ? pose.x : (pose.x - view.x) * zoom + view.anchorX * view.width;
    const y = isOnScreen ? pose.y : (pose.y - view.y) * zoom + view.anchorY * view.height;
    scales[0] = scale * zoom * pose.scaleX;
    scales[1] = scale * zoom * pose.scaleY;
    origins[0] = this.left * view.pixelRatio + x * scale;
    origins[1] = this.top * view.pixelRatio + y * scale;
  }

  /** Asking where the screen is makes garbage, so it waits until a size changes. */
  private follow(): void {
    const { list, seen } = this;
    const { surfaceWidth, surfaceHeight, width, pixelRatio } = list.view;
    if (seen[0] === surfaceWidth && seen[1] === surfaceHeight && seen[2] === width && seen[3] === pixelRatio) return;
    seen.set([surfaceWidth, surfaceHeight, width, pixelRatio]);
    ({ x: this.left, y: this.top } = screenToSurface(list, { x: 0, y: 0 }));
    this.scale = screenToSurface(list, { x: 1, y: 0 }).x - this.left;
  }
}
