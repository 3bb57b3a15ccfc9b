import type { World } from '../src/world/world.ts';
import { drawSticks } from '../systems/hud/draw-sticks.ts';
import { driveInputs } from '../systems/hud/drive-inputs.ts';
import { highlightButtons } from '../systems/hud/highlight-buttons.ts';
import { moveFocus } from '../systems/hud/move-focus.ts';
import { pressButtons } from '../systems/hud/press-buttons.ts';
import { tiltSticks } from '../systems/hud/tilt-sticks.ts';
import { reportScreenSize } from '../systems/pictures/report-screen-size.ts';
import { addOnce } from './add-once.ts';
import { systemNames } from './system-names.ts';

/** Makes `Button` and `Stick` work, before the other systems of the early phase. */
export function hudPlugin(world: World): void {
  const before = systemNames(world, 'early', 'placeChildrenEarly', 'rememberPoses');
  for (const system of [moveFocus, pressButtons, tiltSticks, driveInputs])
    addOnce(world, system, { phase: 'early', before });
  addOnce(world, reportScreenSize, { phase: 'draw' });
  addOnce(world, drawSticks, { phase: 'draw', after: 'applyCamera' });
  addOnce(world, highlightButtons, { phase: 'draw', after: ['drawShapes', 'drawSprites'], before: 'drawCaptions' });
}
