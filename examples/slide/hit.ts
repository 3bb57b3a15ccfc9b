import { Circle, Layer, type Entity, type World } from 'able-ecs';
import { Item } from './components.ts';
import { Box, measure } from './measure.ts';

/** The topmost item at a point of the slide in view, or null. */
export function itemAt(world: World, x: number, y: number): Entity | null {
  const { order } = world.store(Layer);
  const box = new Box();
  const hits = [...world.query(Item)].filter((id) => {
    measure.bind(world)(id, box);
    const across = Math.abs(x - box.x) / (box.width / 2);
    const down = Math.abs(y - box.y) / (box.height / 2);
    return world.has(id, Circle) ? across * across + down * down <= 1 : across <= 1 && down <= 1;
  });
  const top = hits.sort((a, b) => order[a] - order[b]).at(-1);
  return top === undefined ? null : world.entity(top);
}
