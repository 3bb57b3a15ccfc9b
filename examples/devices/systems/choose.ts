import { defineSystem, Position } from 'able-ecs';
import { CARD_HEIGHT, CARD_WIDTH, Label } from '../components.ts';
import { select } from '../select.ts';

/** Selects the device that is clicked. */
export const choose = defineSystem('choose', (world) => {
  const pointer = world.input.pointer();
  const pick = world.each({ device: Label, at: Position }, ({ at }, { id }) => {
    const within = Math.abs(pointer.startX - at.x) < CARD_WIDTH / 2;
    if (within && Math.abs(pointer.startY - at.y) < CARD_HEIGHT / 2) select(world, id);
  });
  return () => {
    if (pointer.pressed) pick();
  };
});
