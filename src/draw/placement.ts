import { letterbox } from './coordinates.ts';
import type { DrawList } from './draw-list.ts';
import { DrawFlag } from './items.ts';

/** An affine map, named as in SVG: x' = a·x + c·y + e, y' = b·x + d·y + f. */
export class Matrix {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  e = 0;
  f = 0;
}

// Not a literal: that would share its shape with any other of the same keys, which can make fractions boxed.
class Fit {
  x = 0.5;
  y = 0.5;
  scale = 0.5;
}

/** The maps from a list's coordinates to device pixels. It reads items, where the pictures' `Pose` reads entities. */
export class Placement {
  readonly world = new Matrix();
  readonly screen = new Matrix();
  private readonly local = new Matrix();
  private readonly box = new Fit();

  update(list: DrawList): void {
    const { view } = list;
    const { world, screen } = this;
    const box = letterbox(list, this.box);
    screen.a = screen.d = box.scale * view.pixelRatio;
    screen.e = box.x * view.pixelRatio;
    screen.f = box.y * view.pixelRatio;
    world.a = world.d = Math.cos(view.rotation) * view.zoom * screen.a;
    world.c = Math.sin(view.rotation) * view.zoom * screen.a;
    world.b = -world.c;
    world.e = screen.e + view.anchorX * view.width * screen.a - world.a * view.x - world.c * view.y;
    world.f = screen.f + view.anchorY * view.height * screen.a - world.b * view.x - world.d * view.y;
  }

  /** From an item's own coordinates, with its anchor at the origin. Valid until the next call. */
  ofItem(list: DrawList, item: number): Matrix {
    const outer = list.flags[item] & DrawFlag.screen ? this.screen : this.world;
    const { local } = this;
    const cos = Math.cos(list.rotation[item]);
    const sin = Math.sin(list.rotation[item]);
    local.a = (outer.a * cos + outer.c * sin) * list.scaleX[item];
    local.b = (outer.b * cos + outer.d * sin) * list.scaleX[item];
    local.c = (outer.c * cos - outer.a * sin) * list.scaleY[item];
    local.d = (outer.d * cos - outer.b * sin) * list.scaleY[item];
    local.e = outer.a * list.x[item] + outer.c * list.y[item] + outer.e;
    local.f = outer.b * list.x[item] + outer.d * list.y[item] + outer.f;
    return local;
  }
}
