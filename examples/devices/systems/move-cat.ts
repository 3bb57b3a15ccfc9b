import { clamp, defineSystem, sin } from 'able-ecs';
import { Cat, FLOOR_HEIGHT, WIDTH } from '../components.ts';

/** Walks the cat along a figure of eight, or to the pointer while that is held. */
export const moveCat = defineSystem('moveCat', (world) => {
  const cat = world.resource(Cat);
  const pointer = world.input.pointer();
  return (dt) => {
    const stroll = (cat.stroll + 0.3 * dt) % (2 * Math.PI);
    let x = WIDTH / 2 + 500 * sin(stroll);
    let y = FLOOR_HEIGHT / 2 - 75 * sin(2 * stroll);
    if (pointer.held) {
      x = clamp(pointer.x, 30, WIDTH - 30);
      y = clamp(pointer.y, 30, FLOOR_HEIGHT - 30);
    }
    const share = Math.min(1, 4 * dt);
    cat.stroll = stroll;
    cat.x += (x - cat.x) * share;
    cat.y += (y - cat.y) * share;
  };
});
