import { bool, clamp, color, defineCommand, f32, Fillable, Layer, Position } from 'able-ecs';
import { Item } from './components.ts';
import { boxOf } from './measure.ts';
import { resize } from './resize.ts';
import { HEIGHT, WIDTH } from './theme.ts';

const SMALLEST = 16;

export const Fill = defineCommand('Fill', [Fillable], { color: color() }, (world) => (id, values) => {
  world.set(id, Fillable, values);
});

export const Delete = defineCommand('Delete', [Item], {}, (world) => (id) => world.despawn(id));

/** Keeps the item's position on the slide, where it can be gripped again. */
export const Move = defineCommand('Move', [Item], { x: f32(), y: f32() }, (world) => (id, { x, y }) => {
  world.set(id, Position, { x: clamp(x, 0, WIDTH), y: clamp(y, 0, HEIGHT) });
});

/** The corner at `x`, `y` stays put, and the item reaches out from it. With `toward` 0 that is its middle. */
export const Resize = defineCommand(
  'Resize',
  [Item],
  { x: f32(), y: f32(), towardX: f32(), towardY: f32(), width: f32(), height: f32() },
  (world) =>
    (id, { x, y, towardX, towardY, width, height }) => {
      resize(world, id, clamp(width, SMALLEST, 2 * WIDTH), clamp(height, SMALLEST, 2 * WIDTH));
      const box = boxOf(world, id);
      const place = world.get(id, Position);
      world.set(id, Position, {
        x: place.x + x + (towardX * box.width) / 2 - box.x,
        y: place.y + y + (towardY * box.height) / 2 - box.y,
      });
    },
);

/** Puts the item over or under all others of its slide. */
export const Reorder = defineCommand('Reorder', [Item], { front: bool() }, (world) => {
  const { order } = world.store(Layer);
  return (id, { front }) => {
    const slide = world.parent(id);
    for (const sibling of slide === null ? [] : world.children(slide)) {
      const other = world.id(sibling);
      if (other === id) continue;
      order[id] = front ? Math.max(order[id], order[other] + 1) : Math.min(order[id], order[other] - 1);
    }
  };
});
