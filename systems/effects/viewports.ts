import { CameraTexture, Viewport } from '../../components/effects.ts';
import { Camera } from '../../components/pictures.ts';
import { hasBit, membersOf } from '../../src/extend.ts';
import { not, type Point, type World } from '../../src/index.ts';
import { type CameraArea, type Cameras } from '../pictures/effects-slot.ts';
import { screenHeight, screenWidth } from '../pictures/screen-size.ts';

/** Which camera shows where. */
export class Viewports implements Cameras {
  current = 0;
  readonly framed;
  readonly textured;
  readonly viewport;
  private readonly plain;
  private readonly texture;
  private readonly has;
  private readonly world;

  constructor(world: World) {
    this.world = world;
    this.framed = world.query(Viewport);
    this.textured = world.query(CameraTexture);
    this.plain = world.query(Camera, not(Viewport), not(CameraTexture));
    this.viewport = world.store(Viewport);
    this.texture = world.store(CameraTexture);
    this.has = { viewport: membersOf(world, Viewport).active, texture: membersOf(world, CameraTexture).active };
  }

  /** The camera of the whole screen, or 0. */
  get main(): number {
    return this.plain.first ?? 0;
  }

  get isSplit(): boolean {
    return this.framed.count > 0;
  }

  narrow(camera: number, area: CameraArea): void {
    const { viewport, texture, has } = this;
    if (hasBit(has.viewport, camera)) {
      area.x = area.width * viewport.x[camera];
      area.y = area.height * viewport.y[camera];
      area.width *= viewport.width[camera];
      area.height *= viewport.height[camera];
    } else if (hasBit(has.texture, camera)) {
      area.width = texture.width[camera];
      area.height = texture.height[camera];
    }
  }

  at(point: Readonly<Point>): number {
    const { x, y, width, height, order } = this.viewport;
    const { ids, count } = this.framed;
    const across = point.x / screenWidth(this.world);
    const down = point.y / screenHeight(this.world);
    let best = 0;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const isWithin = across >= x[id] && across < x[id] + width[id] && down >= y[id] && down < y[id] + height[id];
      if (isWithin && (best === 0 || order[id] >= order[best])) best = id;
    }
    return best || this.main;
  }
}
