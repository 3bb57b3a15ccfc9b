import { defineSystem } from '../../src/index.ts';
import { HEIGHT_INPUT, screenHeight, screenWidth, WIDTH_INPUT } from './screen-size.ts';

const FRAMES_BETWEEN_REPORTS = 60;

/** Queues the size of a screen that follows the window, whenever the simulation has another. */
export const reportScreenSize = defineSystem('reportScreenSize', (world) => {
  const { view } = world.drawList;
  // These only keep a paused game from filling the queue.
  let reportedWidth = 0;
  let reportedHeight = 0;
  let wait = 0;

  return () => {
    if (world.drawList.camera !== 0 || (view.logicalWidth > 0 && !view.fill)) return;
    const width = Math.ceil(view.width);
    const height = Math.ceil(view.height);
    if (width === Math.ceil(screenWidth(world)) && height === Math.ceil(screenHeight(world))) return;
    if (width === reportedWidth && height === reportedHeight && --wait > 0) return;
    wait = FRAMES_BETWEEN_REPORTS;
    world.input.set(WIDTH_INPUT, (reportedWidth = width));
    world.input.set(HEIGHT_INPUT, (reportedHeight = height));
  };
});
