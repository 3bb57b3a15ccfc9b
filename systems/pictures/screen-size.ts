import type { World } from '../../src/index.ts';

/** The input values that carry the size. */
export const WIDTH_INPUT = 'ScreenWidth';
export const HEIGHT_INPUT = 'ScreenHeight';
/** The size of a surface that nothing has measured. */
const FIRST_WIDTH = 800;
const FIRST_HEIGHT = 600;

/** The width of the screen as the simulation knows it. The window's size arrives as input, so that a replay sees the same. */
export function screenWidth(world: World): number {
  const { drawList, input } = world;
  const { fill, logicalWidth } = drawList.view;
  return (logicalWidth > 0 && !fill ? 0 : input.value(WIDTH_INPUT)) || logicalWidth || FIRST_WIDTH;
}

/** The height of the screen as the simulation knows it. */
export function screenHeight(world: World): number {
  const { drawList, input } = world;
  const { fill, logicalHeight } = drawList.view;
  return (logicalHeight > 0 && !fill ? 0 : input.value(HEIGHT_INPUT)) || logicalHeight || FIRST_HEIGHT;
}
