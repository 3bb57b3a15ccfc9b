import { Caption, Circle, clamp, defineOperation, Rectangle, Sprite } from 'able-ecs';
import { Box, measure } from './measure.ts';

/** Brings an item as near to a size as its kind allows. */
export const resize = defineOperation<void, [width: number, height: number]>(
  'resize',
  (on) => [
    on([Rectangle], (world) => (id, width, height) => world.set(id, Rectangle, { width, height })),
    on([Circle], (world) => (id, width, height) => world.set(id, Circle, { radius: Math.max(width, height) / 2 })),
    on([Caption], (world) => (id, width) => {
      const box = new Box();
      measure.bind(world)(id, box);
      const { size } = world.get(id, Caption);
      world.set(id, Caption, { size: clamp(Math.round((size * width) / box.width) || 0, 8, 400) });
    }),
    on([Rectangle, Caption], (world) => (id, width, height) => world.set(id, Rectangle, { width, height })),
    on([Rectangle, Sprite], (world) => (id, width, height) => {
      const { images } = world.drawList;
      const own = images.frames[images.frame(world.get(id, Sprite).image)];
      const scale = Math.max(width / own.width, height / own.height);
      const size = { width: own.width * scale, height: own.height * scale };
      world.set(id, Rectangle, size);
      world.set(id, Sprite, size);
    }),
  ],
  { exclusive: [Caption, Sprite] },
);
