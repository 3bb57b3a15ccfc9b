import { Gesture } from '../../components/cameras.ts';
import { rowsOf } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { CameraArea, effectsOf } from '../pictures/effects-slot.ts';

/** Gives a function that tells whether the gesture is for a camera: where there are viewports, for the one that it is over. */
export function gestureFilter(world: World): (camera: number) => boolean {
  const effects = effectsOf(world);
  const { pivotX, pivotY } = rowsOf(world, Gesture).columns;
  const point = new CameraArea();
  return (camera) => {
    if (!effects.cameras?.isSplit) return true;
    point.x = pivotX[0];
    point.y = pivotY[0];
    return effects.cameras.at(point) === camera;
  };
}
