import { checkKind, checkOptions, demand, provideSystem } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { applyCamera } from './apply-camera.ts';
import { drawCaptions } from './draw-captions.ts';
import { drawShapes } from './draw-shapes.ts';
import { drawSprites } from './draw-sprites.ts';
import { rememberPoses } from './remember-poses.ts';
import { reportScreenSize } from './report-screen-size.ts';
import { systemsIn } from './systems-in.ts';
import { toColor } from './to-color.ts';

export const PICTURE_OPTIONS: readonly string[] = [
  'width',
  'height',
  'fill',
  'minScale',
  'background',
  'letterboxColor',
  'pixelArt',
];

/** The second argument of `picturePlugin`. What is left out stays as it is. */
export interface PictureOptions {
  /** With `height`, a fixed size for the screen, which is scaled to fit between bars. */
  readonly width?: number;
  /** With `width`, a fixed size for the screen. */
  readonly height?: number;
  /** With a fixed size, fills the page's container in place of bars: the screen is that size, and more on one axis. */
  readonly fill?: boolean;
  /** With `fill`, the fewest CSS pixels to a unit, which keeps text and buttons large on a phone. It then shows less. */
  readonly minScale?: number;
  /** 0xRRGGBB or `'#rrggbb'` behind everything. */
  readonly background?: number | string;
  /** The colour of the bars. */
  readonly letterboxColor?: number | string;
  /** Keeps pixels square and sharp, and enlarges a fixed size by a whole number. */
  readonly pixelArt?: boolean;
}

/** Draws shapes, sprites and captions, between steps and through the `Camera` if there is one. */
export function picturePlugin(world: World, options: PictureOptions = {}): void {
  const operation = 'set up the picture';
  checkOptions(options, PICTURE_OPTIONS, operation);
  checkKind(world, 'world', 'use a world');
  const list = world.drawList;
  const { width, height, pixelArt = list.pixelArt, fill = list.view.fill, minScale = list.view.minScale } = options;
  const background = toColor(options.background ?? list.background, 'set the background');
  const letterboxColor = toColor(options.letterboxColor ?? list.letterboxColor, 'set the colour of the bars');
  demand(typeof pixelArt === 'boolean', operation, pixelArt, 'true or false as pixelArt');
  demand(typeof fill === 'boolean', operation, fill, 'true or false as fill');
  demand(Number.isFinite(minScale) && minScale >= 0, operation, minScale, 'a minScale of 0 or more');
  demand(fill || !options.minScale, operation, minScale, 'fill: true with a minScale');
  if (width !== undefined || height !== undefined) {
    for (const side of [width, height])
      demand(Number.isFinite(side) && side! > 0, operation, side, 'both a width and a height above 0');
    Object.assign(list.view, { logicalWidth: width, logicalHeight: height });
  }
  Object.assign(list.view, { fill, minScale });
  Object.assign(list, { background, letterboxColor, pixelArt });

  // Poses must be recorded before anything moves, and the view must be set before anything is culled by it.
  // Children that were moved between steps get their place before it is recorded.
  provideSystem(world, rememberPoses, { phase: 'early', before: systemsIn(world, 'early', 'placeChildrenEarly') });
  provideSystem(world, applyCamera, { phase: 'draw', before: systemsIn(world, 'draw') });
  for (const system of [drawShapes, drawSprites, drawCaptions]) provideSystem(world, system, { phase: 'draw' });
  if (fill) provideSystem(world, reportScreenSize, { phase: 'draw' });
}
