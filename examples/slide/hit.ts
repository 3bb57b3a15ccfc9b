import { Circle, Layer, type Entity, type World } from 'able-ecs';
import { Item } from './components.ts';
import { boxOf } from './measure.ts';

/** The topmost item at a point of the slide in view, or null. Failing that, the topmost if each were `least` wide and high. */
export function itemAt(world: World, x: number, y: number, least = 0): Entity | null {
  const { index, order } = world.store(Layer);
  const within = (side: number) =>
    [...world.query(Item)].filter((id) => {
      const box = boxOf(world, id);
      const across = Math.abs(x - box.x) / (Math.max(box.width, side) / 2);
      const down = Math.abs(y - box.y) / (Math.max(box.height, side) / 2);
      return world.has(id, Circle) ? across * across + down * down <= 1 : across <= 1 && down <= 1;
    });
  const hits = within(0);
  const top = (hits.length > 0 ? hits : within(least))
    .sort((a, b) => index[a] - index[b] || order[a] - order[b])
    .at(-1);
  return top === undefined ? null : world.entity(top);
}
