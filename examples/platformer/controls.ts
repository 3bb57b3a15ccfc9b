import { defineActions } from 'able-ecs';

export const Controls = defineActions({
  run: 'horizontal',
  jump: ['Space', 'ArrowUp', 'KeyW', 'KeyZ', 'GamepadA'],
  drop: ['ArrowDown', 'KeyS', 'GamepadDown'],
  pause: ['KeyP', 'Escape', 'GamepadStart'],
});
