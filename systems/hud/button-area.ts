import { Sprite } from '../../components/pictures.ts';
import { Circle, Rectangle, Square } from '../../components/shapes.ts';
import { hasBit, Heading, membersOf } from '../../src/extend.ts';
import type { Pointer, World } from '../../src/index.ts';
import { lateImages } from '../pictures/late-images.ts';
import type { Pose } from '../pictures/pose.ts';

/** The box of a button in its own coordinates, with rounded corners. `measure` fills the fields. */
export class ButtonArea {
  width = 0;
  height = 0;
  radius = 0;
  anchorX = 0;
  anchorY = 0;
  /** From the middle of the box to the pointer that `holds` was last asked about, along its width. */
  across = 0;
  private id = 0;
  private readonly heading = new Heading();
  private readonly images;
  private readonly late;
  private readonly rectangle;
  private readonly square;
  private readonly circle;
  private readonly sprite;
  private readonly has;

  constructor(world: World) {
    this.images = world.drawList.images;
    this.late = lateImages(world);
    this.rectangle = world.store(Rectangle);
    this.square = world.store(Square);
    this.circle = world.store(Circle);
    this.sprite = world.store(Sprite);
    this.has = {
      rectangle: membersOf(world, Rectangle).active,
      square: membersOf(world, Square).active,
      circle: membersOf(world, Circle).active,
      sprite: membersOf(world, Sprite).active,
    };
  }

  measure(id: number): void {
    const { has, rectangle, sprite } = this;
    this.id = id;
    this.width = this.height = this.radius = 0;
    this.anchorX = this.anchorY = 0.5;
    if (hasBit(has.rectangle, id)) {
      this.width = rectangle.width[id];
      this.height = rectangle.height[id];
      this.radius = Math.min(rectangle.cornerRadius[id], this.width / 2, this.height / 2);
    } else if (hasBit(has.square, id)) {
      this.width = this.height = this.square.side[id];
    } else if (hasBit(has.circle, id)) {
      this.radius = this.circle.radius[id];
      this.width = this.height = 2 * this.radius;
    } else if (hasBit(has.sprite, id) && sprite.image[id] !== '' && !this.late.isAwaited(sprite.image[id])) {
      const own = this.images.frames[this.images.frame(sprite.image[id], sprite.frame[id])];
      this.width = sprite.width[id] || own.width * (sprite.height[id] / own.height || 1);
      this.height = sprite.height[id] || own.height * (sprite.width[id] / own.width || 1);
      this.anchorX = sprite.anchorX[id];
      this.anchorY = sprite.anchorY[id];
    }
  }

  /** Whether the pointer is within the measured box, placed at the pose. */
  holds(pose: Pose, pointer: Pointer): boolean {
    const { width, height, radius } = this;
    const x = (pose.hud === 0 ? pointer.x : pointer.screenX) - pose.x;
    const y = (pose.hud === 0 ? pointer.y : pointer.screenY) - pose.y;
    this.heading.angle = pose.angle;
    this.heading.resolve();
    const { cosine, sine } = this.heading;
    const across = (x * cosine + y * sine) / pose.scaleX + (this.anchorX - 0.5) * width;
    const down = (y * cosine - x * sine) / pose.scaleY + (this.anchorY - 0.5) * height;
    this.across = across;
    const beyondX = Math.max(0, Math.abs(across) - width / 2 + radius);
    const beyondY = Math.max(0, Math.abs(down) - height / 2 + radius);
    const isWithin = width > 0 && beyondX * beyondX + beyondY * beyondY <= radius * radius;
    return isWithin && !pose.effects.looks?.hides(this.id, pointer);
  }
}
