import { Caption, Circle, clamp, Rectangle, Sprite, type EntityRef, type World } from 'able-ecs';
import { boxOf } from './measure.ts';

/** Whether an item's width and height can be set apart. */
export function canStretch(world: World, item: EntityRef): boolean {
  return world.isEnabled(item, Rectangle) && !world.tryGet(item, Sprite)?.image;
}

/** Whether the size of an item is that of its text. */
export function isBareText(world: World, item: EntityRef): boolean {
  return world.isEnabled(item, Caption) && ![Rectangle, Circle, Sprite].some((shape) => world.isEnabled(item, shape));
}

/** Brings an item as near to a size as its capabilities allow. */
export function resize(world: World, item: EntityRef, width: number, height: number): void {
  const size = { width, height };
  if (world.has(item, Caption) && isBareText(world, item)) {
    const wanted = (world.get(item, Caption).size * width) / boxOf(world, item).width;
    world.set(item, Caption, { size: clamp(Math.round(wanted) || 0, 8, 400) });
  }
  if (world.has(item, Sprite) && world.get(item, Sprite).image !== '') {
    const { images } = world.drawList;
    const own = images.frames[images.frame(world.get(item, Sprite).image)];
    const scale = Math.max(width / own.width, height / own.height);
    world.set(item, Sprite, Object.assign(size, { width: own.width * scale, height: own.height * scale }));
  }
  if (world.has(item, Rectangle)) world.set(item, Rectangle, size);
  if (world.has(item, Circle)) world.set(item, Circle, { radius: Math.max(width, height) / 2 });
}
