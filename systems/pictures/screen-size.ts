import { defineSystem } from '../../src/schedule/system.ts';
import type { World } from '../../src/world/world.ts';

const WIDTH = 'ScreenWidth';
const HEIGHT = 'ScreenHeight';
/** The size of a surface that nothing has measured. */
const FIRST_WIDTH = 800;
const FIRST_HEIGHT = 600;
const FRAMES_BETWEEN_REPORTS = 60;

/** The width of the screen as the simulation knows it. The window's size arrives as input, so that a replay sees the same. */
export function screenWidth({ drawList, input }: World): number {
  return drawList.view.logicalWidth || input.value(WIDTH) || FIRST_WIDTH;
}

/** The height of the screen as the simulation knows it. */
export function screenHeight({ drawList, input }: World): number {
  return drawList.view.logicalHeight || input.value(HEIGHT) || FIRST_HEIGHT;
}

/** Queues the size of a screen that follows the window, whenever the simulation has another. */
export const reportScreenSize = defineSystem('reportScreenSize', (world) => {
  const { view } = world.drawList;
  // These only keep a paused game from filling the queue.
  let reportedWidth = 0;
  let reportedHeight = 0;
  let wait = 0;

  return () => {
    const width = Math.ceil(view.width);
    const height = Math.ceil(view.height);
    if (view.logicalWidth > 0 || (width === screenWidth(world) && height === screenHeight(world))) return;
    if (width === reportedWidth && height === reportedHeight && --wait > 0) return;
    wait = FRAMES_BETWEEN_REPORTS;
    world.input.set(WIDTH, (reportedWidth = width));
    world.input.set(HEIGHT, (reportedHeight = height));
  };
});
