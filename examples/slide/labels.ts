import { Caption, clamp, defineSystem, Layer, Position, Rectangle, type Entity, type Id, type World } from 'able-ecs';
import { Item } from './components.ts';
import { Box, measureCaption } from './measure.ts';
import { HEIGHT, WIDTH } from './theme.ts';

/** Makes the rectangle round a label large enough for it, as far as the slide has room. */
export function growToLabel(world: World, item: Entity): void {
  if (!world.has(item, Item) || !world.has(item, Caption) || !world.has(item, Rectangle)) return;
  const label = new Box();
  measureCaption(world)(world.id(item), label);
  const { size } = world.get(item, Caption);
  const old = world.get(item, Rectangle);
  const width = Math.max(old.width, Math.min(Math.ceil(label.width + size), WIDTH));
  const height = Math.max(old.height, Math.min(Math.ceil(label.height + size / 2), HEIGHT));
  const { x, y } = world.get(item, Position);
  world.set(item, Rectangle, { width, height });
  if (width > old.width) world.set(item, Position, { x: clamp(x, width / 2, WIDTH - width / 2) });
  if (height > old.height) world.set(item, Position, { y: clamp(y, height / 2, HEIGHT - height / 2) });
}

/** Draws a label smaller where its rectangle is too small for it. */
export const shrinkLabels = defineSystem('shrinkLabels', (world) => {
  const list = world.drawList;
  const labelled = world.query(Item, Caption, Rectangle);
  const { width, height } = world.store(Rectangle);
  const { text, size } = world.store(Caption);
  const { order } = world.store(Layer);
  const measureLabel = measureCaption(world);
  const label = new Box();

  function shrink(id: Id): void {
    measureLabel(id, label);
    const scale = Math.min(width[id] / (label.width + size[id] / 2), height[id] / label.height);
    for (let item = 0; scale < 1 && item < list.count; item++) {
      const isLabel = list.order[item] === order[id] && list.size[item] === size[id];
      if (isLabel && list.strings[list.source[item]] === text[id]) list.size[item] *= scale;
    }
  }

  return () => {
    for (let i = 0; i < labelled.count; i++) shrink(labelled.ids[i]);
  };
});
