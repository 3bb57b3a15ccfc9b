import { Clip } from '../../components/effects.ts';
import { Heading } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { Pose } from '../pictures/pose.ts';
import { Holders } from './holders.ts';

/** The upright box that a `Clip` and those around it leave, at `pose`'s moment. `measure` fills the fields. */
export class ClipBox {
  left = 0.5;
  top = 0.5;
  right = 0.5;
  bottom = 0.5;
  readonly pose;
  private readonly clip;
  private readonly holders;
  private readonly heading = new Heading();

  constructor(world: World) {
    this.pose = new Pose(world);
    this.clip = world.store(Clip);
    this.holders = new Holders(world);
  }

  measure(id: number): void {
    const { pose, clip, heading } = this;
    this.left = this.top = -Infinity;
    this.right = this.bottom = Infinity;
    for (; id !== 0; id = this.holders.clipOf(id)) {
      pose.find(id);
      heading.angle = pose.angle;
      heading.resolve();
      const { cosine, sine } = heading;
      const width = clip.width[id] * pose.scaleX;
      const height = clip.height[id] * pose.scaleY;
      const across = (0.5 - clip.anchorX[id]) * width;
      const down = (0.5 - clip.anchorY[id]) * height;
      const x = pose.x + across * cosine - down * sine;
      const y = pose.y + across * sine + down * cosine;
      const reachX = (Math.abs(width * cosine) + Math.abs(height * sine)) / 2;
      const reachY = (Math.abs(width * sine) + Math.abs(height * cosine)) / 2;
      this.left = Math.max(this.left, x - reachX);
      this.top = Math.max(this.top, y - reachY);
      this.right = Math.min(this.right, x + reachX);
      this.bottom = Math.min(this.bottom, y + reachY);
    }
  }
}
