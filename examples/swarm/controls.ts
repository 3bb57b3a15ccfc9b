import { defineActions } from 'able-ecs';

export const Controls = defineActions({
  move: 'directions',
  flash: ['Space', 'GamepadA'],
  pause: ['KeyP', 'Escape', 'GamepadStart'],
});
