import type { DrawList } from '../../src/index.ts';

export const COLORS = {
  solid: 0x3dff7a,
  trigger: 0xffe14d,
  body: 0x35d6ff,
  asleep: 0x8f9bff,
  oneWay: 0xff9d3d,
  contact: 0xff3355,
  joint: 0xff5cf0,
};

/** Over every `Layer`. */
const LAYER = 1_000_001;

/** Draws thin lines at any zoom. Places pass through its fields, so that nothing is boxed. */
export class Pen {
  color = 0;
  x = 0.5;
  y = 0.5;
  /** The other end of a line, or the size of a box. */
  toX = 0.5;
  toY = 0.5;
  radius = 0.5;
  private readonly list: DrawList;

  constructor(list: DrawList) {
    this.list = list;
  }

  /** Dims the game, so that the lines stand out from any art. */
  veil(): void {
    const { list } = this;
    const { view } = list;
    const item = list.rectangle();
    list.x[item] = view.x;
    list.y[item] = view.y;
    list.width[item] = list.height[item] = (2 * (view.width + view.height)) / view.zoom;
    list.color[item] = 0;
    list.alpha[item] = 0.4;
    list.layer[item] = LAYER;
  }

  line(): void {
    const item = this.finish(this.list.line());
    this.list.width[item] = this.toX - this.x;
    this.list.height[item] = this.toY - this.y;
  }

  /** Upright and around x, y, with half sides of `toX` and `toY` before its corners are rounded. */
  box(): void {
    const { list, radius } = this;
    const item = this.finish(list.rectangle());
    list.width[item] = (this.toX + radius) * 2;
    list.height[item] = (this.toY + radius) * 2;
    list.radius[item] = radius;
    list.fillAlpha[item] = 0;
  }

  dot(): void {
    const { list } = this;
    const item = this.finish(list.ellipse());
    list.width[item] = list.height[item] = 5 / list.view.zoom;
  }

  /** A dot at x, y, with a whisker along the normal in `toX` and `toY`. */
  contact(): void {
    const length = 12 / this.list.view.zoom;
    this.color = COLORS.contact;
    this.toX = this.x + this.toX * length;
    this.toY = this.y + this.toY * length;
    this.line();
    this.dot();
  }

  /** The corners are relative to x, y. Edges out of sight are left out. */
  ring(corners: ArrayLike<number>, length: number): void {
    const { list, x, y } = this;
    const { view } = list;
    const reach = (view.width + view.height) / view.zoom;
    for (let b = 0, a = length - 2; b < length; a = b, b += 2) {
      const width = corners[b] - corners[a];
      const height = corners[b + 1] - corners[a + 1];
      const away = Math.abs(x + corners[a] - view.x) + Math.abs(y + corners[a + 1] - view.y);
      if (away > reach + Math.abs(width) + Math.abs(height)) continue;
      const item = this.finish(list.line());
      list.x[item] += corners[a];
      list.y[item] += corners[a + 1];
      list.width[item] = width;
      list.height[item] = height;
    }
  }

  private finish(item: number): number {
    const { list } = this;
    list.x[item] = this.x;
    list.y[item] = this.y;
    list.color[item] = list.strokeColor[item] = this.color;
    list.strokeWidth[item] = 1.5 / list.view.zoom;
    list.layer[item] = LAYER;
    return item;
  }
}
