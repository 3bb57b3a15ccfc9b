import { defineSystem, Position } from 'able-ecs';
import { CARD_HEIGHT, CARD_WIDTH, Label } from '../components.ts';
import { select } from '../select.ts';

/** Selects the device that is clicked. */
export const choose = defineSystem('choose', (world) => {
  const pointer = world.input.pointer();
  const devices = world.query(Label, Position);
  const { x, y } = world.store(Position);
  return () => {
    if (!pointer.pressed) return;
    for (const id of devices) {
      const within = Math.abs(pointer.startX - x[id]) < CARD_WIDTH / 2;
      if (within && Math.abs(pointer.startY - y[id]) < CARD_HEIGHT / 2) select(world, id);
    }
  };
});
