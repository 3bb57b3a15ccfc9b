import { MenuGuard } from '../../components/hud.ts';
import { demand, provideSystem } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { reportScreenSize } from '../pictures/report-screen-size.ts';
import { systemsIn } from '../pictures/systems-in.ts';
import { timePlugin } from '../time/plugin.ts';
import { drawSticks } from './draw-sticks.ts';
import { driveInputs } from './drive-inputs.ts';
import { guardMenus } from './guard-menus.ts';
import { highlightButtons } from './highlight-buttons.ts';
import { moveFocus } from './move-focus.ts';
import { pressButtons } from './press-buttons.ts';
import { tiltSticks } from './tilt-sticks.ts';

/** Makes `Button` and `Stick` work, before the other systems of the early phase. */
export function hudPlugin(world: World): void {
  const before = systemsIn(world, 'early', 'placeChildrenEarly', 'rememberPoses');
  for (const system of [moveFocus, pressButtons, tiltSticks, driveInputs])
    provideSystem(world, system, { phase: 'early', before });
  provideSystem(world, reportScreenSize, { phase: 'draw' });
  provideSystem(world, drawSticks, { phase: 'draw', after: 'applyCamera' });
  provideSystem(world, highlightButtons, {
    phase: 'draw',
    after: ['drawShapes', 'drawSprites'],
    before: 'drawCaptions',
  });
}

/**
 * For menus that open unasked, in the middle of play. Call it once in a set-up, with the keys that play uses, and call
 * the result when such a menu opens. Buttons then ignore those keys, clicks and taps, until the keys have rested for
 * that many seconds: 0.5 by default. Other keys work at once.
 */
export function menuGuard(world: World, keys: readonly string[]): (seconds?: number) => void {
  const areNames = Array.isArray(keys) && keys.every((key) => typeof key === 'string');
  demand(areNames, 'guard menus', keys, "a list of keys, such as ['Space']");
  timePlugin(world);
  hudPlugin(world);
  world.addSystem(guardMenus([...keys]), { phase: 'early', before: pressButtons });
  const guard = world.resource(MenuGuard);
  return (seconds = 0.5) => void (guard.left = guard.seconds = seconds);
}
