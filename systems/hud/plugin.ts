import { addOnce } from '../../src/ecs/schedule/add-once.ts';
import type { World } from '../../src/ecs/world.ts';
import { reportScreenSize } from '../pictures/report-screen-size.ts';
import { systemNames } from '../pictures/system-names.ts';
import { drawSticks } from './draw-sticks.ts';
import { driveInputs } from './drive-inputs.ts';
import { highlightButtons } from './highlight-buttons.ts';
import { moveFocus } from './move-focus.ts';
import { pressButtons } from './press-buttons.ts';
import { tiltSticks } from './tilt-sticks.ts';

/** Makes `Button` and `Stick` work, before the other systems of the early phase. */
export function hudPlugin(world: World): void {
  const before = systemNames(world, 'early', 'placeChildrenEarly', 'rememberPoses');
  for (const system of [moveFocus, pressButtons, tiltSticks, driveInputs])
    addOnce(world, system, { phase: 'early', before });
  addOnce(world, reportScreenSize, { phase: 'draw' });
  addOnce(world, drawSticks, { phase: 'draw', after: 'applyCamera' });
  addOnce(world, highlightButtons, { phase: 'draw', after: ['drawShapes', 'drawSprites'], before: 'drawCaptions' });
}
