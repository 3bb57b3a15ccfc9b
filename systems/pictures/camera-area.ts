import type { World } from '../../src/index.ts';
import { type CameraArea, effectsOf } from './effects-slot.ts';
import { screenHeight, screenWidth } from './screen-size.ts';

/** Gives a function that fills `area` with a camera's viewport, its texture or else the whole screen. */
export function cameraMeasurer(world: World, area: CameraArea): (camera: number) => void {
  const effects = effectsOf(world);
  return (camera) => {
    area.x = area.y = 0;
    area.width = screenWidth(world);
    area.height = screenHeight(world);
    effects.cameras?.narrow(camera, area);
  };
}
